//! The two functions in which every write of the driver ends. Each has the interface inlined, since
//! a call for each line that changes would cost a small CPU more than the strobe.

use core::mem::replace;

use super::{Lcd, Sent};
use crate::Status;
use crate::chip::{Chips, each_chip};
use crate::flash::AddressSpace;
use crate::interface::{Interface, Register, Select, Written};

/// What has gone wrong in the operation under way. Nothing is sent after it, so only the strobes
/// and the operation's end have to look.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    None,
    /// One chip, and the status that it would not leave.
    Stuck(Chips, Status),
    /// Unlike the others, it outlasts the operation.
    TooFewSelectLines,
}

/// How often a chip is polled. A poll takes 1 µs at the least.
#[derive(Clone, Copy, Debug)]
#[repr(u16)]
pub(super) enum Patience {
    /// The slowest chip is busy for 60 µs.
    Usual = 10_000,
    /// A module takes up to 50 ms to start.
    Startup = 50_000,
}

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Sends a byte as soon as its chips are ready. Returns the last one's status.
    #[inline(never)] // One copy of the interface serves all callers.
    pub(crate) fn strobe(
        &mut self,
        to: Select,
        register: Register,
        byte: u8,
    ) -> Result<Status, I::Error> {
        let mut status = Status::OFF;
        if self.fault == Fault::None {
            each_chip!(|chip| if to.chips().has(chip) {
                let Some(ready) = self.wait(self.panel.select(chip))? else {
                    return Ok(Status::OFF);
                };
                status = ready;
            });
            self.interface.write(to, register, byte)?;
        }
        Ok(status)
    }

    /// Writes `count` bytes to each of two or more `chips`: to one while another is busy. Only if
    /// the panel [`alternates`](Self::alternates). Any other chip needs a run too, to be ignored.
    #[inline(never)] // One copy of the interface serves all callers.
    pub(crate) fn write_by_turns(
        &mut self,
        chips: Chips,
        runs: &[&[u8]; CHIPS],
        count: u8,
        memory: AddressSpace,
    ) -> Sent<I> {
        let mut runs = *runs;
        each_chip!(|chip| match runs[chip].get(..count.into()) {
            Some(run) if self.fault == Fault::None => runs[chip] = run,
            _ => return Ok(()),
        });
        self.interface.begin_turns();
        // The first of the rounds in a row, which may follow a strobe to any chip.
        let mut first = 0;
        for index in 0..usize::from(count) {
            let byte = |chip: usize| runs[chip].get(index).map_or(0, |byte| memory.read(byte));
            if !I::IS_QUICK && CHIPS == 2 && byte(0) == byte(CHIPS - 1) && self.panel.shares {
                self.strobe(self.panel.select_all(chips), Register::Data, byte(0))?;
                if self.fault == Fault::None {
                    first = index + 1;
                    continue;
                }
                break;
            }
            let mut written = if index == first { Written::Last } else { Written::Earlier };
            each_chip!(|chip| if CHIPS == 2 || chips.has(chip) {
                if self.wait(self.panel.select(chip))?.is_none() {
                    return Ok(());
                }
                let written = replace(&mut written, Written::LongAgo);
                self.interface.write_in_turn(self.panel.select(chip), byte(chip), written)?;
            });
        }
        Ok(())
    }

    /// Polls a chip until it is ready. `None` if it is stuck. An interface that cannot read does
    /// its own waiting.
    #[inline(always)] // A call would take as long as a poll.
    pub(super) fn wait(&mut self, chip: Select) -> Result<Option<Status>, I::Error> {
        let mut polls = self.patience as u16;
        loop {
            let status = self.interface.read(chip, Register::Command)?.map_or(Status::OFF, Status);
            if status.is_ready() {
                return Ok(Some(status.power_alone()));
            }
            polls = polls.wrapping_sub(1);
            if polls == 0 {
                self.fault = Fault::Stuck(chip.chips(), status);
                return Ok(None);
            }
        }
    }
}

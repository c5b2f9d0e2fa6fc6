//! Gets bytes into chips that are ready for them, in as few strobes as the wiring allows.

use super::Lcd;
use crate::chip::Chips;
use crate::interface::{Interface, Register, Select};
use crate::{Chip, Error, Status};

/// A poll takes 1 µs at the least, and the slowest chip is busy for 60.
const POLL_LIMIT: u16 = 10_000;

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Sends each of `chips` its byte. Chips that get the same byte share a strobe.
    #[inline(never)]
    pub(super) fn write(
        &mut self,
        register: Register,
        mut chips: Chips,
        bytes: [u8; CHIPS],
    ) -> Result<(), Error<I::Error>> {
        for (first, byte) in bytes.into_iter().enumerate() {
            if !chips.has(first) {
                continue;
            }
            let mut to = Select { levels: 0, chips: self.panel.exclusive };
            for (chip, other) in bytes.into_iter().enumerate().skip(first) {
                if chip == first || other == byte && chips.has(chip) && self.panel.shares {
                    to.levels |= self.panel.selects[chip];
                    to.chips.insert(chip);
                    chips.remove(chip);
                }
            }
            to.levels ^= self.panel.idle;
            for chip in 0..CHIPS {
                if to.chips.has(chip) {
                    self.wait(chip)?;
                }
            }
            self.interface.write(to, register, byte).map_err(Error::Interface)?;
        }
        Ok(())
    }

    /// Polls until a chip is ready. An interface that cannot read does its own waiting.
    #[inline]
    pub(super) fn wait(&mut self, chip: usize) -> Result<(), Error<I::Error>> {
        let mut polls = POLL_LIMIT;
        while let Some(status) = self.read(chip, Register::Command)?.map(Status) {
            if status.is_ready() {
                break;
            }
            polls -= 1;
            if polls == 0 {
                return Err(timeout(Chip::nth(chip), status));
            }
        }
        Ok(())
    }

    #[inline]
    pub(super) fn read(
        &mut self,
        chip: usize,
        register: Register,
    ) -> Result<Option<u8>, Error<I::Error>> {
        self.interface.read(self.select(chip), register).map_err(Error::Interface)
    }

    #[inline]
    pub(super) fn select(&self, chip: usize) -> Select {
        Select { levels: self.panel.selects[chip] ^ self.panel.idle, chips: Chips::only(chip) }
    }
}

#[cold]
fn timeout<E>(chip: Chip, status: Status) -> Error<E> {
    if !status.is_plausible() {
        Error::NoAnswer(chip)
    } else if status.is_in_reset() {
        Error::HeldInReset(chip)
    } else {
        Error::Busy(chip)
    }
}

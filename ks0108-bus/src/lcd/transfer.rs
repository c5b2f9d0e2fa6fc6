//! Gets bytes into chips that are ready for them, in as few strobes as the wiring allows.

use crate::chip::{Chips, each_chip};
use crate::interface::{Interface, Register, Select};
use crate::{Error, Panel, Status};

/// A poll takes 1 µs at the least, and the slowest chip is busy for 60.
const POLL_LIMIT: u16 = 10_000;

/// What one chip is sent next, if anything.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Transfer {
    byte: u8,
    register: Option<Register>,
}

impl Transfer {
    pub const NONE: Self = Self { byte: 0, register: None };

    #[inline(always)]
    pub const fn command(byte: u8) -> Self {
        Self { byte, register: Some(Register::Command) }
    }

    #[inline(always)]
    pub const fn data(byte: u8) -> Self {
        Self { byte, register: Some(Register::Data) }
    }

    #[inline(always)]
    pub const fn is_some(self) -> bool {
        self.register.is_some()
    }
}

impl<const CHIPS: usize> Panel<CHIPS> {
    /// Sends each chip its transfer. Neighbours that get the same one share a strobe.
    ///
    /// Only the chips that are written are polled. An 8-bit CPU keeps up with them only in a loop
    /// without calls, so there this is inlined.
    #[cfg_attr(target_arch = "avr", inline(always))]
    #[allow(unused_assignments, reason = "nothing follows the last chip")]
    pub(crate) fn send<I: Interface>(
        &self,
        interface: &mut I,
        transfers: [Transfer; CHIPS],
    ) -> Result<(), Error<I::Error>> {
        // The chips that wait for the next one's strobe, and the lines that they take from idle.
        let (mut chips, mut lines) = (self.exclusive, 0);
        each_chip!(|chip| {
            if let Transfer { byte, register: Some(register) } = transfers[chip] {
                let own = self.select(chip);
                poll(interface, own)?;
                chips.0 |= own.chips.0;
                if transfers.get(chip + 1) == Some(&transfers[chip]) && self.shares {
                    lines ^= own.levels ^ self.idle;
                } else {
                    let to = Select { levels: own.levels ^ lines, chips };
                    interface.write(to, register, byte).map_err(Error::Interface)?;
                    (chips, lines) = (self.exclusive, 0);
                }
            }
        });
        Ok(())
    }
}

/// Waits until a chip is ready. An interface that cannot read does its own waiting.
#[inline(always)]
pub(super) fn poll<I: Interface>(interface: &mut I, chip: Select) -> Result<(), Error<I::Error>> {
    let mut polls = POLL_LIMIT;
    loop {
        let status = interface.read(chip, Register::Command).map_err(Error::Interface)?;
        match status.map(Status) {
            Some(status) if !status.is_ready() => {
                polls -= 1;
                if polls == 0 {
                    return Err(timeout(chip.chips, status));
                }
            }
            _ => return Ok(()),
        }
    }
}

#[inline(never)]
fn timeout<E>(chip: Chips, status: Status) -> Error<E> {
    let chip = chip.single();
    if !status.is_plausible() {
        Error::NoAnswer(chip)
    } else if status.is_in_reset() {
        Error::HeldInReset(chip)
    } else {
        Error::Busy(chip)
    }
}

//! Tracks the chips' registers, so that no command is sent in vain.

use core::num::NonZeroU8;
use core::ops::Range;

use super::{Lcd, Sent};
use crate::chip::{Chips, each_chip};
use crate::interface::{Interface, Register};

/// A register of a chip that a command sets.
#[derive(Clone, Copy)]
pub(crate) enum Setting {
    Column,
    Page,
    StartLine,
    Power,
}

impl Setting {
    #[inline]
    pub const fn command(self, value: u8) -> u8 {
        value
            | match self {
                Self::Column => 0x40,
                Self::Page => 0xB8,
                Self::StartLine => 0xC0,
                Self::Power => 0x3E,
            }
    }
}

/// What one register holds, if that is known: as the command that would change nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Known(Option<NonZeroU8>);

impl Known {
    pub const NOTHING: Self = Self(None);

    /// Takes note of a command, and returns whether it has to be sent.
    #[inline]
    fn update(&mut self, command: u8) -> bool {
        let now = Self(NonZeroU8::new(command));
        core::mem::replace(self, now) != now
    }

    /// Takes note of a run in a column register. Returns the command that the run needs first.
    #[inline]
    pub fn pass(&mut self, run: Range<u8>) -> Option<u8> {
        let command = Setting::Column.command(run.start);
        let is_needed = self.update(command);
        self.update(Setting::Column.command(run.end % 64));
        is_needed.then_some(command)
    }

    /// Follows a column register's step after an access to RAM.
    pub(super) fn advance(&mut self) {
        if let Some(command) = self.0 {
            self.update(Setting::Column.command(command.get().wrapping_add(1) % 64));
        }
    }
}

#[derive(Debug)]
pub(crate) struct Registers<const CHIPS: usize> {
    known: [[Known; CHIPS]; 4],
    /// Whether the chips are known to have the `Lcd`'s view. It spares a stream the comparison.
    pub have_view: bool,
}

impl<const CHIPS: usize> Registers<CHIPS> {
    pub(super) const UNKNOWN: Self = Self { known: [[Known::NOTHING; CHIPS]; 4], have_view: false };

    #[inline]
    pub fn column(&mut self, chip: usize) -> &mut Known {
        &mut self.known[Setting::Column as usize][chip % CHIPS]
    }

    #[inline]
    pub fn forget(&mut self, setting: Setting) {
        self.known[setting as usize] = [Known::NOTHING; CHIPS];
    }

    #[inline]
    pub fn forget_address(&mut self) {
        self.forget(Setting::Column);
        self.forget(Setting::Page);
    }

    #[inline]
    pub fn forget_view(&mut self) {
        self.forget(Setting::StartLine);
        self.forget(Setting::Power);
        self.have_view = false;
    }
}

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Gives `chips` a setting, unless they have it. Returns whether any did not.
    #[inline]
    pub(crate) fn set(
        &mut self,
        chips: Chips,
        setting: Setting,
        value: u8,
    ) -> Result<bool, I::Error> {
        self.command(chips, setting, setting.command(value))
    }

    /// Gives each chip a value of its own. Neighbours with equal values share a strobe.
    #[inline]
    pub(super) fn set_each(
        &mut self,
        setting: Setting,
        values: [u8; CHIPS],
    ) -> Result<bool, I::Error> {
        self.set_apart(setting, setting.command(0), values)
    }

    /// Settles an address.
    #[inline]
    pub(super) fn seek(&mut self, chips: Chips, page: u8, column: u8) -> Sent<I> {
        self.set(chips, Setting::Page, page)?;
        self.set(chips, Setting::Column, column).map(drop)
    }

    #[inline(never)] // It has many callers.
    fn command(&mut self, chips: Chips, setting: Setting, command: u8) -> Result<bool, I::Error> {
        let (known, mut due) = (&mut self.registers.known[setting as usize], Chips::NONE);
        each_chip!(|chip| if chips.has(chip) && known[chip].update(command) {
            due.insert(chip);
        });
        if due != Chips::NONE {
            self.broadcast(due, Register::Command, command)?;
        }
        Ok(due != Chips::NONE)
    }

    #[inline(never)] // It has many callers.
    fn set_apart(
        &mut self,
        setting: Setting,
        base: u8,
        values: [u8; CHIPS],
    ) -> Result<bool, I::Error> {
        let (mut alike, mut any) = (Chips::NONE, false);
        each_chip!(|chip| {
            alike.insert(chip);
            if values.get(chip + 1) != Some(&values[chip]) {
                let chips = core::mem::replace(&mut alike, Chips::NONE);
                any |= self.command(chips, setting, base | values[chip])?;
            }
        });
        Ok(any)
    }
}

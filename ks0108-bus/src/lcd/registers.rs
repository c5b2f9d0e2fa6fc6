//! Tracks the chips' registers, so that no command is sent in vain.

use crate::chip::each_chip;

/// A register of a chip that a command sets, numbered as the command's top two bits.
#[derive(Clone, Copy)]
pub(crate) enum Setting {
    Power,
    Column,
    Page,
    StartLine,
}

impl Setting {
    #[inline]
    pub const fn command(self, value: u8) -> u8 {
        value
            | match self {
                Self::Power => 0x3E,
                Self::Column => 0x40,
                Self::Page => 0xB8,
                Self::StartLine => 0xC0,
            }
    }
}

/// What one chip's registers hold: for each, the command that would change nothing, or 0.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Known([u8; 4]);

impl Known {
    /// Whether a command would change its register.
    #[inline]
    pub const fn lacks(&self, command: u8) -> bool {
        self.0[command as usize >> 6] != command
    }

    /// Takes note of a command that has been sent.
    #[inline]
    pub const fn note(&mut self, command: u8) {
        self.0[command as usize >> 6] = command;
    }

    /// Takes note of the column at which a run has ended.
    #[inline]
    pub const fn reach(&mut self, column: u8) {
        self.note(Setting::Column.command(column % 64));
    }

    #[inline]
    pub const fn has_column_of(&self, other: &Self) -> bool {
        self.0[Setting::Column as usize] == other.0[Setting::Column as usize]
    }

    /// Follows the column's step after an access to RAM.
    pub(super) fn advance(&mut self) {
        if let column @ 1.. = self.0[Setting::Column as usize] {
            self.reach(column.wrapping_add(1));
        }
    }
}

#[derive(Debug)]
pub(crate) struct Registers<const CHIPS: usize> {
    pub of: [Known; CHIPS],
    /// Whether the chips are known to have the `Lcd`'s view. It spares a stream the comparison.
    pub have_view: bool,
}

impl<const CHIPS: usize> Registers<CHIPS> {
    pub(super) const UNKNOWN: Self = Self { of: [Known([0; 4]); CHIPS], have_view: false };

    #[inline]
    pub fn column(&mut self, chip: usize) -> &mut Known {
        &mut self.of[chip % CHIPS]
    }

    #[inline]
    pub fn forget(&mut self, setting: Setting) {
        each_chip!(|chip| self.of[chip].0[setting as usize] = 0);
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

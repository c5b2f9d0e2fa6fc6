//! Tracks the chips' registers, so that no command is sent in vain.

use super::{Lcd, Transfer};
use crate::Error;
use crate::chip::each_chip;
use crate::instruction::Setting;
use crate::interface::Interface;

/// In place of a setting's value: one that is not known, or that is to be left as it is.
pub(crate) const ANY: u8 = 0xFF;

/// What one chip holds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Registers {
    pub column: u8,
    pub page: u8,
    start_line: u8,
    power: u8,
}

impl Registers {
    pub(super) const UNKNOWN: Self = Self { column: ANY, page: ANY, start_line: ANY, power: ANY };

    /// The command that gives `setting` a value, if one is needed.
    #[inline(always)]
    fn set(&mut self, setting: Setting, value: u8) -> Transfer {
        let known = match setting {
            Setting::Column => &mut self.column,
            Setting::Page => &mut self.page,
            Setting::StartLine => &mut self.start_line,
            Setting::Power => &mut self.power,
        };
        if value == ANY || value == *known {
            return Transfer::NONE;
        }
        *known = value;
        Transfer::command(setting.opcode() | value)
    }

    /// Follows the auto-increment that comes with each access to RAM.
    #[inline]
    pub(super) fn advance(&mut self) {
        if self.column != ANY {
            self.column = (self.column + 1) % 64;
        }
    }
}

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    #[inline(never)]
    pub(crate) fn forget(&mut self) {
        self.registers = [Registers::UNKNOWN; CHIPS];
    }

    /// Gives each chip its value of `setting`, unless it has it or the value is [`ANY`].
    #[inline(never)]
    pub(super) fn set(
        &mut self,
        setting: Setting,
        values: [u8; CHIPS],
    ) -> Result<(), Error<I::Error>> {
        let mut commands = [Transfer::NONE; CHIPS];
        each_chip!(|chip| commands[chip] = self.registers[chip].set(setting, values[chip]));
        if commands.iter().any(|command| command.is_some()) { self.send(&commands) } else { Ok(()) }
    }

    /// Gives each chip its byte of data, if it has one.
    pub(super) fn write_data(&mut self, bytes: [Option<u8>; CHIPS]) -> Result<(), Error<I::Error>> {
        let mut data = [Transfer::NONE; CHIPS];
        each_chip!(|chip| {
            if let Some(byte) = bytes[chip] {
                self.registers[chip].advance();
                data[chip] = Transfer::data(byte);
            }
        });
        self.send(&data)
    }
}

/// A value for one chip, and `others` for the rest.
pub(super) fn only<T: Copy, const CHIPS: usize>(chip: usize, value: T, others: T) -> [T; CHIPS] {
    core::array::from_fn(|index| if index == chip { value } else { others })
}

//! Tracks the chips' registers, so that no command is sent in vain.

use super::Lcd;
use crate::Error;
use crate::chip::Chips;
use crate::instruction::Setting;
use crate::interface::{Interface, Register};

const UNKNOWN: u8 = 0xFF;

/// Each chip's value of each [`Setting`].
#[derive(Debug)]
pub(crate) struct Settings<const CHIPS: usize>([[u8; CHIPS]; 4]);

impl<const CHIPS: usize> Settings<CHIPS> {
    pub(super) const UNKNOWN: Self = Self([[UNKNOWN; CHIPS]; 4]);

    #[inline]
    pub fn is(&self, setting: Setting, chip: usize, value: u8) -> bool {
        self.0[setting as usize][chip] == value
    }

    /// Those of `chips` whose setting is not yet the one in `values`.
    #[inline]
    pub fn differing(&self, setting: Setting, chips: Chips, values: [u8; CHIPS]) -> Chips {
        let mut differing = chips;
        for (chip, value) in values.into_iter().enumerate() {
            if self.is(setting, chip, value) {
                differing.remove(chip);
            }
        }
        differing
    }

    /// Follows the auto-increment that comes with each access to RAM.
    #[inline]
    pub fn advance(&mut self, chips: Chips) {
        for (chip, column) in self.0[Setting::Column as usize].iter_mut().enumerate() {
            if chips.has(chip) && *column != UNKNOWN {
                *column = (*column + 1) % 64;
            }
        }
    }
}

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    #[inline]
    pub(crate) fn forget(&mut self) {
        self.settings = Settings::UNKNOWN;
    }

    /// Gives each of `chips` its value of `setting`, unless it has it.
    pub(crate) fn set(
        &mut self,
        setting: Setting,
        chips: Chips,
        values: [u8; CHIPS],
    ) -> Result<(), Error<I::Error>> {
        let chips = self.settings.differing(setting, chips, values);
        let mut commands = values;
        for (chip, command) in commands.iter_mut().enumerate() {
            if chips.has(chip) {
                self.settings.0[setting as usize][chip] = *command;
            }
            *command |= setting.opcode();
        }
        self.write(Register::Command, chips, commands)
    }

    #[inline]
    pub(crate) fn write_data(
        &mut self,
        chips: Chips,
        bytes: [u8; CHIPS],
    ) -> Result<(), Error<I::Error>> {
        self.settings.advance(chips);
        self.write(Register::Data, chips, bytes)
    }

    /// Writes all of RAM. `byte` is given a chip and an offset into its 512 bytes.
    #[inline]
    pub(super) fn write_screen(
        &mut self,
        byte: impl Fn(usize, usize) -> u8,
    ) -> Result<(), Error<I::Error>> {
        let all = Chips::all(CHIPS);
        // A whole page brings the column round to where it was, so it is set just once.
        self.set(Setting::Column, all, [0; CHIPS])?;
        for offset in 0..512 {
            if offset % 64 == 0 {
                self.set(Setting::Page, all, [(offset / 64) as u8; CHIPS])?;
            }
            self.write(Register::Data, all, core::array::from_fn(|chip| byte(chip, offset)))?;
        }
        Ok(())
    }
}

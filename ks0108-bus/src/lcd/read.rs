//! The two instructions that read.

use super::Lcd;
use super::address::{ANY, only};
use crate::instruction::Setting;
use crate::interface::{Interface, Register};
use crate::{Chip, Error, Status};

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Reads a chip's status once, without waiting for it.
    pub fn read_status(&mut self, chip: Chip) -> Result<Status, Error<I::Error>> {
        let byte = self.read_byte(Self::index(chip)?, Register::Command);
        let status = Status(self.finish(byte)?);
        if status.is_plausible() { Ok(status) } else { Err(Error::NoAnswer(chip)) }
    }

    /// Fills `buffer` from one page of a chip's RAM, starting at `column` and wrapping from 63
    /// to 0. It makes the dummy read that the chip needs first.
    pub fn read_data(
        &mut self,
        chip: Chip,
        page: u8,
        column: u8,
        buffer: &mut [u8],
    ) -> Result<(), Error<I::Error>> {
        let chip = Self::index(chip)?;
        if page >= 8 || column >= 64 {
            return Err(Error::OutOfRange);
        }
        let mut read = || {
            self.set(Setting::Page, only(chip, page, ANY))?;
            self.set(Setting::Column, only(chip, column, ANY))?;
            for byte in core::iter::once(&mut 0).chain(&mut *buffer) {
                self.wait(self.panel.select(chip))?;
                self.registers[chip % CHIPS].advance();
                *byte = self.read_byte(chip, Register::Data)?;
            }
            Ok(())
        };
        let result = read();
        self.finish(result)
    }

    pub(super) fn read_byte(
        &mut self,
        chip: usize,
        register: Register,
    ) -> Result<u8, Error<I::Error>> {
        self.interface
            .read(self.panel.select(chip), register)
            .map_err(Error::Interface)?
            .ok_or(Error::WriteOnly)
    }
}

//! The two instructions that read.

use super::Lcd;
use super::strobe::Fault;
use crate::chip::Chips;
use crate::interface::{Interface, Register};
use crate::{Chip, Error, Status};

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Reads a chip's status once, without waiting for it.
    pub fn read_status(&mut self, chip: Chip) -> Result<Status, Error<I::Error>> {
        let byte = self.interface.read(self.panel.select(Self::index(chip)?), Register::Command);
        let status = Status(self.finish(byte)?.ok_or(Error::WriteOnly)?);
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
        let read = self.read_run(chip, page, column, buffer);
        self.finish(read)?.ok_or(Error::WriteOnly)
    }

    /// `None` if the interface cannot read.
    fn read_run(
        &mut self,
        chip: usize,
        page: u8,
        column: u8,
        buffer: &mut [u8],
    ) -> Result<Option<()>, I::Error> {
        let from = self.panel.select(chip);
        self.seek(Chips::only(chip), page, column)?;
        for byte in core::iter::once(&mut 0).chain(buffer) {
            if self.fault != Fault::None || self.wait(from)?.is_none() {
                break;
            }
            let Some(read) = self.interface.read(from, Register::Data)? else { return Ok(None) };
            self.registers.column(chip).advance();
            *byte = read;
        }
        Ok(Some(()))
    }
}

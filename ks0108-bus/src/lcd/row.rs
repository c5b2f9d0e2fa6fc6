//! Sends a row of bytes across the screen as they come, with no buffer in between.

use super::{Lcd, Sent, Setting};
use crate::chip::each_chip;
use crate::draw::{Row, bit};
use crate::interface::{Interface, Register};

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Sends the next column of a row, if it has one.
    #[inline(never)] // It keeps nothing across its calls, so it has no registers to save.
    pub(super) fn put(&mut self, row: &mut Row, ink: u8) -> Sent<I> {
        let byte = row.byte(ink);
        if row.run == 0 {
            return self.begin_run(row, byte);
        }
        row.run -= 1;
        self.strobe(row.to, Register::Data, byte).map(drop)
    }

    /// Settles the address of as much of a row as one chip can take, and sends its first byte.
    #[inline(never)] // This has.
    fn begin_run(&mut self, row: &mut Row, byte: u8) -> Sent<I> {
        if row.hidden > 0 {
            row.hidden -= 1;
            return Ok(());
        } else if row.room == 0 {
            return Ok(());
        }
        self.seek_row(row)?;
        self.strobe(row.to, Register::Data, self.panel.orientation.byte(byte)).map(drop)
    }

    #[inline]
    fn seek_row(&mut self, row: &mut Row) -> Sent<I> {
        each_chip!(|chip| if chip == self.panel.chip_at(row.x, row.y) {
            row.to = self.panel.select_to_write(chip);
        });
        let page = self.panel.orientation.page(row.y / 8 % 8);
        self.drawn_pages |= bit(page);
        self.registers.forget_address();
        self.strobe(row.to, Register::Command, Setting::Page.command(page))?;
        let column = self.panel.orientation.column(row.x % 64);
        // A chip whose columns are reversed steps the wrong way, and needs an address for each byte.
        row.take_run(if self.panel.orientation.is_upright() { 64 - column } else { 1 });
        self.strobe(row.to, Register::Command, Setting::Column.command(column)).map(drop)
    }
}

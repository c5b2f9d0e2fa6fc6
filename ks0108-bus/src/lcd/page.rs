//! Sends a band's part of one page, with no buffer in between.

use super::{Blocking, Lcd, Sent, Setting};
use crate::canvas::{Band, Blend};
use crate::chip::Chips;
use crate::cpu::bit;
use crate::interface::{Interface, Register};

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Sends the page from row `y` down, as if it had been blank. The band lies on the screen, and
    /// is in the chips' own order.
    pub(super) fn send_page(&mut self, band: &Band<'_>, y: i16) -> Sent<I> {
        let (page, mut runs) = (y as u8 / 8 % 8, [const { 0..0 }; CHIPS]);
        let (mut chips, mut columns) = (Chips::NONE, [0; CHIPS]);
        for (chip, run) in runs.iter_mut().enumerate() {
            let part = self.panel.tile(chip).intersection(band.area);
            if part.left < part.right && (part.top & !7..part.bottom).contains(&y) {
                (*run, columns[chip]) = (part.left..part.right, part.left as u8 % 64);
                chips.insert(chip);
            }
        }
        self.drawn_pages |= bit(page);
        // Text comes in tiles, and a chip that a later one reaches gets its page for nothing.
        self.set(if self.panel.shares { Chips::all(CHIPS) } else { chips }, Setting::Page, page)?;
        self.command_apart(&mut Blocking, chips, Setting::Column.command(0), columns)?;
        let blend = Blend::new(band.mode, band.area.rows_from(y));
        let mut left = band.area.width();
        while left > 0 {
            for (chip, run) in runs.iter_mut().enumerate() {
                for x in run {
                    let byte = blend.flips(0, band.ink_at(x));
                    self.strobe(self.panel.select_to_write(chip), Register::Data, byte)?;
                    self.registers.of[chip].reach(x as u8 % 64 + 1);
                    left -= 1;
                    // The next chip is written while this one is busy.
                    if I::ALTERNATE {
                        break;
                    }
                }
            }
        }
        Ok(())
    }
}

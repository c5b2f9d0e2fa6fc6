//! Sends a band's part of one page, with no buffer in between.

use super::{Blocking, Lcd, Sent, Setting};
use crate::canvas::{Band, Blend};
use crate::chip::Chips;
use crate::cpu::bit;
use crate::interface::{Interface, Register};

impl<I: Interface, const CHIPS: usize> Lcd<I, CHIPS> {
    /// Sends the page from row `y` down, as if it had been blank. The band is in the chips' own
    /// order.
    pub(super) fn send_page(&mut self, band: &Band<'_>, y: i16) -> Sent<I> {
        let (page, rows) = (y as u8 / 8 % 8, band.area.rows_from(y));
        let (mut chips, mut columns, mut ends) = (Chips::NONE, [0; CHIPS], [0; CHIPS]);
        for chip in 0..CHIPS {
            let square = self.panel.tile(chip);
            let within = |x: i16| (x.max(square.left).min(square.right) - square.left) as u8;
            (columns[chip], ends[chip]) = (within(band.area.left), within(band.area.right));
            if columns[chip] < ends[chip] && rows != 0 && y & !63 == square.top {
                chips.insert(chip);
            }
        }
        if chips == Chips::NONE {
            return Ok(());
        }
        self.drawn_pages |= bit(page);
        // Text comes in tiles, and a chip that a later one reaches gets its page for nothing.
        self.set(if self.panel.shares { Chips::all(CHIPS) } else { chips }, Setting::Page, page)?;
        self.command_apart(&mut Blocking, chips, Setting::Column.command(0), columns)?;
        let (blend, mut chip) = (Blend::new(band.mode, rows), 0);
        while chips != Chips::NONE {
            if chips.has(chip) {
                let ink = band.ink_at(self.panel.tile(chip).left + i16::from(columns[chip]));
                self.strobe(self.panel.select_to_write(chip), Register::Data, blend.flips(0, ink))?;
                columns[chip] += 1;
                if columns[chip] == ends[chip] {
                    self.registers.of[chip].reach(ends[chip]);
                    chips.0 ^= Chips::only(chip).0;
                }
            }
            // The next chip is written while this one is busy.
            if I::ALTERNATE || !chips.has(chip) {
                chip = if chip + 1 < CHIPS { chip + 1 } else { 0 };
            }
        }
        Ok(())
    }
}

//! Chooses the page that is sent next.

use super::{Display, Due};
use crate::chip::{Chips, each_chip};
use crate::lcd::{Carrier, Setting};

/// One pass over the pages that had changes when it began. It never turns back, so no part of the
/// screen can starve another, and it is kept between flushes, so that they can stop anywhere.
pub(super) struct Sweep {
    pub page: u8,
    /// `1 << page`, which an AVR would work out in a loop.
    pub page_bit: u8,
    /// The chips that may have more runs in `page`.
    pub open: Chips,
    /// Whether a view goes with this sweep's rows. It is sent last, so that rows which have left
    /// the top never show at the bottom.
    pub has_view: bool,
    /// Whether the address has been given up, and no data has followed yet.
    pub is_readdressing: bool,
}

impl Sweep {
    pub const OVER: Self =
        Self { page: 0, page_bit: 1, open: Chips::NONE, has_view: false, is_readdressing: false };
}

impl<I, const CHIPS: usize> Display<I, CHIPS> {
    /// Whether this sweep or another has anything to open or to begin.
    #[inline]
    pub(super) fn has_work(&self) -> bool {
        let mut pages = self.due as u8;
        each_chip!(|chip| pages |= self.lanes[chip].swept.pages | self.lanes[chip].fresh.pages);
        pages != 0
    }

    /// Opens the next page, and begins a sweep if the last is over. False if there is no page.
    #[inline(never)] // It would crowd the registers of the loop over runs.
    pub(super) fn open_page<C: Carrier<I, CHIPS>>(&mut self) -> bool {
        let mut pages = 0;
        each_chip!(|chip| pages |= self.lanes[chip].swept.pages);
        if pages == 0 && !self.sweep.has_view {
            pages = self.begin_sweep();
        }
        if pages == 0 {
            return false;
        }
        // At first the page last written, whose address a chip has already.
        let (mut page, mut page_bit) = (self.sweep.page, self.sweep.page_bit);
        while pages & page_bit == 0 {
            (page, page_bit) = (page + 1, page_bit.rotate_left(1));
        }
        (self.sweep.page, self.sweep.page_bit) = (page % 8, page_bit);
        let alternates = C::ALTERNATES && self.lcd.panel.overlaps();
        each_chip!(|chip| if self.lanes[chip].swept.pages & page_bit != 0 {
            let follows = chip > 0 && self.sweep.open.has(chip.wrapping_sub(1) % CHIPS);
            let is_twin = follows && !C::IS_QUICK && self.lcd.panel.shares && self.pair(chip);
            if self.sweep.open == Chips::NONE || is_twin || alternates {
                self.lanes[chip].open(page_bit);
                self.sweep.open.insert(chip);
            }
        });
        true
    }

    /// Keeps a chip in step with the one before it, if their pages are the same.
    fn pair(&mut self, chip: usize) -> bool {
        let before = chip.wrapping_sub(1) % CHIPS;
        let Some([one, other]) = self.mirrors.get_mut(before..=chip) else { return false };
        if !one.pair_with(other, self.sweep.page) {
            return false;
        }
        self.lanes[before].widen();
        self.lanes[chip % CHIPS].widen();
        if !self.lcd.registers.of[before].has_column_of(&self.lcd.registers.of[chip % CHIPS]) {
            self.lcd.registers.forget(Setting::Column);
        }
        true
    }

    /// Returns the pages that it is to visit.
    #[inline]
    fn begin_sweep(&mut self) -> u8 {
        let mut pages = 0;
        each_chip!(|chip| pages |= self.lanes[chip].begin_sweep());
        if self.due == Due::Registers {
            self.lcd.registers.forget_view();
        }
        if self.due != Due::Nothing {
            (self.due, self.sweep.has_view) = (Due::Nothing, true);
            each_chip!(|chip| {
                self.lcd.view.start_lines[chip] = self.lanes[chip].start_line;
                self.lcd.view.power[chip] = self.power as u8;
            });
        }
        pages
    }
}

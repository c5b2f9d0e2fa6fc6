//! The planner: page after page, and then the start lines and the power.
//!
//! It touches no pin, but hands its strobes to a [`Carrier`]. That may stop it at any strobe, since
//! all that it has done is noted in the sweep, the lanes and the known registers.

use super::{Display, Due};
use crate::Power;
use crate::chip::{Chips, each_chip};
use crate::cpu::bit;
use crate::lcd::{Carrier, Setting};

impl<I, const CHIPS: usize> Display<I, CHIPS> {
    /// Gives `carrier` the strobes that bring the glass up to date, unless it stops first.
    #[inline]
    pub(super) fn plan<C: Carrier<I, CHIPS>>(&mut self, carrier: &mut C) -> Result<(), C::Stop> {
        loop {
            if self.sweep.open != Chips::NONE || self.has_work() && self.open_page::<C>() {
                self.lcd.command(
                    carrier,
                    self.sweep.open,
                    Setting::Page.command(self.sweep.page),
                )?;
                while self.sweep.open != Chips::NONE {
                    self.plan_runs(carrier)?;
                }
            } else if self.sweep.has_view {
                self.lcd.send_view(carrier)?;
                self.sweep.has_view = false;
            } else {
                return Ok(());
            }
        }
    }

    /// Starts over after a reset, for a carrier that does not poll. The chips are first switched
    /// off, so that the noise in their RAM is never seen.
    pub(super) fn start_switched_off(&mut self) {
        self.start_over();
        self.lcd.registers.forget_view();
        self.lcd.view.power = [Power::Off as u8; CHIPS];
        self.sweep.has_view = true;
    }

    /// Gives up the sweep under way, and plans as if nothing were known of the chips.
    pub(super) fn start_over(&mut self) {
        self.lcd.registers.forget_address();
        each_chip!(|chip| self.lanes[chip].stop());
        (self.sweep.open, self.sweep.has_view) = (Chips::NONE, false);
        self.due = Due::Registers;
        self.mark(0xFF);
    }

    /// Marks all of `pages` as changed.
    pub(super) fn mark(&mut self, pages: u8) {
        each_chip!(|chip| {
            self.mirrors[chip].mark(pages);
            self.lanes[chip].fresh.add(pages, 0, 64);
        });
    }

    /// A [`resync`](Self::resync) in eight instalments: has the next flush also send the
    /// registers and one page of each chip. Call it now and then, and damage heals by itself.
    pub fn refresh(&mut self) {
        // At once, or a sweep under way would send the page to a wrong address. But not twice in a
        // row, or the smallest budget would be spent on addresses alone.
        if !core::mem::replace(&mut self.sweep.is_readdressing, true) {
            self.lcd.registers.forget_address();
        }
        self.due = self.due.max(Due::Registers);
        self.mark(bit(self.refresh_page));
        self.refresh_page = (self.refresh_page + 1) % 8;
    }
}

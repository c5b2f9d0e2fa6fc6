//! A flush: page after page, and then the start lines and the power.

use super::budget::Limit;
use super::{Display, Due, Progress};
use crate::chip::{Chips, each_chip};
use crate::draw::bit;
use crate::interface::Interface;
use crate::lcd::{Sent, Setting, State};

impl<I: Interface, const CHIPS: usize> Display<I, CHIPS> {
    #[inline]
    pub(super) fn send(&mut self, limit: &mut impl Limit) -> Result<Progress, I::Error> {
        if self.due == Due::Everything {
            self.start_over()?;
        }
        loop {
            let has_page = self.sweep.open != Chips::NONE || self.has_work() && self.open_page();
            if !has_page && !self.sweep.has_view {
                return Ok(Progress::Done);
            } else if limit.left() == 0 {
                return Ok(Progress::Pending);
            } else if !has_page {
                self.send_view(limit)?;
            } else {
                limit.spend(self.lcd.set(self.sweep.open, Setting::Page, self.sweep.page)?.into());
                self.sweep.is_readdressing &= limit.left() < 2;
                while self.sweep.open != Chips::NONE && limit.left() > 0 {
                    self.address_runs(limit)?;
                    self.write_runs(limit)?;
                }
            }
        }
    }

    #[inline]
    fn send_view(&mut self, limit: &mut impl Limit) -> Sent<I> {
        limit.spend(self.lcd.show_start_lines()?.into());
        if limit.left() > 0 {
            limit.spend(self.lcd.show_power()?.into());
            self.sweep.has_view = false;
        }
        Ok(())
    }

    /// Has the address sent again, even in the middle of a run. But not twice in a row, or the
    /// smallest budget would be spent on addresses alone.
    pub(super) fn readdress(&mut self) {
        if !core::mem::replace(&mut self.sweep.is_readdressing, true) {
            self.lcd.registers.forget_address();
            each_chip!(
                |chip| self.lanes[chip].rewind(&mut self.mirrors[chip], bit(self.sweep.page))
            );
        }
    }

    #[inline]
    fn start_over(&mut self) -> Sent<I> {
        if self.lcd.state != State::Awake {
            self.lcd.wake()?;
            self.lcd.count_as_awake();
        }
        self.lcd.registers.forget_address();
        self.lcd.registers.forget_view();
        each_chip!(|chip| self.lanes[chip].stop());
        (self.sweep.open, self.sweep.has_view, self.due) = (Chips::NONE, false, Due::View);
        self.mark(0xFF);
        Ok(())
    }

    /// Marks all of `pages` as changed.
    pub(super) fn mark(&mut self, pages: u8) {
        each_chip!(|chip| {
            self.mirrors[chip].mark(pages);
            self.lanes[chip].fresh.add(pages, 0, 64);
        });
    }
}

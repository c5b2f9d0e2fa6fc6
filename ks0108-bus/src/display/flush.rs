//! The planner: sweeps the changed pages, and hands down their runs.
//!
//! Its steps are not inlined on AVR, where one large function spills more than the calls cost.

use core::ops::Range;

use super::budget::Limit;
use super::mirror::are_alike;
use super::{Display, Progress};
use crate::chip::{Chips, each_chip};
use crate::draw::bit;
use crate::flash::Memory;
use crate::interface::{Interface, Register};
use crate::lcd::{Sent, Setting, State};

/// What is to be sent besides changed bytes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Due {
    Nothing,
    /// The start lines and the power, where they have changed.
    View,
    /// Nothing is known of the panel.
    Everything,
}

/// One pass over the pages that had changes when it began. It never turns back, so no part of the
/// screen can starve another, and it is kept between flushes, so that they can stop anywhere.
pub(super) struct Sweep {
    page: u8,
    /// The chips that may have more runs in `page`.
    open: Chips,
    /// Whether a view goes with this sweep's rows. It is sent last, so that rows which have left
    /// the top never show at the bottom.
    has_view: bool,
    /// Whether the address has been given up, and no data has followed yet.
    is_readdressing: bool,
}

impl Sweep {
    pub const OVER: Self =
        Self { page: 0, open: Chips::NONE, has_view: false, is_readdressing: false };
}

impl<I: Interface, const CHIPS: usize> Display<I, CHIPS> {
    #[inline]
    pub(super) fn send(&mut self, limit: &mut impl Limit) -> Result<Progress, I::Error> {
        if self.due == Due::Everything {
            self.start_over()?;
        }
        loop {
            let has_page = self.sweep.open != Chips::NONE || self.open_page();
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

    /// Finds the next runs of the chips that have none, and settles their columns.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn address_runs(&mut self, limit: &mut impl Limit) -> Sent<I> {
        let (page_bit, mut commands) = (bit(self.sweep.page), [None; CHIPS]);
        each_chip!(|chip| {
            let (mirror, column) = (&mut self.mirrors[chip], self.lcd.registers.column(chip));
            commands[chip] = self.lanes[chip].refill(mirror, column, page_bit);
        });
        limit.spend(commands.iter().any(Option::is_some).into());
        self.lcd.command_each(commands)
    }

    /// Writes the runs at hand, and closes the page if there can be no more.
    #[inline]
    fn write_runs(&mut self, limit: &mut impl Limit) -> Sent<I> {
        let (mut chips, mut is_done) = (Chips::NONE, true);
        each_chip!(|chip| if !self.lanes[chip].run.is_empty() {
            chips.insert(chip);
        });
        if chips.rest() != Chips::NONE {
            self.write_side_by_side(chips, limit)?;
        } else {
            each_chip!(|chip| if chips.has(chip) {
                self.write_alone(chip, limit)?;
            });
        }
        each_chip!(|chip| is_done &= self.lanes[chip].is_done());
        if is_done {
            self.sweep.open = Chips::NONE;
        }
        Ok(())
    }

    #[cfg_attr(target_arch = "avr", inline(never))]
    fn write_alone(&mut self, index: usize, limit: &mut impl Limit) -> Sent<I> {
        let (mut run, mut to) = (None, self.lcd.panel.select(0));
        each_chip!(|chip| if chip == index {
            let Range { start, end } = self.lanes[chip].run;
            let end = start + limit.spend(end - start);
            self.lanes[chip].run.start = end;
            (run, to) =
                (Some((&self.mirrors[chip], start, end)), self.lcd.panel.select_to_write(chip));
        });
        let Some((mirror, start, end)) = run else { return Ok(()) };
        let page = mirror.page(self.sweep.page);
        (start..end).try_for_each(|column| {
            self.lcd.strobe(to, Register::Data, page[usize::from(column % 64)]).map(drop)
        })
    }

    /// Writes the runs of several chips, as far as the shortest goes.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn write_side_by_side(&mut self, chips: Chips, limit: &mut impl Limit) -> Sent<I> {
        let (mut runs, mut len) = ([&[][..]; CHIPS], u8::MAX);
        each_chip!(|chip| {
            let (Range { start, end }, page) =
                (self.lanes[chip].run.clone(), self.mirrors[chip].page(self.sweep.page));
            runs[chip] = page;
            if CHIPS == 2 || chips.has(chip) {
                (runs[chip], len) = (&page[usize::from(start % 64)..], len.min(end - start));
            }
        });
        let count = limit.spend(len);
        let (mut first, mut shares): (&[u8], _) = (&[], self.lcd.panel.shares);
        each_chip!(|chip| if CHIPS == 2 || chips.has(chip) {
            self.lanes[chip].run.start += count;
            if first.is_empty() {
                let Some(run @ [_, ..]) = runs[chip].get(..len.into()) else { return Ok(()) };
                first = run;
            } else {
                shares = shares && are_alike(first, runs[chip]);
            }
        });
        if !shares {
            return self.lcd.write_by_turns(chips, &runs, count, Memory::Ram);
        }
        first.get(..count.into()).map_or(Ok(()), |run| self.lcd.write(chips, run))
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
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub(super) fn mark(&mut self, pages: u8) {
        each_chip!(|chip| {
            self.mirrors[chip].mark(pages);
            self.lanes[chip].fresh.add(pages, 0, 64);
        });
    }

    /// Opens the next page, and begins a sweep if the last is over. False if there is no page.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn open_page(&mut self) -> bool {
        let mut pages = 0;
        each_chip!(|chip| pages |= self.lanes[chip].swept.pages);
        if pages == 0 && !self.sweep.has_view {
            pages = self.begin_sweep();
        }
        if pages == 0 {
            return false;
        }
        // At first the page last written, whose address a chip has already.
        let (mut page, mut page_bit) = (self.sweep.page, bit(self.sweep.page));
        while pages & page_bit == 0 {
            (page, page_bit) = (page + 1, page_bit.rotate_left(1));
        }
        self.sweep.page = page % 8;
        each_chip!(|chip| if self.lanes[chip].swept.pages & page_bit != 0 {
            let (open, follows) =
                (self.sweep.open, chip > 0 && self.sweep.open.has(chip.wrapping_sub(1) % CHIPS));
            let is_twin = follows && self.lcd.panel.shares && self.pair(chip);
            if open == Chips::NONE || is_twin || self.lcd.alternates() {
                self.lanes[chip].open(page_bit);
                self.sweep.open.insert(chip);
            }
        });
        true
    }

    /// Keeps a chip in step with the one before it, if their pages are the same.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn pair(&mut self, chip: usize) -> bool {
        let before = chip.wrapping_sub(1) % CHIPS;
        let Some([one, other]) = self.mirrors.get_mut(before..=chip) else { return false };
        if !one.pair_with(other, self.sweep.page) {
            return false;
        }
        self.lanes[before].widen();
        self.lanes[chip % CHIPS].widen();
        if { *self.lcd.registers.column(before) } != *self.lcd.registers.column(chip) {
            self.lcd.registers.forget(Setting::Column);
        }
        true
    }

    /// Returns the pages that it is to visit.
    #[inline]
    fn begin_sweep(&mut self) -> u8 {
        let mut pages = 0;
        each_chip!(|chip| pages |= self.lanes[chip].begin_sweep());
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

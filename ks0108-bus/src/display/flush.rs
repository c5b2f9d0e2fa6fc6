//! The planner: sweeps the changed pages, moving all chips along together.

use super::mirror::Mirror;
use super::{Display, Progress};
use crate::chip::{Chips, each_chip};
use crate::draw::bit;
use crate::interface::Interface;
use crate::lcd::{ANY, Transfer};
use crate::{Error, Lcd, Power};

/// What is to be sent besides changed bytes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Due {
    Nothing,
    /// The start lines and the power, where they have changed.
    Settings,
    /// Every register, whatever it is thought to hold.
    Registers,
    /// Nothing is known of the panel.
    Everything,
}

/// One pass over the pages that had changes when it began. It never turns back, so no part of the
/// screen can starve another, and it is kept between flushes, so that they can stop anywhere.
pub(super) struct Sweep<const CHIPS: usize> {
    page: u8,
    is_open: bool,
    /// The settings that go with this sweep's rows. They are sent last, so that rows which have
    /// left the top never show at the bottom.
    start_lines: [u8; CHIPS],
    power: Power,
    has_settings: bool,
}

impl<const CHIPS: usize> Sweep<CHIPS> {
    pub const OVER: Self = Self {
        page: 0,
        is_open: false,
        start_lines: [0; CHIPS],
        power: Power::Off,
        has_settings: false,
    };
}

impl<I: Interface, const CHIPS: usize> Display<I, CHIPS> {
    /// Sends at most one more than `steps` bytes to each chip.
    #[inline(always)]
    pub(super) fn send(&mut self, mut steps: u16) -> Result<Progress, Error<I::Error>> {
        if self.due == Due::Everything {
            self.start_over()?;
        }
        while steps > 0 {
            if self.sweep.is_open || self.open_page() {
                if !self.lcd.panel.overlaps() {
                    self.lcd.wait_for_all()?;
                }
                self.send_page(&mut steps)?;
            } else if core::mem::take(&mut self.sweep.has_settings) {
                self.lcd.show(self.sweep.start_lines, self.sweep.power)?;
                steps = steps.saturating_sub(2);
            } else {
                return Ok(Progress::Done);
            }
        }
        Ok(Progress::Pending)
    }

    /// Goes on until the open page is done, or the steps are spent.
    #[inline(always)]
    fn send_page(&mut self, steps: &mut u16) -> Result<(), Error<I::Error>> {
        let (page, Lcd { interface, panel, registers, .. }) = (self.sweep.page % 8, &mut self.lcd);
        while *steps > 0 {
            let (mut transfers, mut any) = ([Transfer::NONE; CHIPS], false);
            each_chip!(|chip| {
                let Mirror { changed, pages } = &mut self.mirrors[chip];
                let bytes = &pages[usize::from(page)];
                transfers[chip] = self.lanes[chip].step(&mut registers[chip], changed, page, bytes);
                any |= transfers[chip].is_some();
            });
            if !any {
                self.sweep.is_open = false;
                break;
            }
            *steps -= 1;
            panel.send(interface, transfers)?;
        }
        Ok(())
    }

    #[inline(never)]
    fn start_over(&mut self) -> Result<(), Error<I::Error>> {
        if !self.lcd.awake {
            self.lcd.wake()?;
        }
        each_chip!(|chip| self.lanes[chip].stop());
        (self.sweep.is_open, self.sweep.has_settings) = (false, false);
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

    /// Opens the next page, and begins a sweep if the last is over. False if there is no page.
    #[inline(never)]
    fn open_page(&mut self) -> bool {
        let (mut open, mut pages) = (Chips::NONE, 0);
        each_chip!(|chip| pages |= self.lanes[chip].swept.pages);
        if pages == 0 && !self.sweep.has_settings {
            pages = self.begin_sweep();
        }
        if pages == 0 {
            return false;
        }
        // At first the page last written, whose address a chip has already.
        let (mut page, mut bit) = (self.sweep.page, bit(self.sweep.page));
        while pages & bit == 0 {
            (page, bit) = (page + 1, bit.rotate_left(1));
        }
        self.sweep.page = page % 8;
        each_chip!(|chip| {
            if self.lanes[chip].swept.pages & bit != 0
                && (open == Chips::NONE || self.joins(open, chip, bit))
            {
                let lane = &mut self.lanes[chip];
                (lane.swept.pages, lane.next) = (lane.swept.pages ^ bit, lane.swept.first);
                open.insert(chip);
            }
        });
        self.sweep.is_open = true;
        true
    }

    /// Returns the pages that it is to visit.
    #[inline(always)]
    fn begin_sweep(&mut self) -> u8 {
        let mut pages = 0;
        each_chip!(|chip| pages |= self.lanes[chip].begin_sweep());
        if self.due != Due::Nothing {
            if self.due != Due::Settings {
                self.lcd.forget();
            }
            (self.due, self.sweep.has_settings, self.sweep.power) =
                (Due::Nothing, true, self.power);
            each_chip!(|chip| self.sweep.start_lines[chip] = self.lanes[chip].start_line);
        }
        pages
    }

    /// Whether `chip` is to be sent the page side by side with those that have it `open`.
    #[inline(always)]
    fn joins(&mut self, open: Chips, chip: usize, bit: u8) -> bool {
        let can_share = chip > 0 && open.has(chip - 1) && self.lcd.panel.shares;
        can_share && self.line_up(chip, bit) || I::ALTERNATE && self.lcd.panel.overlaps()
    }

    /// Keeps a chip in step with the one before it, so that a command which either needs can go to
    /// both. True if their data is the same too.
    #[inline(never)]
    fn line_up(&mut self, chip: usize, bit: u8) -> bool {
        let pair = chip.wrapping_sub(1)..chip + 1;
        let (Some([one, other]), Some([ours, theirs]), Some([before, lane])) = (
            self.mirrors.get_mut(pair.clone()),
            self.lcd.registers.get_mut(pair.clone()),
            self.lanes.get_mut(pair),
        ) else {
            return false;
        };
        let are_twins = one.pair_with(other, self.sweep.page, bit);
        if ours.page != theirs.page && (I::ALTERNATE || are_twins) {
            (ours.page, theirs.page) = (ANY, ANY);
        }
        if are_twins {
            if ours.column != theirs.column {
                (ours.column, theirs.column) = (ANY, ANY);
            }
            (before.next, before.swept.end, lane.swept.first, lane.swept.end) = (0, 64, 0, 64);
        }
        are_twins
    }
}

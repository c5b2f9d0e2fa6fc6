//! The planner: sweeps the changed pages, moving all chips along together.

use super::mirror::Mirror;
use super::{Display, Progress};
use crate::Error;
use crate::chip::Chips;
use crate::instruction::Setting;
use crate::interface::Interface;

/// A cursor past every column.
const DONE: u8 = 0xFF;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    /// Nothing is known of the panel.
    Lost,
    Idle,
    Sweeping,
}

/// One pass over the pages that had changes when it began. It never turns back, so no part of the
/// screen can starve another, and it is kept between flushes, so that they can stop anywhere.
pub(super) struct Sweep<const CHIPS: usize> {
    phase: Phase,
    page: u8,
    /// For each chip: the next column to look at, and the pages still to visit.
    columns: [u8; CHIPS],
    pages: [u8; CHIPS],
    /// The start lines that go with this sweep's rows. They are sent last, so that rows which
    /// have left the top never show at the bottom.
    start_lines: [u8; CHIPS],
}

impl<const CHIPS: usize> Sweep<CHIPS> {
    pub const LOST: Self = Self {
        phase: Phase::Lost,
        page: 0,
        columns: [0; CHIPS],
        pages: [0; CHIPS],
        start_lines: [0; CHIPS],
    };
}

/// Takes one step from the budget, or ends the flush.
macro_rules! spend {
    ($steps:expr) => {
        match $steps.checked_sub(1) {
            Some(left) => $steps = left,
            None => return Ok(Progress::Pending),
        }
    };
}

impl<I: Interface, const CHIPS: usize> Display<I, CHIPS> {
    pub(super) fn send(&mut self, mut steps: u16) -> Result<Progress, Error<I::Error>> {
        if self.sweep.phase == Phase::Lost {
            if !self.lcd.awake {
                self.lcd.wake()?;
            }
            self.lcd.forget();
            self.mirrors.iter_mut().for_each(|mirror| mirror.mark(0xFF));
        }
        loop {
            let resumed = self.sweep.phase == Phase::Sweeping;
            if !resumed {
                self.begin_sweep();
            }
            loop {
                if self.send_page(&mut steps)? == Progress::Pending {
                    return Ok(Progress::Pending);
                }
                if !self.next_page() {
                    break;
                }
            }
            let power = [self.power as u8; CHIPS];
            for (setting, values) in
                [(Setting::StartLine, self.sweep.start_lines), (Setting::Power, power)]
            {
                let chips = self.lcd.settings.differing(setting, Chips::all(CHIPS), values);
                if !chips.is_empty() {
                    spend!(steps);
                    self.lcd.set(setting, chips, values)?;
                }
            }
            self.mirrors.iter_mut().for_each(Mirror::narrow);
            self.sweep.phase = Phase::Idle;
            if !resumed {
                return Ok(Progress::Done);
            }
        }
    }

    fn begin_sweep(&mut self) {
        self.sweep.phase = Phase::Sweeping;
        for (chip, mirror) in self.mirrors.iter_mut().enumerate() {
            self.sweep.columns[chip] = DONE;
            self.sweep.pages[chip] = core::mem::take(&mut mirror.changed_pages);
            self.sweep.start_lines[chip] = mirror.start_line;
        }
    }

    /// Moves on to a page that is still to be visited: at first the one last written, whose
    /// address a chip has already.
    fn next_page(&mut self) -> bool {
        let sweep = &mut self.sweep;
        let pages = sweep.pages.iter().fold(0, |all, pages| all | pages);
        if pages == 0 {
            return false;
        }
        let mut bit = 1u8 << (sweep.page % 8);
        while pages & bit == 0 {
            (sweep.page, bit) = ((sweep.page + 1) % 8, bit.rotate_left(1));
        }
        for (chip, mirror) in self.mirrors.iter().enumerate() {
            sweep.columns[chip] = if sweep.pages[chip] & bit != 0 { mirror.first() } else { DONE };
            sweep.pages[chip] &= !bit;
        }
        if self.lcd.panel.shares {
            self.pair_twins(bit);
        }
        true
    }

    /// Where neighbours are to hold the same page, each is also sent the other's changes. They
    /// then move in step, and one strobe serves both.
    fn pair_twins(&mut self, bit: u8) {
        let page = usize::from(self.sweep.page % 8);
        for a in 0..CHIPS {
            for b in a + 1..CHIPS {
                let Ok([one, other]) = self.mirrors.get_disjoint_mut([a, b]) else { continue };
                let columns = &mut self.sweep.columns;
                if columns[a] == DONE
                    || columns[b] == DONE
                    || !one.pages[page].iter().eq(&other.pages[page])
                {
                    continue;
                }
                for (ours, theirs) in one.changed.iter_mut().zip(&mut other.changed) {
                    let either = (*ours | *theirs) & bit;
                    *ours |= either;
                    *theirs |= either;
                }
                (columns[a], columns[b]) = (0, 0);
                one.widen(0, 64);
                other.widen(0, 64);
            }
        }
    }

    fn send_page(&mut self, steps: &mut u16) -> Result<Progress, Error<I::Error>> {
        let page = self.sweep.page % 8;
        let bit = 1 << page;
        loop {
            let mut chips = Chips::NONE;
            let mut bytes = [0; CHIPS];
            for (chip, mirror) in self.mirrors.iter().enumerate() {
                let column = &mut self.sweep.columns[chip];
                let is_changed = |column: u8| mirror.changed[usize::from(column % 64)] & bit != 0;
                let from = *column;
                while *column < mirror.end() && !is_changed(*column) {
                    *column += 1;
                }
                if *column >= mirror.end() {
                    continue;
                }
                // Rewriting one unchanged byte takes no more strobes than jumping it, and keeps
                // the chips in step.
                if *column == from + 1 && self.lcd.settings.is(Setting::Column, chip, from) {
                    *column = from;
                }
                chips.insert(chip);
                bytes[chip] = mirror.pages[usize::from(page)][usize::from(*column % 64)];
            }
            if chips.is_empty() {
                return Ok(Progress::Done);
            }
            spend!(*steps);
            let columns = self.sweep.columns;
            if !self.lcd.settings.differing(Setting::Page, chips, [page; CHIPS]).is_empty() {
                self.lcd.set(Setting::Page, chips, [page; CHIPS])?;
            } else if !self.lcd.settings.differing(Setting::Column, chips, columns).is_empty() {
                self.lcd.set(Setting::Column, chips, columns)?;
            } else {
                if !I::ALTERNATE {
                    chips = with_first(chips, bytes, self.lcd.panel.shares);
                }
                for (chip, mirror) in self.mirrors.iter_mut().enumerate() {
                    if chips.has(chip) {
                        mirror.changed[usize::from(columns[chip] % 64)] &= !bit;
                        self.sweep.columns[chip] += 1;
                    }
                }
                self.lcd.write_data(chips, bytes)?;
            }
        }
    }
}

/// The first of `chips`, and the others only if they can share its strobe.
fn with_first<const CHIPS: usize>(chips: Chips, bytes: [u8; CHIPS], shares: bool) -> Chips {
    let first = chips.0.trailing_zeros() as usize % CHIPS;
    let alike = (0..CHIPS).all(|chip| !chips.has(chip) || bytes[chip] == bytes[first]);
    if shares && alike { chips } else { Chips::only(first) }
}

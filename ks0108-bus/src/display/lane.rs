//! One chip's part in a sweep.

use core::mem::replace;

use crate::draw::bit;
use crate::instruction::Setting;
use crate::lcd::{Registers, Transfer};

/// In place of a column, when there is nothing more to look for in a page.
const DONE: u8 = 0xFF;

/// Bounds on a chip's changed bytes.
#[derive(Clone, Copy)]
pub(super) struct Changes {
    pub pages: u8,
    /// The first column, and the one after the last.
    pub first: u8,
    pub end: u8,
}

impl Changes {
    pub const NONE: Self = Self { pages: 0, first: 64, end: 0 };

    #[inline(always)]
    pub fn add(&mut self, pages: u8, first: u8, end: u8) {
        self.pages |= pages;
        if first < self.first {
            self.first = first;
        }
        if end > self.end {
            self.end = end;
        }
    }
}

pub(super) struct Lane {
    pub start_line: u8,
    /// What has changed since the sweep began, and what the sweep has still to visit.
    pub fresh: Changes,
    pub swept: Changes,
    /// Where the run that the chip is being sent ends. Its bytes are not marked as changed.
    run_end: u8,
    /// Where to look for the next run of the open page, or [`DONE`].
    pub next: u8,
}

impl Lane {
    pub const IDLE: Self =
        Self { start_line: 0, fresh: Changes::NONE, swept: Changes::NONE, run_end: 0, next: DONE };

    /// Returns the pages that have changed.
    #[inline(always)]
    pub fn begin_sweep(&mut self) -> u8 {
        // Field by field, since AVR copies whole structs through the stack.
        let Changes { pages, first, end } = self.fresh;
        (self.swept.pages, self.swept.first, self.swept.end) = (pages, first, end);
        (self.fresh.pages, self.fresh.first, self.fresh.end) = (0, 64, 0);
        pages
    }

    /// Gives up the sweep.
    #[inline(always)]
    pub fn stop(&mut self) {
        (self.swept.pages, self.run_end, self.next) = (0, 0, DONE);
    }

    /// What to send next of the open `page`, which holds `bytes`.
    #[inline(always)]
    pub fn step(
        &mut self,
        chip: &mut Registers,
        changed: &mut [u8; 64],
        page: u8,
        bytes: &[u8; 64],
    ) -> Transfer {
        if chip.column >= self.run_end {
            if self.next == DONE {
                return Transfer::NONE;
            }
            let command = self.next_run(chip, changed, page);
            if command.is_some() || chip.column >= self.run_end {
                return command;
            }
        }
        chip.column += 1;
        Transfer::data(bytes[usize::from((chip.column - 1) % 64)])
    }

    /// Takes on the next run, if there is one. Returns the command that the chip needs first.
    #[cfg_attr(target_arch = "avr", inline(never))]
    fn next_run(&mut self, chip: &mut Registers, changed: &mut [u8; 64], page: u8) -> Transfer {
        if chip.page != page {
            chip.page = page;
            return Transfer::command(Setting::Page.opcode() | page);
        }
        let (bit, end) = (bit(page), self.swept.end.min(64));
        let from = replace(&mut self.next, DONE);
        let Some(start) = first_changed(changed, bit, from, end) else { return Transfer::NONE };
        self.run_end = take_run(changed, bit, start, end);
        // The two columns after a run are known to be unchanged.
        if self.run_end + 2 < end {
            self.next = self.run_end + 2;
        }
        // After the last byte of a page the column counts as 64, though the chip has wrapped to 0.
        match replace(&mut chip.column, start) {
            column if column & !64 == start => Transfer::NONE,
            _ => Transfer::command(Setting::Column.opcode() | start),
        }
    }
}

/// The first column in `from..end` that has changed in the page of `bit`.
#[inline(always)]
fn first_changed(changed: &[u8; 64], bit: u8, mut from: u8, end: u8) -> Option<u8> {
    // `Range::find` is slower on AVR.
    while from < end {
        if changed[usize::from(from)] & bit != 0 {
            return Some(from);
        }
        from += 1;
    }
    None
}

/// Unmarks the run of changes that begins at `start`, and returns the column after it.
#[inline(always)]
fn take_run(changed: &mut [u8; 64], bit: u8, start: u8, end: u8) -> u8 {
    let mut rest = changed.get_mut(start.into()..end.into()).unwrap_or_default().iter_mut();
    let mut take = || rest.next().is_some_and(|pages| replace(pages, *pages & !bit) != *pages);
    let mut column = start;
    loop {
        while take() {
            column += 1;
        }
        // A gap of one is bridged: that takes no more strobes, and keeps the chips in step.
        if !take() {
            return column;
        }
        column += 2;
    }
}

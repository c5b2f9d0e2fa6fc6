//! One chip's part in a sweep.

use super::mirror::Mirror;

/// Bounds on a chip's changed bytes.
#[derive(Clone, Copy)]
pub(super) struct Changes {
    pub pages: u8,
    /// The first column, and the one after the last.
    first: u8,
    end: u8,
}

impl Changes {
    const NONE: Self = Self { pages: 0, first: 0, end: 0 };

    #[inline]
    pub fn add(&mut self, pages: u8, first: u8, end: u8) {
        if pages != 0 {
            (self.pages, self.first, self.end) =
                (self.pages | pages, self.first.min(first), self.end.max(end));
        }
    }
}

pub(super) struct Lane {
    pub start_line: u8,
    /// What has changed since the sweep began, and what the sweep has still to visit.
    pub fresh: Changes,
    pub swept: Changes,
    /// The next column of the open page.
    pub at: u8,
    /// What is left of the run that starts there. It is no longer marked as changed.
    pub len: u8,
    /// Where the search for more runs ends, or 0 if there can be none.
    end: u8,
}

impl Lane {
    /// All zeros, which takes the least code. While no page has changed, the bounds do not matter.
    pub const IDLE: Self =
        Self { start_line: 0, fresh: Changes::NONE, swept: Changes::NONE, at: 0, len: 0, end: 0 };

    /// Returns the pages that have changed.
    #[inline]
    pub fn begin_sweep(&mut self) -> u8 {
        // Field by field, since AVR copies whole structs through the stack.
        let Changes { pages, first, end } = self.fresh;
        (self.swept.pages, self.swept.first, self.swept.end) = (pages, first, end);
        (self.fresh.pages, self.fresh.first, self.fresh.end) = (0, 64, 0);
        pages
    }

    /// Gives up the sweep.
    #[inline]
    pub fn stop(&mut self) {
        (self.swept.pages, self.len, self.end) = (0, 0, 0);
    }

    /// Starts on a page that has changes.
    #[inline]
    pub fn open(&mut self, page_bit: u8) {
        self.swept.pages ^= page_bit;
        (self.at, self.end) = (self.swept.first, self.swept.end);
    }

    /// Searches all columns of the open page.
    #[inline]
    pub fn widen(&mut self) {
        (self.swept.first, self.swept.end, self.at, self.end) = (0, 64, 0, 64);
    }

    /// Whether the open page has nothing more for it.
    #[inline]
    pub fn is_done(&self) -> bool {
        self.len | self.end == 0
    }

    /// Takes on the next run, if the last is done and there is one. It goes through gaps of up to
    /// `bridge` unchanged bytes.
    #[inline]
    pub fn refill(&mut self, mirror: &mut Mirror, page_bit: u8, bridge: u8) {
        if self.len == 0 && self.end > 0 {
            self.find_run(mirror, page_bit, bridge);
        }
    }

    #[inline(never)] // Most rounds need no search, and would save the registers for it.
    fn find_run(&mut self, mirror: &mut Mirror, page_bit: u8, bridge: u8) {
        let run = mirror.take_run(page_bit, self.at..self.end, bridge);
        (self.at, self.len) = (run.start, run.end - run.start);
        if run.end + bridge + 1 >= self.end {
            // The columns just after a run are known to be unchanged.
            self.end = 0;
        }
    }
}

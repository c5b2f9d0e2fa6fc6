use crate::draw::Blend;

/// One chip's RAM as it should be, in the chip's own order, and what has yet to be sent.
#[repr(C)]
pub(super) struct Mirror {
    pub start_line: u8,
    /// The pages with changes that no sweep has taken on yet.
    pub changed_pages: u8,
    /// No changed byte lies outside these columns. `first` is stored inverted, so that a blank
    /// mirror is all zeros and takes no flash.
    not_first: u8,
    end: u8,
    /// For each column, the pages in which it has changed.
    pub changed: [u8; 64],
    pub pages: [[u8; 64]; 8],
}

impl Mirror {
    pub const BLANK: Self = Self {
        start_line: 0,
        changed_pages: 0,
        not_first: 0,
        end: 0,
        changed: [0; 64],
        pages: [[0; 64]; 8],
    };

    #[inline]
    pub fn first(&self) -> u8 {
        !self.not_first
    }

    #[inline]
    pub fn end(&self) -> u8 {
        self.end
    }

    /// Notes that `pages` have changes among the columns from `first` to just before `end`.
    #[inline]
    pub fn note(&mut self, pages: u8, first: u8, end: u8) {
        self.changed_pages |= pages;
        self.widen(first, end);
    }

    #[inline]
    pub fn widen(&mut self, first: u8, end: u8) {
        self.not_first = self.not_first.max(!first);
        self.end = self.end.max(end);
    }

    /// Call when a sweep has ended.
    #[inline]
    pub fn narrow(&mut self) {
        if self.changed_pages == 0 {
            (self.not_first, self.end) = (0, 0);
        }
    }

    /// Marks all of `pages` as changed.
    pub fn mark(&mut self, pages: u8) {
        self.changed.iter_mut().for_each(|changed| *changed |= pages);
        self.note(pages, 0, 64);
    }

    /// Draws `ink` into one page, from `column` on.
    #[inline]
    pub fn blend(&mut self, page: u8, column: u8, blend: Blend, ink: &[u8]) {
        let (page, first) = (page % 8, usize::from(column % 64));
        let bit = 1 << page;
        let bytes = self.pages[usize::from(page)][first..].iter_mut();
        let mut any = 0;
        for ((byte, changed), ink) in bytes.zip(&mut self.changed[first..]).zip(ink) {
            let new = blend.apply(*byte, *ink);
            let mark = if new == *byte { 0 } else { bit };
            *byte = new;
            *changed |= mark;
            any |= mark;
        }
        if any != 0 {
            self.note(bit, column, column + ink.len() as u8);
        }
    }
}

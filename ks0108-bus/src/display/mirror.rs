use core::mem::replace;
use core::ops::Range;

use crate::canvas::{Area, Band, Buffer};
use crate::cpu::bit;

/// One chip's RAM as it should be, in the chip's own order, and which bytes have yet to be sent.
#[repr(C)]
pub(super) struct Mirror {
    /// For each column, the pages in which it has changed.
    changed: [u8; 64],
    pages: [[u8; 64]; 8],
    _align_to_words: [usize; 0],
}

impl Mirror {
    pub const BLANK: Self = Self { changed: [0; 64], pages: [[0; 64]; 8], _align_to_words: [] };

    #[inline]
    pub fn page(&self, page: u8) -> &[u8; 64] {
        &self.pages[usize::from(page % 8)]
    }

    /// Marks all of `pages` as changed.
    #[inline]
    pub fn mark(&mut self, pages: u8) {
        self.changed.iter_mut().for_each(|changed| *changed |= pages);
    }

    /// Draws a band on the chip that shows `square` from `start_line` on. Returns the pages in which
    /// anything changes.
    #[inline]
    pub fn draw(&mut self, band: &Band<'_>, square: &Area, start_line: u8) -> u8 {
        let (bytes, marks) = (self.pages.as_flattened_mut(), &mut self.changed);
        Buffer { bytes, stride: 64, covered: square, first_row: start_line, marks }.blend(band)
    }

    /// A column's pixels, with RAM row 0 in bit 0.
    pub fn column(&self, column: u8) -> u64 {
        u64::from_le_bytes(self.pages.each_ref().map(|page| page[usize::from(column % 64)]))
    }

    /// Returns the pages that change.
    pub fn put_column(&mut self, column: u8, pixels: u64) -> u8 {
        let (column, mut changed_pages) = (usize::from(column % 64), 0);
        for (page, (bytes, byte)) in (0..).zip(self.pages.iter_mut().zip(pixels.to_le_bytes())) {
            changed_pages |= if replace(&mut bytes[column], byte) == byte { 0 } else { bit(page) };
        }
        self.changed[column] |= changed_pages;
        changed_pages
    }

    /// Unmarks and returns the first run of changes in `columns`.
    #[inline]
    pub fn take_run(&mut self, page_bit: u8, columns: Range<u8>, bridge: u8) -> Range<u8> {
        crate::cpu::marks::take_run(&mut self.changed, page_bit, columns, bridge)
    }

    /// Where two chips are to hold the same page, has each send the other's changes too. They
    /// then move in step, and one strobe serves both. False if the pages differ.
    #[inline(never)] // The loops need many registers.
    pub fn pair_with(&mut self, other: &mut Self, page: u8) -> bool {
        if !are_alike(self.page(page), other.page(page)) {
            return false;
        }
        for (ours, theirs) in self.changed.iter_mut().zip(&mut other.changed) {
            let either = (*ours | *theirs) & bit(page);
            *ours |= either;
            *theirs |= either;
        }
        true
    }
}

/// Whether two runs agree as far as the shorter goes.
#[inline]
pub(super) fn are_alike(one: &[u8], other: &[u8]) -> bool {
    one.iter().zip(other).all(|(ours, theirs)| ours == theirs)
}

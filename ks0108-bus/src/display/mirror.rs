use core::mem::replace;
use core::ops::Range;

use crate::draw::{Blend, Piece, bit};

/// One chip's RAM as it should be, in the chip's own order, and which bytes have yet to be sent.
#[repr(C)]
pub(super) struct Mirror {
    /// For each column, the pages in which it has changed.
    changed: [u8; 64],
    pages: [[u8; 64]; 8],
}

impl Mirror {
    pub const BLANK: Self = Self { changed: [0; 64], pages: [[0; 64]; 8] };

    #[inline]
    pub fn page(&self, page: u8) -> &[u8; 64] {
        &self.pages[usize::from(page % 8)]
    }

    /// Marks all of `pages` as changed.
    #[inline]
    pub fn mark(&mut self, pages: u8) {
        self.changed.iter_mut().for_each(|changed| *changed |= pages);
    }

    /// Draws a piece on some `rows` of a page. Returns the page's bit if anything changes.
    #[cfg_attr(target_arch = "avr", inline(never))] // The loops need every pointer register.
    pub fn blend(&mut self, piece: &Piece<'_>, page: u8, rows: u8) -> u8 {
        let (blend, bit) = (Blend::new(piece.mode, rows), bit(page));
        let columns = usize::from(piece.left)..usize::from(piece.right);
        let Some(changed) = self.changed.get_mut(columns.clone()) else { return 0 };
        let Some(bytes) = self.pages[usize::from(page % 8)].get_mut(columns) else { return 0 };
        let mut changed_page = 0;
        let mut put = |byte: &mut u8, changed: &mut u8, ink| {
            let flips = blend.flips(*byte, ink);
            // AVR gains by skipping the stores. Other CPUs do many bytes at once if none is skipped.
            if flips != 0 || !cfg!(target_arch = "avr") {
                let mark = if flips == 0 { 0 } else { bit };
                *byte ^= flips;
                *changed |= mark;
                changed_page |= mark;
            }
        };
        let columns = bytes.iter_mut().zip(changed);
        match &*piece.ink {
            [] => columns.for_each(|(byte, changed)| put(byte, changed, 0xFF)),
            ink => columns.zip(ink).for_each(|((byte, changed), ink)| put(byte, changed, *ink)),
        }
        changed_page
    }

    /// A column's pixels, with RAM row 0 in bit 0.
    pub fn column(&self, column: u8) -> u64 {
        u64::from_le_bytes(self.pages.each_ref().map(|page| page[usize::from(column % 64)]))
    }

    /// Returns the pages that change.
    pub fn put_column(&mut self, column: u8, pixels: u64) -> u8 {
        let (column, mut changed_pages) = (usize::from(column % 64), 0);
        for (page, byte) in self.pages.iter_mut().zip(pixels.to_le_bytes()).rev() {
            changed_pages = changed_pages << 1 | u8::from(replace(&mut page[column], byte) != byte);
        }
        self.changed[column] |= changed_pages;
        changed_pages
    }

    /// The first of `columns` that has changed, or their end.
    #[inline]
    pub fn first_change(&self, page_bit: u8, columns: Range<u8>) -> u8 {
        let (mut column, end) = (columns.start, columns.end.min(64));
        // `Range::find` is slower on AVR.
        while column < end && self.changed[usize::from(column)] & page_bit == 0 {
            column += 1;
        }
        column
    }

    /// Unmarks the run of changes that `columns` begin with, and returns the column after it.
    #[inline]
    pub fn take_run(&mut self, page_bit: u8, columns: Range<u8>) -> u8 {
        let mut end = columns.start;
        let Some(rest) = self.changed.get_mut(end.into()..columns.end.into()) else { return end };
        let mut rest = rest.iter_mut();
        let mut take =
            || rest.next().is_some_and(|pages| replace(pages, *pages & !page_bit) != *pages);
        loop {
            while take() {
                end += 1;
            }
            // A gap of one is bridged: a command to skip it would take a strobe too.
            if !take() {
                return end;
            }
            end += 2;
        }
    }

    /// Marks a run as changed again.
    pub fn put_back(&mut self, page_bit: u8, run: Range<u8>) {
        run.for_each(|column| self.changed[usize::from(column % 64)] |= page_bit);
    }

    /// Where two chips are to hold the same page, has each send the other's changes too. They
    /// then move in step, and one strobe serves both. False if the pages differ.
    #[cfg_attr(target_arch = "avr", inline(never))] // The loops need every pointer register.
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

use super::piece::Piece;
use crate::draw::{Blend, bit};

/// One chip's RAM as it should be, in the chip's own order, and which bytes have yet to be sent.
#[repr(C)]
pub(super) struct Mirror {
    /// For each column, the pages in which it has changed.
    pub changed: [u8; 64],
    pub pages: [[u8; 64]; 8],
}

impl Mirror {
    pub const BLANK: Self = Self { changed: [0; 64], pages: [[0; 64]; 8] };

    /// Marks all of `pages` as changed.
    pub fn mark(&mut self, pages: u8) {
        self.changed.iter_mut().for_each(|changed| *changed |= pages);
    }

    /// Draws a piece that is all ink on some `rows` of a page. Returns the page's bit if that
    /// changes anything.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub fn fill(&mut self, piece: &Piece<'_>, page: u8, rows: u8) -> u8 {
        let blend = Blend::new(piece.mode, rows);
        self.flip(piece, page, core::iter::repeat(0), |old, _| blend.under_ink(old))
    }

    /// Like [`Self::fill`], for a piece that has ink.
    #[cfg_attr(target_arch = "avr", inline(never))]
    pub fn draw(&mut self, piece: &Piece<'_>, page: u8, rows: u8) -> u8 {
        let blend = Blend::new(piece.mode, rows);
        let ink = piece.ink.as_deref().unwrap_or_default().iter().copied();
        if piece.mode.is_opaque() {
            self.flip(piece, page, ink, |old, ink| blend.opaque(old, ink))
        } else {
            self.flip(piece, page, ink, |old, ink| blend.under_ink(old) & ink)
        }
    }

    /// Inverts the pixels that `flips` names, given a byte and its ink.
    #[inline(always)]
    fn flip(
        &mut self,
        piece: &Piece<'_>,
        page: u8,
        ink: impl Iterator<Item = u8>,
        flips: impl Fn(u8, u8) -> u8,
    ) -> u8 {
        let (left, bit) = (piece.left % 64, bit(page));
        let columns = usize::from(left)..usize::from(left + piece.width.min(64 - left));
        let bytes = self.pages[usize::from(page % 8)].get_mut(columns.clone());
        let (Some(bytes), Some(changed)) = (bytes, self.changed.get_mut(columns)) else { return 0 };
        let mut changed_page = 0;
        for ((byte, changed), ink) in bytes.iter_mut().zip(changed).zip(ink) {
            let flips = flips(*byte, ink);
            // AVR gains by skipping the stores. Other CPUs do many bytes at once if none is skipped.
            if flips != 0 || !cfg!(target_arch = "avr") {
                let mark = if flips == 0 { 0 } else { bit };
                *byte ^= flips;
                *changed |= mark;
                changed_page |= mark;
            }
        }
        changed_page
    }

    /// Where two chips are to hold the same page, has each send the other's changes too. They
    /// then move in step, and one strobe serves both. False if the pages differ.
    #[inline]
    pub fn pair_with(&mut self, other: &mut Self, page: u8, bit: u8) -> bool {
        let page = usize::from(page % 8);
        if !self.pages[page].iter().zip(&other.pages[page]).all(|(ours, theirs)| ours == theirs) {
            return false;
        }
        for (ours, theirs) in self.changed.iter_mut().zip(&mut other.changed) {
            let either = (*ours | *theirs) & bit;
            *ours |= either;
            *theirs |= either;
        }
        true
    }
}

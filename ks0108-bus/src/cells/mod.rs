//! Copies glyphs of one width from flash, side by side.

#[cfg_attr(target_arch = "avr", path = "avr.rs")]
#[cfg_attr(not(target_arch = "avr"), path = "portable.rs")]
mod cpu;

use crate::Flash;

/// A table of cells: one that stands for any other ASCII, and then those of a run of codes.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Cells {
    /// The table lies in these bytes, from `start` on.
    pub bytes: Flash,
    pub start: usize,
    /// At least 1.
    pub width: u8,
    /// The run is printable ASCII.
    pub first: u8,
    pub count: u8,
}

#[doc(hidden)]
impl Cells {
    /// Copies the cells of `codes` into `columns` from column `x` on, which may lie before them.
    ///
    /// It stops at a tab, a line break, what is not ASCII, and a cell that is cut off on the right.
    /// Returns the codes from there on, and moves `x` there.
    #[inline(always)] // Passing all this would take longer than a short text does.
    pub fn copy<'a>(self, codes: &'a [u8], x: &mut i16, columns: &mut [u8]) -> &'a [u8] {
        cpu::copy(self, codes, x, columns)
    }
}

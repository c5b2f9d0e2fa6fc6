use core::ops::Range;

use super::{Area, Band, Mode, bit};
use crate::loops;

/// The part of a band that one chip shows, with rows and columns counted from that chip's corner.
/// Below this, all geometry fits in bytes.
pub(crate) struct Piece<'a> {
    pub left: u8,
    pub right: u8,
    pub top: u8,
    pub bottom: u8,
    /// The row of bit 0 of the ink, modulo 8.
    pub phase: u8,
    pub mode: Mode,
    /// A byte for each column, and maybe more. Without any, all of the piece is ink.
    pub ink: &'a mut [u8],
}

impl<'a> Piece<'a> {
    /// For the chip that drives `tile`.
    #[inline(always)] // Returning it would take a copy.
    pub fn of(band: &'a mut Band<'_>, tile: Area) -> Option<Self> {
        let (top, bottom) = overlap(band.area.top - tile.top, band.area.bottom - tile.top)?;
        let before = band.area.left - tile.left;
        let (left, right) = overlap(before, band.area.right - tile.left)?;
        let ink = match &mut band.ink {
            Some(ink) => ink.get_mut((i16::from(left) - before) as usize..)?,
            None => &mut [],
        };
        Some(Self { left, right, top, bottom, phase: band.y as u8, mode: band.mode, ink })
    }

    /// The ink of its own columns.
    #[inline]
    pub fn own_ink(&mut self) -> Option<&mut [u8]> {
        self.ink.get_mut(..usize::from(self.right.wrapping_sub(self.left)))
    }

    /// Moves it to where a chip's start line puts its rows.
    #[inline]
    pub fn shift(&mut self, start_line: u8) {
        (self.top, self.bottom) = (self.top + start_line, self.bottom + start_line);
        // Rotated, each row of ink is in the right bit for whichever page it lands in.
        if let rows @ 1.. = self.phase.wrapping_add(start_line) % 8
            && let Some(ink) = self.own_ink()
        {
            loops::rotate(ink, rows);
        }
    }
}

/// Takes off the page that `rows` start in. Returns that page, and which of its rows those were.
#[inline(always)] // A few instructions.
pub(crate) fn next_page(rows: &mut Range<u8>) -> Option<(u8, u8)> {
    let Range { start, end } = *rows;
    if start >= end {
        return None;
    }
    rows.start = (start | 7) + 1;
    let below = if rows.start > end { bit(end) } else { 0 };
    Some((start / 8 % 8, below.wrapping_sub(bit(start))))
}

/// The start and end of what lies in `0..64`.
#[inline(always)] // A few instructions.
fn overlap(start: i16, end: i16) -> Option<(u8, u8)> {
    let (start, end) = (within_chip(start), within_chip(end));
    (start < end).then_some((start, end))
}

#[inline(always)] // A few instructions.
fn within_chip(edge: i16) -> u8 {
    match edge {
        ..0 => 0,
        0..64 => edge as u8,
        64.. => 64,
    }
}

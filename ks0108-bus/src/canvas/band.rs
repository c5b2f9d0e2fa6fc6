use super::{Area, Blend, LIMIT, Marks, Mode};
use crate::cpu::bit;

/// Pixels on their way to a [`Canvas`](super::Canvas): eight rows of ink, or a solid area.
#[derive(Clone, Copy, Debug)]
pub struct Band<'a> {
    pub(crate) area: Area,
    /// The row of bit 0 of the ink. It need not be on a page boundary.
    pub(crate) y: i16,
    pub(crate) mode: Mode,
    /// A byte for each column from the area's left edge on. Without any, all of the area is ink.
    pub(crate) ink: Option<&'a [u8]>,
}

impl<'a> Band<'a> {
    /// A byte of `ink` for each column from `x` on, with bit 0 in row `y`.
    #[inline]
    pub fn new(x: i16, y: i16, ink: &'a [u8], mode: Mode) -> Self {
        let right = x.saturating_add(ink.len().min(LIMIT as usize) as i16);
        let area = Area { left: x, top: y, right, bottom: y.saturating_add(8) };
        Self { area, y, mode, ink: Some(ink) }
    }

    /// An area that is all ink.
    #[inline]
    pub const fn solid(area: Area, mode: Mode) -> Self {
        Self { area, y: 0, mode, ink: None }
    }

    /// The pixels that it covers. Any of them may be off the canvas.
    #[inline]
    pub const fn area(&self) -> Area {
        self.area
    }

    /// The part of it that lies in `clip`.
    #[inline]
    #[must_use]
    pub fn clipped(&self, clip: Area) -> Self {
        let area = self.area.intersection(clip);
        let hidden = area.left.wrapping_sub(self.area.left) as usize;
        Self { area, ink: self.ink.map(|ink| ink.get(hidden..).unwrap_or_default()), ..*self }
    }

    /// The band further to the right and down.
    #[inline]
    #[must_use]
    pub const fn moved(&self, columns: i16, rows: i16) -> Self {
        Self { area: self.area.moved(columns, rows), y: self.y.wrapping_add(rows), ..*self }
    }

    /// Blends it into a picture that covers an area, and is stored as a
    /// [`Frame`](crate::Frame) is: page after page, each from left to right, with bit 0 on top.
    pub fn apply(&self, picture: &mut [u8], covered: Area) {
        let band = self.clipped(covered);
        // Moving could wrap edges round that have crossed far off the picture.
        if band.area.is_empty() {
            return;
        }
        let band = band.moved(covered.left.wrapping_neg(), covered.top.wrapping_neg());
        for y in band.page_tops() {
            let page = (y as usize / 8).wrapping_mul(covered.width() as usize);
            let bytes = picture.get_mut(page.wrapping_add(band.area.left as usize)..);
            band.blend_page(y, bytes.unwrap_or_default(), &mut Marks::none());
        }
    }

    /// How its ink combines with what is there.
    #[inline]
    pub const fn mode(&self) -> Mode {
        self.mode
    }

    /// Its ink in the eight rows from `y` down in column `x`, with row `y` in bit 0. With the
    /// [`mode`](Self::mode), this serves a canvas that [`apply`](Self::apply) does not.
    pub fn ink(&self, x: i16, y: i16) -> u8 {
        let is_covered = (self.area.left..self.area.right).contains(&x);
        let rows = if is_covered { self.area.rows_from(y) } else { 0 };
        self.ink_at(x).rotate_left(self.y.wrapping_sub(y) as u32 % 8) & rows
    }

    /// The ink of a column that it covers.
    #[inline]
    pub(crate) fn ink_at(&self, x: i16) -> u8 {
        let index = x.wrapping_sub(self.area.left) as usize;
        self.ink.and_then(|ink| ink.get(index)).map_or(0xFF, |ink| *ink)
    }

    /// The first rows of the pages that it touches.
    #[inline]
    pub(crate) fn page_tops(&self) -> impl Iterator<Item = i16> + use<> {
        let Area { top, bottom, .. } = self.area;
        let end = if self.area.is_empty() { top >> 3 } else { ((bottom - 1) >> 3) + 1 };
        (top >> 3..end).map(|page| page << 3)
    }

    /// Blends it into the page that starts at row `y`, whose `bytes` start at its left edge.
    pub(crate) fn blend_page(&self, y: i16, bytes: &mut [u8], marks: &mut Marks<'_>) {
        let width = bytes.len().min(self.area.width() as usize);
        let bytes = bytes.get_mut(..width).unwrap_or_default();
        let blend = Blend::new(self.mode, self.area.rows_from(y));
        match self.ink {
            None => blend.solid(bytes, marks),
            Some(ink) => blend.ink(bytes, ink, bit(self.y as u8), marks),
        }
    }
}

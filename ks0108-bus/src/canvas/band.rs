use super::{Area, Buffer, LIMIT, Mode};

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
        Buffer::new(picture, covered.width() as usize, &covered).blend(self);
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
}

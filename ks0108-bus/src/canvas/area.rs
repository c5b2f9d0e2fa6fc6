use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

use crate::cpu::bit;

/// Coordinates are kept within ±`LIMIT`, so that adding or subtracting two of them fits an `i16`,
/// which an 8-bit CPU handles several times faster than an `i32`.
pub const LIMIT: i16 = 16_000;

/// Narrows a coordinate. One that is off the screen stays off it.
#[inline]
pub const fn coordinate(value: i32) -> i16 {
    if value < -LIMIT as i32 {
        -LIMIT
    } else if value > LIMIT as i32 {
        LIMIT
    } else {
        value as i16
    }
}

/// A rectangle by its edges, which lie within ±[`LIMIT`]. Beyond that, sizes wrap round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Area {
    /// The first column.
    pub left: i16,
    /// The first row.
    pub top: i16,
    /// The column after the last.
    pub right: i16,
    /// The row after the last.
    pub bottom: i16,
}

impl Area {
    /// All that can be drawn on any surface.
    pub const EVERYWHERE: Self = Self { left: -LIMIT, top: -LIMIT, right: LIMIT, bottom: LIMIT };

    /// The part of `rectangle` that lies within the limits.
    #[inline]
    pub const fn of(rectangle: Rectangle) -> Self {
        let Rectangle { top_left: Point { x, y }, size } = rectangle;
        Self {
            left: coordinate(x),
            top: coordinate(y),
            right: coordinate(x.saturating_add_unsigned(size.width)),
            bottom: coordinate(y.saturating_add_unsigned(size.height)),
        }
    }

    /// With each edge within the limits, which those of an area made by hand need not be.
    #[inline]
    pub(crate) const fn limited(self) -> Self {
        Self {
            left: coordinate(self.left as i32),
            top: coordinate(self.top as i32),
            right: coordinate(self.right as i32),
            bottom: coordinate(self.bottom as i32),
        }
    }

    /// The same pixels, by corner and size.
    #[inline]
    pub const fn rectangle(self) -> Rectangle {
        let size = Size::new(self.width() as u16 as u32, self.height() as u16 as u32);
        Rectangle::new(Point::new(self.left as i32, self.top as i32), size)
    }

    /// The number of columns, which is 0 if the edges have crossed.
    #[inline]
    pub const fn width(self) -> i16 {
        if self.right > self.left { self.right.wrapping_sub(self.left) } else { 0 }
    }

    /// The number of rows, which is 0 if the edges have crossed.
    #[inline]
    pub const fn height(self) -> i16 {
        if self.bottom > self.top { self.bottom.wrapping_sub(self.top) } else { 0 }
    }

    /// Whether it has no pixels.
    #[inline]
    pub const fn is_empty(self) -> bool {
        self.right <= self.left || self.bottom <= self.top
    }

    /// The pixels that lie in both.
    #[inline]
    #[must_use]
    pub fn intersection(mut self, other: Self) -> Self {
        self.clip(&other);
        self
    }

    #[inline(never)] // It has many callers.
    pub(crate) fn clip(&mut self, other: &Self) {
        (self.left, self.right) = (self.left.max(other.left), self.right.min(other.right));
        (self.top, self.bottom) = (self.top.max(other.top), self.bottom.min(other.bottom));
    }

    /// The area further to the right and down.
    #[inline]
    #[must_use]
    pub const fn moved(self, columns: i16, rows: i16) -> Self {
        Self {
            left: self.left.wrapping_add(columns),
            top: self.top.wrapping_add(rows),
            right: self.right.wrapping_add(columns),
            bottom: self.bottom.wrapping_add(rows),
        }
    }

    /// Which of the eight rows from `y` down lie in the area, with row `y` in bit 0.
    #[inline]
    pub fn rows_from(self, y: i16) -> u8 {
        rows_above(self.bottom.wrapping_sub(y)) & !rows_above(self.top.wrapping_sub(y))
    }
}

#[inline]
fn rows_above(row: i16) -> u8 {
    match row {
        ..=0 => 0,
        1..8 => bit(row as u8) - 1,
        8.. => 0xFF,
    }
}

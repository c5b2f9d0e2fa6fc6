use embedded_graphics_core::geometry::{Point, Size};
use embedded_graphics_core::primitives::Rectangle;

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

/// A rectangle by its edges. `right` and `bottom` lie just outside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[doc(hidden)]
pub struct Area {
    pub left: i16,
    pub top: i16,
    pub right: i16,
    pub bottom: i16,
}

#[doc(hidden)]
impl Area {
    pub const EVERYWHERE: Self = Self { left: -LIMIT, top: -LIMIT, right: LIMIT, bottom: LIMIT };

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

    #[inline]
    pub const fn rectangle(self) -> Rectangle {
        let size = Size::new(self.width() as u32, self.height() as u32);
        Rectangle::new(Point::new(self.left as i32, self.top as i32), size)
    }

    #[inline]
    pub const fn width(self) -> i16 {
        if self.right > self.left { self.right - self.left } else { 0 }
    }

    #[inline]
    pub const fn height(self) -> i16 {
        if self.bottom > self.top { self.bottom - self.top } else { 0 }
    }

    #[inline]
    pub const fn is_empty(self) -> bool {
        self.right <= self.left || self.bottom <= self.top
    }

    #[inline]
    #[must_use]
    pub fn intersection(self, other: Self) -> Self {
        Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        }
    }

    /// Which of the eight rows from `y` down lie in the area.
    #[inline]
    pub fn rows_from(self, y: i16) -> u8 {
        rows_above(self.bottom - y) & !rows_above(self.top - y)
    }
}

/// `1 << (index % 8)`. AVR shifts one place at a time, so there it is looked up.
#[inline(always)]
pub const fn bit(index: u8) -> u8 {
    if cfg!(target_arch = "avr") {
        const BITS: &[u8; 8] = &[1, 2, 4, 8, 16, 32, 64, 128];
        BITS[index as usize % 8]
    } else {
        1 << (index % 8)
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

//! Turns values into pixels, exactly, and without dividing once it is set up.

use core::ops::RangeInclusive;

/// Maps a range onto the positions `0..=length`, to the nearest, and stands at one of them.
///
/// It walks from position to position as Bresenham's line does, so a small change is a few
/// additions: an 8-bit CPU takes longer over one division than over sending a byte.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scale {
    start: i32,
    end: i32,
    reversed: bool,
    length: u16,
    /// The values that one position stands for.
    stride: Mixed,
    position: u16,
    /// The greatest distance from `start` that is still shown at `position`.
    limit: Mixed,
}

/// `whole + part / length`.
#[derive(Clone, Copy, Debug)]
struct Mixed {
    whole: u32,
    part: u16,
}

impl Mixed {
    #[inline]
    const fn of(numerator: u32, length: u16) -> Self {
        let length = if length == 0 { 1 } else { length as u32 };
        Self { whole: numerator / length, part: (numerator % length) as u16 }
    }

    // The limit of the last position may wrap. It is never compared, and `minus` undoes it.
    #[inline(always)]
    const fn plus(self, other: Self, length: u16) -> Self {
        let (whole, part) = (self.whole.wrapping_add(other.whole), self.part + other.part);
        if part < length {
            Self { whole, part }
        } else {
            Self { whole: whole.wrapping_add(1), part: part - length }
        }
    }

    #[inline(always)]
    const fn minus(self, other: Self, length: u16) -> Self {
        let whole = self.whole.wrapping_sub(other.whole);
        if self.part >= other.part {
            Self { whole, part: self.part - other.part }
        } else {
            Self { whole: whole.wrapping_sub(1), part: self.part + length - other.part }
        }
    }
}

impl Scale {
    /// A scale that stands at 0. `length` is not negative.
    #[inline]
    pub const fn new(range: RangeInclusive<i32>, length: i16) -> Self {
        let (start, end, length) = (*range.start(), *range.end(), length as u16);
        let span = start.abs_diff(end);
        // No value leaves position 0 of an empty range.
        let limit =
            if span == 0 { Mixed::of(u32::MAX, 1) } else { Mixed::of((span - 1) / 2, length) };
        let stride = Mixed::of(span, length);
        Self { start, end, reversed: end < start, length, stride, position: 0, limit }
    }

    #[inline]
    pub const fn range(&self) -> RangeInclusive<i32> {
        self.start..=self.end
    }

    #[inline]
    pub const fn position(&self) -> i16 {
        self.position as i16
    }

    /// Where `value` would be shown.
    pub const fn position_of(mut self, value: i32) -> i16 {
        self.seek(value);
        self.position()
    }

    /// Goes to where `value` is shown.
    #[inline]
    pub const fn seek(&mut self, value: i32) {
        let distance = self.distance(value);
        loop {
            if self.position < self.length && distance > self.limit.whole {
                self.limit = self.limit.plus(self.stride, self.length);
                self.position += 1;
                continue;
            }
            let below = self.limit.minus(self.stride, self.length);
            if self.position == 0 || distance > below.whole {
                return;
            }
            (self.limit, self.position) = (below, self.position - 1);
        }
    }

    /// How far `value` is past the start. Beyond the end, `seek` stops by itself.
    #[inline(always)]
    const fn distance(&self, value: i32) -> u32 {
        let (low, high) = if self.reversed { (value, self.start) } else { (self.start, value) };
        if high > low { high.wrapping_sub(low) as u32 } else { 0 }
    }
}

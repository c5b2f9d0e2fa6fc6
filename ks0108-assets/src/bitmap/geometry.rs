//! Sizes and rectangles, in pixels.

use std::fmt;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Size {
    pub width: usize,
    pub height: usize,
}

impl Size {
    pub const fn new(width: usize, height: usize) -> Self {
        Self { width, height }
    }

    pub fn area(self) -> usize {
        self.width.saturating_mul(self.height)
    }

    /// Every column and row, in reading order.
    pub fn points(self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.area()).map(move |at| (at % self.width, at / self.width))
    }

    /// The index of the pixel under the middle of one of a copy that has another size.
    pub fn under(self, (x, y): (usize, usize), copy: Self) -> usize {
        let middle = |at: usize, own: usize, other: usize| {
            ((2 * at as u64 + 1) * own as u64 / (2 * other as u64)) as usize
        };
        middle(y, self.height, copy.height) * self.width + middle(x, self.width, copy.width)
    }

    /// The smallest rectangle round the points that `count`.
    pub fn bounds(self, counts: impl Fn(usize, usize) -> bool) -> Option<Rect> {
        let points = self.points().filter(|&(x, y)| counts(x, y));
        points.map(|(x, y)| Rect { x, y, size: Self::new(1, 1) }).reduce(Rect::union)
    }

    pub fn times(self, factor: usize) -> Self {
        Self::new(self.width * factor, self.height * factor)
    }

    pub fn fits(self, room: Self) -> bool {
        self.width <= room.width && self.height <= room.height
    }

    pub fn at_width(self, width: usize) -> Self {
        Self::new(width, scale(self.height, width, self.width))
    }

    pub fn at_height(self, height: usize) -> Self {
        Self::new(scale(self.width, height, self.height), height)
    }
}

/// To the nearest pixel, but never to nothing.
pub(super) fn scale(length: usize, times: usize, over: usize) -> usize {
    let scaled = (length as u64 * times as u64 + over as u64 / 2) / over as u64;
    usize::try_from(scaled).unwrap_or(usize::MAX).max(1)
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}x{}", self.width, self.height)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Rect {
    pub x: usize,
    pub y: usize,
    pub size: Size,
}

impl Rect {
    pub fn union(self, other: Self) -> Self {
        let (x, y) = (self.x.min(other.x), self.y.min(other.y));
        let right = (self.x + self.size.width).max(other.x + other.size.width);
        let bottom = (self.y + self.size.height).max(other.y + other.size.height);
        Self { x, y, size: Size::new(right - x, bottom - y) }
    }

    /// What covers the same part of a picture that is scaled `from` one size `to` another.
    pub fn scaled(self, from: Size, to: Size) -> Self {
        let span = |start: usize, length: usize, from: usize, to: usize| {
            let (from, to) = (from as u64, to as u64);
            let first = start as u64 * to / from;
            (first as usize, (((start + length) as u64 * to).div_ceil(from) - first) as usize)
        };
        let (x, width) = span(self.x, self.size.width, from.width, to.width);
        let (y, height) = span(self.y, self.size.height, from.height, to.height);
        Self { x, y, size: Size::new(width, height) }
    }
}

use crate::gauge::scale::Scale;

/// Stands at the position that [`Scale::position`] gives for a value.
///
/// It walks from position to position as Bresenham's line does, so the small change of one update
/// is a few additions.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cursor {
    pub position: i16,
    full: u16,
    /// The values that one position stands for.
    stride: Mixed,
    /// The greatest distance from the scale's start that is still shown at `position`.
    limit: Mixed,
}

/// `whole + part / full`.
#[derive(Clone, Copy, Debug)]
struct Mixed {
    whole: u32,
    part: u16,
}

impl Mixed {
    #[inline]
    const fn of(numerator: u32, full: u16) -> Self {
        let full = if full == 0 { 1 } else { full as u32 };
        Self { whole: numerator / full, part: (numerator % full) as u16 }
    }

    // The limit of the last position may wrap. It is never compared, and `minus` undoes it.
    #[inline]
    const fn plus(self, other: Self, full: u16) -> Self {
        let (whole, part) = (self.whole.wrapping_add(other.whole), self.part + other.part);
        if part < full {
            Self { whole, part }
        } else {
            Self { whole: whole.wrapping_add(1), part: part - full }
        }
    }

    #[inline]
    const fn minus(self, other: Self, full: u16) -> Self {
        let whole = self.whole.wrapping_sub(other.whole);
        if self.part >= other.part {
            Self { whole, part: self.part - other.part }
        } else {
            Self { whole: whole.wrapping_sub(1), part: self.part + full - other.part }
        }
    }
}

impl Cursor {
    /// Stands at the first of the positions `0..=full`.
    #[inline]
    pub const fn new(scale: &Scale, full: i16) -> Self {
        // No value leaves position 0 of an empty range.
        let (span, full) = (scale.span(), if scale.span() == 0 { 0 } else { full as u16 });
        let limit = Mixed::of(span.saturating_sub(1) / 2, full);
        Self { position: 0, full, stride: Mixed::of(span, full), limit }
    }

    pub const fn seek(&mut self, &Scale { start, end }: &Scale, value: i32) {
        let (low, high) = if end < start { (value, start) } else { (start, value) };
        let distance = if high > low { high.wrapping_sub(low) as u32 } else { 0 };
        while (self.position as u16) < self.full && distance > self.limit.whole {
            self.limit = self.limit.plus(self.stride, self.full);
            self.position += 1;
        }
        while self.position > 0 {
            let below = self.limit.minus(self.stride, self.full);
            if distance > below.whole {
                return;
            }
            (self.limit, self.position) = (below, self.position - 1);
        }
    }
}

//! Turns values into pixels, exactly and without dividing.

use core::num::NonZero;
use core::ops::RangeInclusive;

/// The values at which a gauge is empty and full.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scale {
    pub start: i32,
    pub end: i32,
}

impl Scale {
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        Self { start: *range.start(), end: *range.end() }
    }

    pub const fn range(&self) -> RangeInclusive<i32> {
        self.start..=self.end
    }

    pub const fn span(&self) -> u32 {
        self.start.abs_diff(self.end)
    }

    /// The nearest of the positions `0..=length` to `value`.
    pub const fn position(&self, value: i32, length: i16) -> i16 {
        let Self { start, end } = *self;
        let (low, value, high) =
            if start <= end { (start, value, end) } else { (!start, !value, !end) };
        if value <= low {
            return 0;
        }
        let value = if value < high { value } else { high };
        share(value.wrapping_sub(low) as u32, high.wrapping_sub(low) as u32, length)
    }
}

/// `length * part / whole` to the nearest, with halves rounded up. `part` is at most `whole`, and
/// `length` is not negative.
///
/// It multiplies a bit of `length` at a time, and carries each `whole` out of the product as it
/// arises. That needs no 64 bits, and on a CPU with no divider it is smaller than a division.
pub(super) const fn share(part: u32, whole: u32, length: i16) -> i16 {
    if part == 0 {
        return 0;
    }
    let (length, mut bit) = (length as u16, 1);
    while bit <= length >> 1 {
        bit <<= 1;
    }
    // The product so far is `units * whole + rest`.
    let (mut units, mut rest) = (0, 0);
    while bit != 0 {
        (units, rest) = add(2 * units, rest, rest, whole);
        if length & bit != 0 {
            (units, rest) = add(units, rest, part, whole);
        }
        bit >>= 1;
    }
    units + (rest >= whole - whole / 2) as i16
}

#[inline]
const fn add(units: i16, rest: u32, more: u32, whole: u32) -> (i16, u32) {
    let room = whole - more;
    if rest < room { (units, rest + more) } else { (units + 1, rest - room) }
}

/// Turns a position out of `from` into one out of `to`.
pub(super) const fn rescale(position: i16, from: i16, to: i16) -> i16 {
    if from == to { position } else { share(position as u32, from as u32, to) }
}

/// How far `value` lies below a multiple of `step`.
pub(super) fn to_next_step(value: i32, step: NonZero<u32>) -> u32 {
    let past = value.unsigned_abs() % step;
    if value < 0 || past == 0 { past } else { step.get() - past }
}

#[test]
fn a_share_is_that_of_exact_division() {
    for whole in (1..40).chain([255, 65_537, u32::MAX - 1, u32::MAX]) {
        for part in [0, 1, whole / 3, whole / 2, whole - 1, whole] {
            for length in (0..300).chain([32_001, i16::MAX]) {
                let exact = (2 * length as u64 * u64::from(part) + u64::from(whole))
                    / (2 * u64::from(whole));
                assert_eq!(share(part, whole, length) as u64, exact, "{length} * {part} / {whole}");
            }
        }
    }
}

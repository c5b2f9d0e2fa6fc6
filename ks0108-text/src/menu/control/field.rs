//! One number of a row that is edited a piece at a time.

use core::ops::RangeInclusive;

use super::steps::{Keystroke, Stepping};
use crate::menu::key::Way;

/// The limits of a number, and how it is written and edited: for [`Row::digits`],
/// [`Row::fields`] and a [`DigitEditor`].
///
/// ```
/// use ks0108_text::menu::Field;
///
/// /// From 0.000 V to 60.000 V, in millivolts.
/// const VOLTS: Field = Field::new(0..=60_000).decimals(3).unit(" V");
/// ```
///
/// [`Row::digits`]: crate::menu::Row::digits
/// [`Row::fields`]: crate::menu::Row::fields
/// [`DigitEditor`]: crate::menu::DigitEditor
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Field<'a> {
    pub(super) steps: Stepping,
    pub(super) unit: &'a str,
    /// How many digits the cursor stops on, which is none unless it is edited by digit.
    places: u8,
    /// The digits of the widest value.
    widest: u8,
    is_signed: bool,
    decimals: u8,
    padded_to: u8,
    point: u8,
}

/// The piece of a field that keys change.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum FieldPiece {
    Whole,
    Sign,
    /// By its power of ten.
    Digit(u8),
}

impl<'a> Field<'a> {
    /// A whole number in `range`, which moves in steps of one.
    pub const fn new(range: RangeInclusive<i32>) -> Self {
        let (start, end) = (*range.start(), *range.end());
        let (first, last) = (digit_count(start.unsigned_abs()), digit_count(end.unsigned_abs()));
        let widest = if first > last { first } else { last };
        Self { widest, is_signed: start < 0 || end < 0, ..Self::stepped(Stepping::new(&range)) }
    }

    /// A field that is never edited by digit.
    pub(super) const fn stepped(steps: Stepping) -> Self {
        let (places, widest, decimals, padded_to) = (0, 1, 0, 1);
        Self { steps, unit: "", places, widest, is_signed: false, decimals, padded_to, point: b'.' }
    }

    /// Puts a point before the last `count` digits, so that 215 with one decimal reads `21.5`.
    pub const fn decimals(self, count: u8) -> Self {
        Self { decimals: count, ..self }
    }

    /// Writes a comma for the point.
    pub const fn decimal_comma(self) -> Self {
        Self { point: b',', ..self }
    }

    /// Pads with zeros to `count` digits before the point, as in `07`.
    pub const fn digits(self, count: u8) -> Self {
        Self { padded_to: count, ..self }
    }

    /// Text to follow the number.
    pub const fn unit(self, unit: &'a str) -> Self {
        Self { unit, ..self }
    }

    /// Sets how far a key moves it: 1 at first, and at the least. An edit by digit ignores this.
    pub const fn step(mut self, size: u32) -> Self {
        self.steps.set_size(size);
        self
    }

    /// Makes it go round from one end of its range to the other. An edit by digit ignores this.
    pub const fn wrap(mut self) -> Self {
        self.steps.go_round();
        self
    }

    /// Makes the cursor stop on its sign and on each digit, among other fields.
    pub const fn by_digit(self) -> Self {
        Self { places: self.widest, ..self }
    }

    /// The place where the cursor comes in from the left. It leaves at 0.
    pub(super) const fn first_place(&self) -> u8 {
        if self.is_signed { self.places } else { self.places.saturating_sub(1) }
    }

    pub(super) fn target(&self, place: u8) -> FieldPiece {
        match place.min(self.first_place()) {
            _ if self.places == 0 => FieldPiece::Whole,
            place if place == self.places => FieldPiece::Sign,
            place => FieldPiece::Digit(place),
        }
    }

    pub(super) fn moved(&self, value: i32, target: FieldPiece, way: Way, stroke: Keystroke) -> i32 {
        self.steps.nearest(match (target, way) {
            (FieldPiece::Whole, _) => self.steps.moved(value, way, stroke),
            (FieldPiece::Sign, Way::Forward) => value.saturating_abs(),
            (FieldPiece::Sign, Way::Backward) => 0i32.wrapping_sub_unsigned(value.unsigned_abs()),
            (FieldPiece::Digit(place), Way::Forward) => value.saturating_add_unsigned(power(place)),
            (FieldPiece::Digit(place), Way::Backward) => {
                value.saturating_sub_unsigned(power(place))
            }
        })
    }

    /// Gives the pieces of `value` with what each belongs to. While `is_edited`, every place that
    /// the cursor can reach is written.
    pub(super) fn spell(
        &self,
        value: i32,
        is_edited: bool,
        each: &mut dyn FnMut(FieldPiece, &str),
    ) {
        let (mut rest, reachable) = (value.unsigned_abs(), if is_edited { self.places } else { 0 });
        if value < 0 {
            each(FieldPiece::Sign, "-");
        } else if self.is_signed && reachable > 0 {
            each(FieldPiece::Sign, "+");
        }
        let padded = self.decimals.saturating_add(self.padded_to.max(1));
        for place in (0..digit_count(rest).max(padded).max(reachable)).rev() {
            // Small CPUs have no divider.
            let (mut digit, unit) = (0, power(place));
            while rest >= unit {
                (rest, digit) = (rest - unit, digit + 1);
            }
            each(FieldPiece::Digit(place), "0123456789".get(digit..digit + 1).unwrap_or_default());
            if place == self.decimals && place > 0 {
                each(FieldPiece::Whole, if self.point == b',' { "," } else { "." });
            }
        }
    }
}

/// Ten to the power of `place`, or more than any `i32` has.
const fn power(mut place: u8) -> u32 {
    let mut power = 1;
    while place > 0 {
        (power, place) = (if power < 1_000_000_000 { power * 10 } else { u32::MAX }, place - 1);
    }
    power
}

const fn digit_count(magnitude: u32) -> u8 {
    let mut count = 1;
    while magnitude >= power(count) {
        count += 1;
    }
    count
}

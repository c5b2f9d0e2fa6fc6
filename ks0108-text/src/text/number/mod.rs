mod digits;
mod padding;

pub use digits::Integer;

use super::Content;
use crate::font::Pieces;
use digits::{Magnitude, Radix};
use padding::Padding;
pub(crate) use padding::as_plain;

/// An integer or a fixed-point number as text, without the flash that `core::fmt` takes.
///
/// `M` is `u64` for a number of a 64-bit type, and `u32` for any other.
///
/// ```
/// # use ks0108_text::{Font, Number, include_font};
/// # static FONT: Font = include_font!("../fonts/5x8.bdf");
/// let millivolts = -50;
/// let reading = Number::new(millivolts).decimals(3).unit(" V");
/// assert_eq!(FONT.width(reading), FONT.width("-0.050 V"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number<'a, M = u32> {
    magnitude: M,
    negative: bool,
    radix: Radix,
    point: u8,
    decimals: u8,
    digits: u8,
    padding: Option<Padding>,
    unit: &'a str,
}

impl<'a> Number<'a> {
    /// A whole number.
    #[inline]
    pub const fn new(value: i32) -> Self {
        Self::signed(value < 0, value.unsigned_abs())
    }

    /// A whole number of any type up to 64 bits.
    #[inline]
    pub fn of<T: Integer>(value: T) -> Number<'a, T::Magnitude> {
        let (negative, magnitude) = value.split();
        Number::signed(negative, magnitude)
    }
}

impl<'a, M: Magnitude> Number<'a, M> {
    #[inline]
    const fn signed(negative: bool, magnitude: M) -> Self {
        let (radix, point) = (Radix::Decimal, b'.');
        Self { magnitude, negative, radix, point, decimals: 0, digits: 1, padding: None, unit: "" }
    }

    /// Puts a point before the last `count` digits, so that 215 with one decimal reads `21.5`.
    #[inline]
    #[must_use]
    pub const fn decimals(self, count: u8) -> Self {
        Self { decimals: count, ..self }
    }

    /// Writes a comma for the point, as in `21,5`.
    #[inline]
    #[must_use]
    pub const fn decimal_comma(self) -> Self {
        Self { point: b',', ..self }
    }

    /// Writes it in base 16, with capitals and no prefix. A negative number keeps its sign.
    #[inline]
    #[must_use]
    pub const fn hex(self) -> Self {
        Self { radix: Radix::Hexadecimal, ..self }
    }

    /// Pads with zeros to `count` digits before the point, as in `07`.
    #[inline]
    #[must_use]
    pub const fn digits(self, count: u8) -> Self {
        Self { digits: count, ..self }
    }

    /// Pads with blanks to `places` before the point, of which a sign takes one. Each place is as
    /// wide as the font's `0`, so numbers line up wherever all digits have one width.
    #[inline]
    #[must_use]
    pub const fn pad(self, places: u8) -> Self {
        Self { padding: Some(Padding::to(places)), ..self }
    }

    /// Text to follow the number.
    #[inline]
    #[must_use]
    pub const fn unit(self, unit: &'a str) -> Self {
        Self { unit, ..self }
    }
}

impl<M: Magnitude> Content for Number<'_, M> {
    fn pieces(&self, out: &mut Pieces<'_>) {
        let mut scratch = M::Digits::default();
        let digits = self.magnitude.write(self.radix, &mut scratch);
        let decimals = usize::from(self.decimals);
        let places = digits.len().max(decimals + usize::from(self.digits.max(1)));
        if let Some(Padding { places: wanted, add }) = self.padding {
            add(usize::from(wanted).saturating_sub(places - decimals), self.negative, out);
        }
        if self.negative {
            out.utf8(b"-");
        }
        // Most numbers go in one piece, which is set faster than several.
        let (mut text, mut len) = ([0; 8], 0);
        for place in (0..places).rev() {
            let digit = digits.get(place).copied().unwrap_or(0);
            text[len % 8] = digit + if digit < 10 { b'0' } else { b'A' - 10 };
            len += 1;
            if place == decimals && place > 0 {
                (text[len % 8], len) = (self.point, len + 1);
            }
            if len >= 7 || place == 0 {
                out.utf8(text.get(..core::mem::take(&mut len)).unwrap_or_default());
            }
        }
        if !self.unit.is_empty() {
            out.text(self.unit);
        }
    }

    #[inline]
    fn is_number(&self) -> bool {
        true
    }
}

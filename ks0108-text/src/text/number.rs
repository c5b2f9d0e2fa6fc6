use super::content::sealed::Sealed;

/// An integer or a fixed-point number as text, without the flash that `core::fmt` takes.
///
/// ```
/// # use ks0108_text::{Font, Number, include_font};
/// # static FONT: Font = include_font!("../fonts/5x8.bdf");
/// let millivolts = -50;
/// let reading = Number::new(millivolts).decimals(3).unit(" V");
/// assert_eq!(FONT.width(reading), FONT.width("-0.050 V"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Number<'a> {
    value: i32,
    decimals: u8,
    digits: u8,
    unit: &'a str,
}

/// As many as an `i32` has.
const MAX_DIGITS: u8 = 10;

impl<'a> Number<'a> {
    /// A whole number.
    #[inline]
    pub const fn new(value: i32) -> Self {
        Self { value, decimals: 0, digits: 1, unit: "" }
    }

    /// Puts a point before the last `count` digits, so that 215 with one decimal reads `21.5`.
    #[inline]
    #[must_use]
    pub const fn decimals(self, count: u8) -> Self {
        Self { decimals: count, ..self }
    }

    /// Pads with zeros to `count` digits before the point, as in `07`.
    #[inline]
    #[must_use]
    pub const fn digits(self, count: u8) -> Self {
        Self { digits: count, ..self }
    }

    /// Text to follow the number.
    #[inline]
    #[must_use]
    pub const fn unit(self, unit: &'a str) -> Self {
        Self { unit, ..self }
    }
}

impl Sealed for Number<'_> {
    fn __pieces(&self, each: &mut impl FnMut(&[u8])) {
        let mut buffer = [b'0'; MAX_DIGITS as usize];
        let significant = write_digits(self.value.unsigned_abs(), &mut buffer);
        let decimals = usize::from(self.decimals);
        let mut left = significant.max(decimals + usize::from(self.digits.max(1)));
        if self.value < 0 {
            each(b"-");
        }
        while left > 0 {
            if left == decimals {
                each(b".");
            }
            // Up to the point or the end, after any zeros that the buffer is too short for.
            let stop = if left > decimals { decimals } else { 0 };
            let piece = match buffer.len().checked_sub(left) {
                Some(first) => buffer.get(first..buffer.len() - stop).unwrap_or_default(),
                None => b"0",
            };
            each(piece);
            left -= piece.len().max(1);
        }
        if !self.unit.is_empty() {
            each(self.unit.as_bytes());
        }
    }
}

/// Writes `value` at the end of `buffer`, and returns how many digits it has.
fn write_digits(value: u32, buffer: &mut [u8]) -> usize {
    let mut bytes = value.to_be_bytes();
    let mut count = 0;
    for digit in buffer.iter_mut().rev() {
        if bytes == [0; 4] {
            break;
        }
        // Long division, half a byte at a time: small CPUs have no divider, and this needs none.
        let mut rest = 0;
        for byte in bytes.iter_mut().skip_while(|byte| **byte == 0) {
            let high = divide_by_ten(&mut rest, *byte >> 4);
            *byte = high << 4 | divide_by_ten(&mut rest, *byte & 15);
        }
        *digit = b'0' + rest;
        count += 1;
    }
    count
}

#[inline]
fn divide_by_ten(rest: &mut u8, nibble: u8) -> u8 {
    let dividend = *rest << 4 | nibble;
    let quotient = ((u16::from(dividend) * 205) >> 11) as u8;
    *rest = dividend - 10 * quotient;
    quotient
}

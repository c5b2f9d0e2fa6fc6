use super::content::{Scratch, Sealed};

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
    fn pieces(&self, each: &mut impl FnMut(&[u8])) {
        let mut scratch = Scratch::default();
        let mut digits = write(self.value, &mut scratch);
        if let [b'-', rest @ ..] = digits {
            each(b"-");
            digits = rest;
        }
        let decimals = usize::from(self.decimals);
        let mut left = digits.len().max(decimals + usize::from(self.digits.max(1)));
        while left > 0 {
            if left == decimals {
                each(b".");
            }
            // Any leading zeros, then up to the point or the end.
            let count = if left > decimals { left - decimals } else { left };
            let piece = if left > digits.len() { None } else { digits.split_off(..count) };
            let piece = piece.unwrap_or(b"0");
            each(piece);
            left -= piece.len();
        }
        if !self.unit.is_empty() {
            each(self.unit.as_bytes());
        }
    }

    #[inline]
    fn is_number(&self) -> bool {
        true
    }

    #[inline(always)]
    fn whole<'a>(&'a self, scratch: &'a mut Scratch) -> Option<&'a [u8]> {
        let is_plain = self.decimals == 0 && self.digits <= 1 && self.unit.is_empty();
        is_plain.then(|| write(self.value, scratch))
    }
}

/// Writes `value` at the end of `scratch`, which is all zeros.
///
/// Small CPUs have no divider, so this multiplies the digits by 16 for each half byte instead.
#[inline(always)]
fn write(value: i32, scratch: &mut Scratch) -> &[u8] {
    let count = write_at_end(value, scratch);
    scratch.get(scratch.len().wrapping_sub(count.into())..).unwrap_or_default()
}

/// Returns how many bytes that takes.
#[inline(never)]
fn write_at_end(value: i32, scratch: &mut Scratch) -> u8 {
    let (mut rest, mut count) = (value.unsigned_abs(), 0);
    for _ in 0..4u8 {
        let [byte, ..] = rest.to_be_bytes();
        rest <<= 8;
        if byte | count != 0 {
            count = push_half_byte(scratch, count, byte >> 4);
            count = push_half_byte(scratch, count, byte & 15);
        }
    }
    if value <= 0
        && let Some(first) = scratch.get_mut(usize::from(10 - count))
    {
        *first = if count == 0 { b'0' } else { b'-' };
        count += 1;
    }
    count
}

/// Multiplies the last `count` digits by 16 and adds `carry`. Returns how many there are then.
#[inline(never)]
fn push_half_byte(scratch: &mut Scratch, count: u8, mut carry: u8) -> u8 {
    let mut done = 0;
    for digit in scratch.iter_mut().rev() {
        if carry == 0 && done >= count {
            break;
        }
        // The shift drops what makes a digit ASCII, and the product divides by 10.
        let sum = *digit << 4 | carry;
        carry = ((u16::from(sum) * 205) >> 11) as u8;
        *digit = b'0' + (sum - 10 * carry);
        done += 1;
    }
    done
}

//! From integers to digits. Small CPUs have no divider, so nothing here divides.

use core::fmt::Debug;

use crate::text::content::Scratch;

/// An integer type of up to 64 bits, for [`Number::of`](crate::Number::of).
pub trait Integer: Split {}

pub trait Split: Copy {
    /// `u32` where that is enough, so that only 64-bit types link 64-bit code.
    type Magnitude: Magnitude;

    /// Whether it is negative, and its absolute value.
    fn split(self) -> (bool, Self::Magnitude);
}

macro_rules! integers {
    ($magnitude:ty: $($signed:ty, $unsigned:ty);+) => {$(
        impl Integer for $signed {}
        impl Split for $signed {
            type Magnitude = $magnitude;

            #[inline]
            fn split(self) -> (bool, $magnitude) {
                (self < 0, self.unsigned_abs() as $magnitude)
            }
        }

        impl Integer for $unsigned {}
        impl Split for $unsigned {
            type Magnitude = $magnitude;

            #[inline]
            fn split(self) -> (bool, $magnitude) {
                (false, self as $magnitude)
            }
        }
    )+};
}

integers!(u32: i8, u8; i16, u16; i32, u32);
integers!(u64: i64, u64);
#[cfg(not(target_pointer_width = "64"))]
integers!(u32: isize, usize);
#[cfg(target_pointer_width = "64")]
integers!(u64: isize, usize);

pub trait Magnitude: Copy + Debug + Eq {
    type Digits: Default;

    /// Writes it in base 10 or 16 at the end of `digits`, which are all zeros, and returns that end.
    fn write(self, radix: Radix, digits: &mut Self::Digits) -> &[u8];

    /// The same in base 10 with a sign, if there is room for any value of the type.
    #[inline]
    fn write_signed(self, _negative: bool, _scratch: &mut Scratch) -> Option<&[u8]> {
        None
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radix {
    Decimal,
    Hexadecimal,
}

impl Magnitude for u32 {
    type Digits = Scratch;

    #[inline]
    fn write(self, radix: Radix, digits: &mut Scratch) -> &[u8] {
        let count = match radix {
            Radix::Decimal => decimal(self, false, digits),
            Radix::Hexadecimal => hexadecimal(&self.to_be_bytes(), digits),
        };
        last(digits, count)
    }

    #[inline(always)]
    fn write_signed(self, negative: bool, scratch: &mut Scratch) -> Option<&[u8]> {
        let count = decimal(self, negative, scratch);
        Some(last(scratch, count))
    }
}

impl Magnitude for u64 {
    type Digits = [u8; 20];

    fn write(self, radix: Radix, digits: &mut [u8; 20]) -> &[u8] {
        let bytes = self.to_be_bytes();
        let count = match radix {
            Radix::Decimal => bytes.iter().fold(0, |count, byte| push_byte(digits, count, *byte)),
            Radix::Hexadecimal => hexadecimal(&bytes, digits),
        };
        last(digits, count)
    }
}

#[inline(always)]
fn last(digits: &[u8], count: u8) -> &[u8] {
    digits.get(digits.len().wrapping_sub(count.into())..).unwrap_or_default()
}

/// Returns how many bytes that takes.
#[inline(never)]
fn decimal(mut rest: u32, negative: bool, scratch: &mut Scratch) -> u8 {
    let mut count = 0;
    for _ in 0..4u8 {
        let [byte, ..] = rest.to_be_bytes();
        rest <<= 8;
        count = push_byte(scratch, count, byte);
    }
    if (negative || count == 0)
        && let Some(first) = scratch.get_mut(usize::from(10 - count))
    {
        *first = if negative { b'-' } else { b'0' };
        count += 1;
    }
    count
}

/// Returns how many digits that takes, which is none for 0.
fn hexadecimal(big_endian: &[u8], digits: &mut [u8]) -> u8 {
    // `flat_map` would add 26 bytes to AVR's stack under every number.
    let half = |at: usize| Some(big_endian.iter().nth_back(at / 2)? >> (at % 2 * 4) & 15);
    let halves = (0..digits.len()).map_while(half);
    let (mut written, mut count) = (0, 0);
    for (digit, half) in digits.iter_mut().rev().zip(halves) {
        *digit = half + if half < 10 { b'0' } else { b'A' - 10 };
        written += 1;
        if half != 0 {
            count = written;
        }
    }
    count
}

#[inline(always)]
fn push_byte<const N: usize>(digits: &mut [u8; N], count: u8, byte: u8) -> u8 {
    if byte | count == 0 {
        return 0;
    }
    let count = push_half_byte(digits, count, byte >> 4);
    push_half_byte(digits, count, byte & 15)
}

/// Multiplies the last `count` digits by 16 and adds `carry`. Returns how many there are then.
#[inline(never)]
fn push_half_byte<const N: usize>(digits: &mut [u8; N], count: u8, mut carry: u8) -> u8 {
    let mut done = 0;
    for digit in digits.iter_mut().rev() {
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

//! From integers to digits. Small CPUs have no divider, so nothing here divides.

use core::fmt::Debug;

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

    /// Puts its digits in base 10 or 16 into `digits`, which are all zeros, and returns them with the
    /// lowest first. There are none for 0.
    fn write(self, radix: Radix, digits: &mut Self::Digits) -> &[u8];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Radix {
    Decimal,
    Hexadecimal,
}

impl Magnitude for u32 {
    type Digits = [u8; 10];

    #[inline]
    fn write(self, radix: Radix, digits: &mut [u8; 10]) -> &[u8] {
        write(&self.to_be_bytes(), radix, digits)
    }
}

impl Magnitude for u64 {
    type Digits = [u8; 20];

    #[inline]
    fn write(self, radix: Radix, digits: &mut [u8; 20]) -> &[u8] {
        write(&self.to_be_bytes(), radix, digits)
    }
}

/// Builds the digits half a byte at a time: those so far are multiplied by 16, and it is added.
#[inline]
fn write<'a>(big_endian: &[u8], radix: Radix, digits: &'a mut [u8]) -> &'a [u8] {
    let mut count = 0;
    for byte in big_endian {
        if *byte != 0 || count > 0 {
            count = push_half_byte(digits, count, byte >> 4, radix);
            count = push_half_byte(digits, count, byte & 15, radix);
        }
    }
    digits.get(..count).unwrap_or_default()
}

/// Multiplies `count` digits by 16 and adds `carry`. Returns how many there are then.
#[inline(never)] // It has two callers.
fn push_half_byte(digits: &mut [u8], count: usize, mut carry: u8, radix: Radix) -> usize {
    // A product with the reciprocal, in units of 2^-11, divides.
    let (base, reciprocal) = if radix == Radix::Decimal { (10, 205) } else { (16, 128) };
    let mut done = 0;
    while (carry != 0 || done < count)
        && let Some(digit) = digits.get_mut(done)
    {
        let sum = *digit << 4 | carry;
        carry = ((u16::from(sum) * reciprocal) >> 11) as u8;
        (*digit, done) = (sum - base * carry, done + 1);
    }
    done
}

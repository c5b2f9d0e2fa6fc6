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

    /// Writes it in base 10 or 16 at the end of `digits`, which are all zeros, and returns that end.
    /// It is empty for 0.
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
fn write<'a>(big_endian: &[u8], radix: Radix, digits: &'a mut [u8]) -> &'a [u8] {
    let mut count = 0;
    for byte in big_endian {
        for half in [byte >> 4, byte & 15] {
            count = push_half_byte(digits, count, half, radix);
        }
    }
    let first = digits.len().wrapping_sub(count.into());
    let digits = digits.get_mut(first..).unwrap_or_default();
    digits.iter_mut().for_each(|digit| *digit += if *digit < 10 { b'0' } else { b'A' - 10 });
    digits
}

/// Multiplies the last `count` digits by 16 and adds `carry`. Returns how many there are then.
#[inline]
fn push_half_byte(digits: &mut [u8], count: u8, mut carry: u8, radix: Radix) -> u8 {
    // A product with the reciprocal, in units of 2^-11, divides.
    let (base, reciprocal) = if radix == Radix::Decimal { (10, 205) } else { (16, 128) };
    let mut done = 0;
    for digit in digits.iter_mut().rev() {
        if carry == 0 && done >= count {
            break;
        }
        let sum = *digit << 4 | carry;
        carry = ((u16::from(sum) * reciprocal) >> 11) as u8;
        *digit = sum - base * carry;
        done += 1;
    }
    done
}

/// What a [`StripChart`](super::StripChart) can keep of each moment: an integer of up to 32 bits
/// that fits an `i32`, or an array of up to three, which has one for each trace.
pub trait Sample: Kept<Value = Self> + Values {}

/// A sample as it is stored.
pub trait Kept: Copy {
    /// What the chart is given.
    type Value;
    const BLANK: Self;
    const TRACES: usize = 1;

    fn new(value: Self::Value, height_of: impl FnOnce(i32) -> u8) -> Self;
    fn height(self, trace: usize, height_of: impl FnOnce(i32) -> u8) -> u8;
}

pub trait Values {
    fn values(self) -> impl Iterator<Item = i32>;
}

/// A value that is kept only as the rows it stands above the bottom of the chart.
#[derive(Clone, Copy, Debug)]
pub struct Height(u8);

impl Kept for Height {
    type Value = i32;
    const BLANK: Self = Self(0);

    fn new(value: i32, height_of: impl FnOnce(i32) -> u8) -> Self {
        Self(height_of(value))
    }

    fn height(self, _trace: usize, _height_of: impl FnOnce(i32) -> u8) -> u8 {
        self.0
    }
}

macro_rules! samples {
    ($($integer:ty),*) => {$(
        impl Sample for $integer {}

        impl Values for $integer {
            fn values(self) -> impl Iterator<Item = i32> {
                core::iter::once(self.into())
            }
        }

        impl Kept for $integer {
            type Value = Self;
            const BLANK: Self = 0;

            fn new(value: Self, _height_of: impl FnOnce(i32) -> u8) -> Self {
                value
            }

            fn height(self, _trace: usize, height_of: impl FnOnce(i32) -> u8) -> u8 {
                height_of(self.into())
            }
        }
    )*};
}

samples!(u8, i8, u16, i16, i32);

impl<T: Sample + Into<i32>, const TRACES: usize> Sample for [T; TRACES] {}

impl<T: Into<i32>, const TRACES: usize> Values for [T; TRACES] {
    fn values(self) -> impl Iterator<Item = i32> {
        self.into_iter().map(T::into)
    }
}

impl<T: Sample + Into<i32>, const TRACES: usize> Kept for [T; TRACES] {
    type Value = Self;
    const BLANK: Self = [T::BLANK; TRACES];
    const TRACES: usize = TRACES;

    fn new(value: Self, _height_of: impl FnOnce(i32) -> u8) -> Self {
        value
    }

    fn height(self, trace: usize, height_of: impl FnOnce(i32) -> u8) -> u8 {
        self.get(trace).map_or(0, |value| height_of((*value).into()))
    }
}

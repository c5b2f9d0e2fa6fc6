/// What a [`StripChart`](super::StripChart) can keep of each moment: an integer of up to 32 bits
/// that fits an `i32`, or an array of up to three, which has one for each trace. An `Option` of
/// either can be missing, and then leaves a gap.
pub trait Sample: SampleValues {}

/// A sample that is stored as it is given.
pub trait SampleValues: Copy {
    const BLANK: Self;
    const TRACES: usize = 1;

    fn value(&self, trace: usize) -> Option<i32>;
}

/// A sample as it is stored.
pub trait Kept: Copy {
    /// What the chart is given.
    type Value;
    const STROKES: usize;

    fn new(value: Self::Value, height_of: impl FnOnce(i32) -> Height) -> Self;
    fn point(&self, trace: usize) -> Option<Stored>;
}

/// What is known of one trace at one moment.
pub enum Stored {
    Value(i32),
    Height(Height),
}

/// A value that is kept only as the steps it stands above the bottom of the chart.
#[derive(Clone, Copy, Debug)]
pub struct Height(pub(super) u8);

impl Kept for Height {
    type Value = i32;
    const STROKES: usize = 1;

    fn new(value: i32, height_of: impl FnOnce(i32) -> Height) -> Self {
        height_of(value)
    }

    fn point(&self, _trace: usize) -> Option<Stored> {
        Some(Stored::Height(*self))
    }
}

impl<T: SampleValues> Kept for T {
    type Value = Self;
    const STROKES: usize = T::TRACES;

    fn new(value: Self, _height_of: impl FnOnce(i32) -> Height) -> Self {
        value
    }

    fn point(&self, trace: usize) -> Option<Stored> {
        self.value(trace).map(Stored::Value)
    }
}

macro_rules! samples {
    ($($integer:ty),*) => {$(
        impl Sample for $integer {}

        impl SampleValues for $integer {
            const BLANK: Self = 0;

            fn value(&self, _trace: usize) -> Option<i32> {
                Some((*self).into())
            }
        }
    )*};
}

samples!(u8, i8, u16, i16, i32);

impl<T: Sample> Sample for Option<T> {}

impl<T: SampleValues> SampleValues for Option<T> {
    const BLANK: Self = None;
    const TRACES: usize = T::TRACES;

    fn value(&self, trace: usize) -> Option<i32> {
        self.as_ref()?.value(trace)
    }
}

impl<T: Sample, const COUNT: usize> Sample for [T; COUNT] {}

impl<T: SampleValues, const COUNT: usize> SampleValues for [T; COUNT] {
    const BLANK: Self = [T::BLANK; COUNT];
    const TRACES: usize = COUNT * T::TRACES;

    fn value(&self, trace: usize) -> Option<i32> {
        self.get(trace.checked_div(T::TRACES)?)?.value(trace.checked_rem(T::TRACES)?)
    }
}

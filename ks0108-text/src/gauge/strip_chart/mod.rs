mod follower;
mod sample;
mod trace;

pub use sample::Sample;

use core::num::NonZero;
use core::ops::RangeInclusive;

use ks0108_bus::raster::{Area, paint};
use ks0108_bus::{Mode, Rectangle, Surface};

use super::scale::Scale;
use super::{BORDER, inset};
use follower::Follower;
use sample::{Height, Kept};
use trace::{STROKES, Trace};

/// The last `N` samples as a line, with the newest at the right. Each takes a byte, unless the
/// chart is [`keeping`](Self::keeping) them as an `S`.
///
/// Samples are a whole number of columns apart, the least at which `N` of them reach the left
/// edge. A trace is 256 rows high at most.
///
/// ```
/// use ks0108_text::{Point, Rectangle, Size, Surface, gauge::StripChart};
///
/// const AREA: Rectangle = Rectangle::new(Point::new(0, 32), Size::new(128, 32));
///
/// fn record(surface: &mut impl Surface, degrees: impl Iterator<Item = i32>) {
///     let mut chart = StripChart::<124>::new(AREA, 20..=90);
///     degrees.for_each(|sample| chart.update(surface, sample));
/// }
///
/// fn compare(surface: &mut impl Surface, nozzle_and_bed: impl Iterator<Item = [i16; 2]>) {
///     let mut chart = StripChart::<62>::new(AREA, 0..=50).keeping::<[i16; 2]>().following(10);
///     nozzle_and_bed.for_each(|sample| chart.update(surface, sample));
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct StripChart<const N: usize, S = Height> {
    area: Area,
    /// The area, less the border.
    plot: Area,
    filled: bool,
    scale: Scale,
    follower: Option<Follower<S>>,
    /// The newest comes first.
    samples: [S; N],
    count: usize,
}

impl<const N: usize> StripChart<N> {
    /// A chart with no samples yet, inside an outline and a gap of one pixel each.
    pub const fn new(area: Rectangle, range: RangeInclusive<i32>) -> Self {
        let area = Area::of(area);
        let (plot, samples) = (inset(area, BORDER), [Height::BLANK; N]);
        let scale = scale(plot, range);
        Self { area, plot, filled: false, scale, follower: None, samples, count: 0 }
    }

    /// Keeps the samples' values, so that the range can change, and forgets any that it has.
    ///
    /// An array of two or three draws as many traces: solid, dashed and dotted, in that order.
    pub const fn keeping<S: Sample>(self) -> StripChart<N, S> {
        const { assert!(S::TRACES <= STROKES.len(), "a chart has three traces at most") };
        let Self { area, plot, filled, scale, .. } = self;
        StripChart { area, plot, filled, scale, follower: None, samples: [S::BLANK; N], count: 0 }
    }
}

impl<const N: usize, S: Sample> StripChart<N, S> {
    /// With each new sample, fits the range to all that the chart holds. Its ends are multiples of
    /// `step`, so it changes seldom, and noise is not blown up to the full height.
    pub const fn following(mut self, step: u32) -> Self {
        self.follower = Some(Follower::new(step));
        self
    }

    /// Takes a new range, for the samples that it holds too, and stops following them. It shows at
    /// the next [`draw`](Self::draw).
    pub const fn set_range(&mut self, range: RangeInclusive<i32>) {
        (self.scale, self.follower) = (scale(self.plot, range), None);
    }
}

impl<const N: usize, S: Kept> StripChart<N, S> {
    /// Leaves out the outline and the gap, and forgets any samples.
    pub const fn borderless(mut self) -> Self {
        (self.plot, self.scale, self.count) = (self.area, scale(self.area, self.range()), 0);
        self
    }

    /// Fills the space under the first trace. The others are inverted where they cross it.
    pub const fn filled(mut self) -> Self {
        self.filled = true;
        self
    }

    /// The values at the bottom and at the top, to label the axis with.
    pub const fn range(&self) -> RangeInclusive<i32> {
        self.scale.range()
    }

    /// Takes a sample. It shows at the next [`draw`](Self::draw).
    pub fn push(&mut self, value: S::Value) {
        let mut sample = S::new(value, |value| height(&mut self.scale, value));
        self.samples.iter_mut().for_each(|older| core::mem::swap(older, &mut sample));
        self.count = N.min(self.count.saturating_add(1));
        if let Some(follower) = &self.follower {
            self.scale = scale(self.plot, follower.fit(self.held(), self.range()));
        }
    }

    /// Draws all of its area.
    pub fn draw(&self, surface: &mut impl Surface) {
        let gaps = u16::try_from(N).unwrap_or(u16::MAX).saturating_sub(1).max(1);
        let pitch = (self.plot.width() as u16).saturating_sub(1).div_ceil(gaps);
        let pitch = NonZero::new(pitch).unwrap_or(NonZero::<u16>::MIN);
        let (plot, mut scale) = (self.plot, self.scale);
        let mode = if self.filled { Mode::Xor } else { Mode::Transparent };
        surface.redraw(self.area.rectangle(), |strip| {
            if plot != self.area {
                strip.outline(self.area.rectangle());
            }
            for (index, stroke) in (0..S::TRACES).zip(STROKES) {
                let height = &mut |age: u16| {
                    let sample = self.held().get(usize::from(age))?;
                    Some(sample.height(index, |value| height(&mut scale, value)))
                };
                let filled = self.filled && index == 0;
                paint(strip, plot, 0, mode, &mut Trace { plot, filled, stroke, pitch, height });
            }
        });
    }

    /// Takes a sample and draws the chart.
    pub fn update(&mut self, surface: &mut impl Surface, value: S::Value) {
        self.push(value);
        self.draw(surface);
    }

    fn held(&self) -> &[S] {
        self.samples.get(..self.count).unwrap_or_default()
    }
}

const fn scale(plot: Area, range: RangeInclusive<i32>) -> Scale {
    let length = Area { top: plot.top + 1, ..plot }.height();
    Scale::new(range, if length < 255 { length } else { 255 })
}

fn height(scale: &mut Scale, value: i32) -> u8 {
    scale.seek(value);
    scale.position() as u8
}

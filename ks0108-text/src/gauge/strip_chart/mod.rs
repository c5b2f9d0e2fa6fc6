mod follower;
mod sample;
mod trace;

pub use sample::Sample;

use core::ops::RangeInclusive;

use ks0108_bus::canvas::{Area, Canvas, solid};
use ks0108_bus::{Mode, Rectangle, Region, Surface};

use super::axes::{Axes, Traces};
use super::scale::{Scale, rescale};
use super::{BORDER, fill, inset};
use crate::Font;
use crate::replace::replace;
use follower::Follower;
use sample::{Height, Kept, Stored};
use trace::{STROKES, Trace, TraceLook};

/// The last `N` samples as a line in a region `R`, with the newest at the right. Each takes a
/// byte, unless the chart is [`keeping`](Self::keeping) them as an `S`.
///
/// The `N` samples span its width. Where several fall in one column, it shows all their heights.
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
pub struct StripChart<const N: usize, S = Height, R = Area> {
    region: R,
    style: ChartStyle,
    follower: Option<Follower<S>>,
    /// The newest comes first.
    samples: [S; N],
    count: usize,
}

#[derive(Clone, Copy, Debug)]
struct ChartStyle {
    scale: Scale,
    /// The height of the area, if it is known without a surface, or else the greatest.
    rows: i16,
    border: i16,
    is_filled: bool,
}

impl ChartStyle {
    /// The `Height` of the range's end: the top row, as long as that fits a byte.
    fn top_step(&self) -> i16 {
        (self.rows - 2 * self.border - 1).clamp(0, u8::MAX.into())
    }
}

impl<const N: usize> StripChart<N> {
    /// A chart with no samples yet, inside an outline and a gap of one pixel each.
    pub const fn new(area: Rectangle, range: RangeInclusive<i32>) -> Self {
        let area = Area::of(area);
        let mut chart = Self::within(area, range);
        chart.style.rows = area.height();
        chart
    }

    /// Like [`new`](Self::new), in any region. Unless it is [`keeping`](Self::keeping) its samples,
    /// they are first rounded to 256 steps, as its height is not known yet.
    pub const fn within<R: Region>(
        region: R,
        range: RangeInclusive<i32>,
    ) -> StripChart<N, Height, R> {
        let scale = Scale::new(range);
        let style = ChartStyle { scale, rows: i16::MAX, border: BORDER, is_filled: false };
        StripChart { region, style, follower: None, samples: [Height(0); N], count: 0 }
    }
}

impl<const N: usize, R: Region> StripChart<N, Height, R> {
    /// Keeps the samples' values, so that the range can change, and forgets any that it has.
    ///
    /// An array of two or three draws as many traces: solid, dashed and dotted, in that order. An
    /// `Option` leaves a gap where it is `None`.
    pub const fn keeping<S: Sample>(self) -> StripChart<N, S, R> {
        const { assert!(S::TRACES <= STROKES.len(), "a chart has three traces at most") };
        let Self { region, style, .. } = self;
        StripChart { region, style, follower: None, samples: [S::BLANK; N], count: 0 }
    }
}

impl<const N: usize, S: Sample, R: Region> StripChart<N, S, R> {
    /// With each new sample, fits the range to all that the chart holds. Its ends are multiples of
    /// `step`, so it changes seldom, and noise is not blown up to the full height.
    pub const fn following(mut self, step: u32) -> Self {
        self.follower = Some(Follower::new(step));
        self
    }

    /// Takes a new range, for the samples that it holds too, and stops following them. It shows at
    /// the next [`draw`](Self::draw).
    pub const fn set_range(&mut self, range: RangeInclusive<i32>) {
        (self.style.scale, self.follower) = (Scale::new(range), None);
    }

    /// The chart with axes in place of its border, to be drawn in its stead. `x` runs from the
    /// oldest of `N` samples to the newest.
    pub fn axes<'a>(&'a self, x: RangeInclusive<i32>, font: &'a Font) -> Axes<'a, R> {
        Axes::new(self.region, x, self.range(), font).around(self)
    }
}

impl<const N: usize, S: Kept, R: Region> StripChart<N, S, R> {
    /// Leaves out the outline and the gap, and forgets any samples.
    pub const fn borderless(mut self) -> Self {
        (self.style.border, self.count) = (0, 0);
        self
    }

    /// Fills the space under the first trace. The others are inverted where they cross it.
    pub const fn filled(mut self) -> Self {
        self.style.is_filled = true;
        self
    }

    /// The values at the bottom and at the top.
    pub const fn range(&self) -> RangeInclusive<i32> {
        self.style.scale.range()
    }

    /// Takes a sample. It shows at the next [`draw`](Self::draw).
    pub fn push(&mut self, value: S::Value) {
        let style = &self.style;
        let mut sample =
            S::new(value, |value| Height(style.scale.position(value, style.top_step()) as u8));
        self.samples.iter_mut().for_each(|older| core::mem::swap(older, &mut sample));
        self.count = N.min(self.count.saturating_add(1));
        if let Some(follower) = &self.follower {
            self.style.scale = follower.fit(self.held(), self.style.scale);
        }
    }

    /// Draws all of its area.
    pub fn draw(&self, surface: &mut impl Surface) {
        let area = Area::on(surface, self.region);
        replace(surface, area, |canvas| {
            if self.style.border > 0 {
                fill(canvas, area);
                solid(canvas, inset(area, 1), Mode::Erase);
            }
            self.paint(canvas, inset(area, self.style.border));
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

impl<const N: usize, S: Kept, R: Region> Traces for StripChart<N, S, R> {
    fn paint(&self, canvas: &mut dyn Canvas, plot: Area) {
        let ChartStyle { scale, is_filled, .. } = self.style;
        let (top, top_step) = ((plot.height() - 1).max(0), self.style.top_step());
        let mode = if is_filled { Mode::Xor } else { Mode::Transparent };
        for (index, stroke) in (0..S::STROKES).zip(STROKES) {
            let heights = &mut self.held().iter().map(|sample| {
                sample.point(index).map(|point| match point {
                    Stored::Value(value) => scale.position(value, top),
                    Stored::Height(Height(step)) => rescale(step.into(), top_step, top),
                })
            });
            let look = TraceLook { stroke, mode, is_filled: is_filled && index == 0 };
            Trace::new(canvas, plot, look).draw(heights, N.saturating_sub(1));
        }
    }
}

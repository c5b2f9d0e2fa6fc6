use core::num::NonZero;
use core::ops::RangeInclusive;

use ks0108_bus::raster::{Area, Source, paint};
use ks0108_bus::{Mode, Rectangle, Surface};

use super::scale::Scale;
use super::{BORDER, inset};

/// The last `N` samples as a line, with the newest at the right. Each takes a byte.
///
/// Samples are a whole number of columns apart, the least at which `N` of them reach the left
/// edge. The trace is 256 rows high at most.
///
/// ```
/// use ks0108_text::{Point, Rectangle, Size, Surface, gauge::StripChart};
///
/// fn record(surface: &mut impl Surface, degrees: impl Iterator<Item = i32>) {
///     let area = Rectangle::new(Point::new(0, 32), Size::new(128, 32));
///     let mut chart = StripChart::<124>::new(area, 20..=90);
///     degrees.for_each(|sample| chart.update(surface, sample));
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct StripChart<const N: usize> {
    area: Area,
    /// The area, less the border.
    plot: Area,
    filled: bool,
    scale: Scale,
    /// The newest comes first.
    heights: [u8; N],
    count: usize,
}

impl<const N: usize> StripChart<N> {
    /// A chart with no samples yet, inside an outline and a gap of one pixel each.
    pub const fn new(area: Rectangle, range: RangeInclusive<i32>) -> Self {
        let area = Area::of(area);
        Self::plotting_in(inset(area, BORDER), area, range)
    }

    const fn plotting_in(plot: Area, area: Area, range: RangeInclusive<i32>) -> Self {
        let length = Area { top: plot.top + 1, ..plot }.height();
        let scale = Scale::new(range, if length < 255 { length } else { 255 });
        Self { area, plot, filled: false, scale, heights: [0; N], count: 0 }
    }

    /// Leaves out the outline and the gap, and forgets any samples.
    pub const fn borderless(self) -> Self {
        Self { filled: self.filled, ..Self::plotting_in(self.area, self.area, self.scale.range()) }
    }

    /// Fills the space under the line.
    pub const fn filled(self) -> Self {
        Self { filled: true, ..self }
    }

    /// Takes a sample. It shows at the next [`draw`](Self::draw).
    pub fn push(&mut self, value: i32) {
        self.scale.seek(value);
        let mut height = self.scale.position() as u8;
        self.heights.iter_mut().for_each(|older| core::mem::swap(older, &mut height));
        self.count = N.min(self.count.saturating_add(1));
    }

    /// Draws all of its area.
    pub fn draw(&self, surface: &mut impl Surface) {
        let gaps = u16::try_from(N).unwrap_or(u16::MAX).saturating_sub(1).max(1);
        let pitch = (self.plot.width() as u16).saturating_sub(1).div_ceil(gaps);
        let mut trace = Trace {
            plot: self.plot,
            filled: self.filled,
            heights: self.heights.get(..self.count).unwrap_or_default(),
            pitch: NonZero::new(pitch).unwrap_or(NonZero::<u16>::MIN),
        };
        surface.redraw(self.area.rectangle(), |strip| {
            if self.plot != self.area {
                strip.outline(self.area.rectangle());
            }
            paint(strip, self.plot, 0, Mode::Transparent, &mut trace);
        });
    }

    /// Takes a sample and draws the chart.
    pub fn update(&mut self, surface: &mut impl Surface, value: i32) {
        self.push(value);
        self.draw(surface);
    }
}

struct Trace<'a> {
    plot: Area,
    filled: bool,
    heights: &'a [u8],
    /// The columns from one sample to the next.
    pitch: NonZero<u16>,
}

impl Trace<'_> {
    /// The row of the line, `back` columns from the right edge.
    fn row(&self, back: u16) -> Option<i16> {
        let (age, rest) =
            if self.pitch.get() == 1 { (back, 0) } else { (back / self.pitch, back % self.pitch) };
        let sample = |age: u16| self.heights.get(usize::from(age)).map(|height| u32::from(*height));
        let mut height = sample(age)?;
        if rest > 0 {
            let (rest, pitch) = (u32::from(rest), u32::from(self.pitch.get()));
            height = (height * (pitch - rest) + sample(age + 1)? * rest + pitch / 2)
                / NonZero::<u32>::from(self.pitch);
        }
        Some(self.plot.bottom - 1 - height as i16)
    }
}

impl Source for Trace<'_> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let mut previous = self.row((self.plot.right - x) as u16);
        for (column, x) in columns.iter_mut().zip(x..) {
            let Some(row) = self.row((self.plot.right - 1 - x) as u16) else { continue };
            // It stops a row short of the column before, so that the line is one pixel thick.
            let from = previous.replace(row).unwrap_or(row);
            let (top, bottom) = if self.filled {
                (row, self.plot.bottom)
            } else {
                (row.min(from + 1), (row + 1).max(from))
            };
            *column = Area { top, bottom, ..self.plot }.rows_from(8 * page as i16);
        }
        columns.len()
    }
}

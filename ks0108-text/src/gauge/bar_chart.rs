use core::ops::RangeInclusive;

use ks0108_bus::canvas::{Area, Canvas, solid};
use ks0108_bus::{Mode, Rectangle, Region, Surface};

use super::scale::{Scale, rescale};
use super::{fill, whole_pages};
use crate::replace::replace;

/// `N` bars of one width that stand on a line, as in a spectrum.
///
/// ```
/// use ks0108_text::{Point, Rectangle, Size, Surface, gauge::BarChart};
///
/// fn show_cells(surface: &mut impl Surface, millivolts: impl Iterator<Item = [i32; 4]>) {
///     let mut chart = BarChart::new(Rectangle::new(Point::zero(), Size::new(47, 32)), 3000..=4200);
///     chart.draw(surface);
///     millivolts.for_each(|cells| chart.update(surface, cells));
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct BarChart<const N: usize, R = Area> {
    region: R,
    gap: u8,
    scale: Scale,
    /// The height of a full bar: in rows, or in finer steps if those depend on the surface.
    full: i16,
    heights: [i16; N],
}

impl<const N: usize> BarChart<N> {
    /// Empty bars a pixel apart, as wide as `area` allows. Those that do not fit are left out.
    pub const fn new(area: Rectangle, range: RangeInclusive<i32>) -> Self {
        let area = Area::of(area);
        Self { full: above_line(area).height(), ..Self::within(area, range) }
    }

    /// Like [`new`](Self::new), in any region.
    pub const fn within<R: Region>(region: R, range: RangeInclusive<i32>) -> BarChart<N, R> {
        BarChart { region, gap: 1, scale: Scale::new(range), full: i16::MAX, heights: [0; N] }
    }
}

impl<const N: usize, R: Region> BarChart<N, R> {
    /// Sets the pixels between bars.
    pub const fn gap(mut self, columns: u8) -> Self {
        self.gap = columns;
        self
    }

    /// Sets the values, from left to right.
    pub const fn values(mut self, values: [i32; N]) -> Self {
        self.set(values);
        self
    }

    /// Takes new values. They show at the next [`draw`](Self::draw).
    pub const fn set(&mut self, values: [i32; N]) {
        let mut index = 0;
        while index < N {
            self.heights[index] = self.scale.position(values[index], self.full);
            index += 1;
        }
    }

    /// Draws all of its area.
    pub fn draw(&self, surface: &mut impl Surface) {
        let slots = self.slots(surface);
        replace(surface, slots.area, |canvas| slots.paint(canvas, &self.heights));
    }

    /// Takes new values and draws what that changes. The chart must have been drawn before.
    pub fn update<S: Surface>(&mut self, surface: &mut S, values: [i32; N]) {
        let (before, slots) = (self.heights, self.slots(surface));
        self.set(values);
        for ((&old, &new), index) in before.iter().zip(&self.heights).zip(0..slots.count) {
            let change = slots.stretch(index, old.min(new), old.max(new));
            if surface.memory().keeps_pixels() {
                solid(surface, change, Mode::Xor);
            } else if !change.is_empty() {
                let part = whole_pages(change, slots.area);
                replace(surface, part, |canvas| slots.paint(canvas, &self.heights));
            }
        }
    }

    fn slots(&self, surface: &impl Surface) -> Slots {
        Slots::new(Area::on(surface, self.region), N, self.gap.into(), self.full)
    }
}

const fn above_line(area: Area) -> Area {
    Area { bottom: area.bottom - 1, ..area }
}

/// Where the bars stand.
struct Slots {
    area: Area,
    count: i16,
    first: i16,
    pitch: i16,
    gap: i16,
    full: i16,
}

impl Slots {
    fn new(area: Area, count: usize, gap: i16, full: i16) -> Self {
        let room = area.width() + gap;
        let count = i16::try_from(count).unwrap_or(i16::MAX).min(room / (gap + 1).max(1));
        let pitch = room / count.max(1);
        Self { area, count, first: area.left + (room - count * pitch) / 2, pitch, gap, full }
    }

    /// The part of a bar between two heights.
    fn stretch(&self, index: i16, low: i16, high: i16) -> Area {
        let (left, room) = (self.first + index * self.pitch, above_line(self.area));
        let row = |height| room.bottom - rescale(height, self.full, room.height());
        Area { left, top: row(high), right: left + self.pitch - self.gap, bottom: row(low) }
    }

    fn paint(&self, canvas: &mut dyn Canvas, heights: &[i16]) {
        fill(canvas, Area { top: self.area.bottom - 1, ..self.area });
        for (&height, index) in heights.iter().zip(0..self.count) {
            fill(canvas, self.stretch(index, 0, height));
        }
    }
}

use core::ops::RangeInclusive;

use ks0108_bus::raster::{Area, solid};
use ks0108_bus::{Mode, Rectangle, Surface};

use super::scale::Scale;
use super::whole_pages;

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
pub struct BarChart<const N: usize> {
    area: Area,
    gap: u8,
    scale: Scale,
    heights: [i16; N],
}

impl<const N: usize> BarChart<N> {
    /// Empty bars a pixel apart, as wide as `area` allows. Those that do not fit are left out.
    pub const fn new(area: Rectangle, range: RangeInclusive<i32>) -> Self {
        let area = Area::of(area);
        let above_line = Area { bottom: area.bottom - 1, ..area };
        Self { area, gap: 1, scale: Scale::new(range, above_line.height()), heights: [0; N] }
    }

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
            self.scale.seek(values[index]);
            self.heights[index] = self.scale.position();
            index += 1;
        }
    }

    /// Draws all of its area.
    pub fn draw(&self, surface: &mut impl Surface) {
        self.draw_part(surface, self.area);
    }

    /// Takes new values and draws what that changes. The chart must have been drawn before.
    pub fn update<S: Surface>(&mut self, surface: &mut S, values: [i32; N]) {
        let before = self.heights;
        self.set(values);
        for ((old, new), slot) in before.into_iter().zip(self.heights).zip(self.slots()) {
            let (top, bottom) = (slot.bottom - old.max(new), slot.bottom - old.min(new));
            let change = Area { top, bottom, ..slot };
            if surface.keeps_pixels() {
                solid(surface, change, Mode::Xor);
            } else if old != new {
                self.draw_part(surface, whole_pages(change).intersection(self.area));
            }
        }
    }

    fn draw_part(&self, surface: &mut impl Surface, part: Area) {
        surface.redraw(part.rectangle(), |strip| {
            solid(strip, Area { top: self.area.bottom - 1, ..self.area }, Mode::Transparent);
            for (height, slot) in self.heights.iter().zip(self.slots()) {
                solid(strip, Area { top: slot.bottom - height, ..slot }, Mode::Transparent);
            }
        });
    }

    /// What each bar covers when it is full.
    fn slots(&self) -> impl Iterator<Item = Area> + use<N> {
        let (area, gap) = (self.area, i16::from(self.gap));
        let room = area.width() + gap;
        let count = i16::try_from(N).unwrap_or(i16::MAX).min(room / (gap + 1));
        let pitch = room / count.max(1);
        let first = area.left + (room - count * pitch) / 2;
        (0..count).map(move |index| {
            let left = first + index * pitch;
            Area { left, right: left + pitch - gap, bottom: area.bottom - 1, ..area }
        })
    }
}

mod ticks;

use core::fmt;
use core::ops::RangeInclusive;

use ks0108_bus::canvas::{Area, Canvas};
use ks0108_bus::{Mode, Point, Rectangle, Region, Surface};

use super::brush::Brush;
use super::fill;
use super::scale::Scale;
use crate::replace::replace;
use crate::{Content, Font};
use ticks::{Axis, Ticks};

/// From a plot's edge to the line of an axis. The gap keeps a trace at zero in sight.
const LINE: i16 = 2;
/// From a plot's edge to the end of a tick.
const TICK: i16 = LINE + 2;
/// A line of the grid has one dot in this many pixels.
const GRID_PITCH: i16 = 4;
/// The dots of a page, at that pitch.
const GRID_DOTS: u8 = 0b0001_0001;

/// Two axes with ticks at round values, labels, and perhaps a grid, in a region `R`.
///
/// Ticks are 1, 2 or 5 times a power of ten apart, as close as their labels allow.
/// [`StripChart::axes`](super::StripChart::axes) puts them round a chart. For anything else,
/// [`draw`](Self::draw) tells where values go:
///
/// ```
/// use ks0108_text::{Font, FullScreen, Rectangle, Size, Surface, gauge::Axes};
///
/// fn scatter(surface: &mut impl Surface, font: &Font, readings: &[(i32, i32)]) {
///     let axes = Axes::new(FullScreen, 0..=30_000, 0..=1500, font);
///     let plot = axes.x_unit(3, "V").y_unit(3, "A").grid().draw(surface);
///     for &(millivolts, milliamps) in readings {
///         surface.fill(Rectangle::with_center(plot.point(millivolts, milliamps), Size::new(3, 3)));
///     }
/// }
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Axes<'a, R = Rectangle> {
    region: R,
    style: AxesStyle<'a>,
}

/// What is drawn between axes.
pub(super) trait Traces {
    fn paint(&self, canvas: &mut dyn Canvas, plot: Area);
}

#[derive(Clone, Copy)]
struct AxesStyle<'a> {
    x: Axis<'a>,
    y: Axis<'a>,
    font: &'a Font,
    has_grid: bool,
    traces: Option<&'a dyn Traces>,
}

impl<'a, R: Region> Axes<'a, R> {
    /// `x` runs from left to right, and `y` from the bottom up.
    pub const fn new(
        region: R,
        x: RangeInclusive<i32>,
        y: RangeInclusive<i32>,
        font: &'a Font,
    ) -> Self {
        let x = Axis { scale: Scale::new(x), decimals: 0, unit: "", format: None };
        let y = Axis { scale: Scale::new(y), ..x };
        Self { region, style: AxesStyle { x, y, font, has_grid: false, traces: None } }
    }

    /// Says that `x` counts in so many `decimals` of a `unit`: millivolts are `(3, "V")`. The labels
    /// have only the decimals that the ticks need.
    pub const fn x_unit(mut self, decimals: u8, unit: &'a str) -> Self {
        self.style.x = Axis { decimals, unit, format: None, ..self.style.x };
        self
    }

    /// Like [`x_unit`](Self::x_unit), for `y`.
    pub const fn y_unit(mut self, decimals: u8, unit: &'a str) -> Self {
        self.style.y = Axis { decimals, unit, format: None, ..self.style.y };
        self
    }

    /// Labels each tick of `x` with `format(value)`.
    pub const fn x_format<C: Content>(mut self, format: &'a impl Fn(i32) -> C) -> Self {
        self.style.x.format = Some(format);
        self
    }

    /// Labels each tick of `y` with `format(value)`.
    pub const fn y_format<C: Content>(mut self, format: &'a impl Fn(i32) -> C) -> Self {
        self.style.y.format = Some(format);
        self
    }

    /// Draws a dotted line across the plot from each tick.
    pub const fn grid(mut self) -> Self {
        self.style.has_grid = true;
        self
    }

    pub(super) fn around(mut self, traces: &'a dyn Traces) -> Self {
        self.style.traces = Some(traces);
        self
    }

    /// Draws all of its region, and returns the part of that which the labels leave for values.
    pub fn draw(&self, surface: &mut impl Surface) -> Plot {
        let layout = AxesLayout::new(&self.style, Area::on(surface, self.region));
        replace(surface, layout.area, |canvas| layout.paint(canvas));
        layout.plot
    }
}

// By hand, since a closure has no `Debug`.
impl<R> fmt::Debug for Axes<'_, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Axes")
            .field("x", &self.style.x.scale.range())
            .field("y", &self.style.y.scale.range())
            .finish_non_exhaustive()
    }
}

/// The pixels between two [`Axes`], and the values that they stand for.
#[derive(Clone, Copy, Debug)]
pub struct Plot {
    area: Area,
    x: Scale,
    y: Scale,
}

impl Plot {
    /// Its corner pixels stand for the ends of the ranges.
    pub const fn area(&self) -> Rectangle {
        self.area.rectangle()
    }

    /// The nearest pixel to two values, which are clamped to their ranges.
    pub fn point(&self, x: i32, y: i32) -> Point {
        Point::new(self.column(x).into(), self.row(y).into())
    }

    fn column(&self, x: i32) -> i16 {
        self.area.left + self.x.position(x, last(self.area.width()))
    }

    fn row(&self, y: i32) -> i16 {
        self.area.bottom - 1 - self.y.position(y, last(self.area.height()))
    }
}

/// The index of the last of so many pixels.
fn last(count: i16) -> i16 {
    (count - 1).max(0)
}

/// Axes, fitted to an area of the screen.
struct AxesLayout<'a> {
    style: &'a AxesStyle<'a>,
    area: Area,
    plot: Plot,
    x: Ticks<'a>,
    y: Ticks<'a>,
}

impl<'a> AxesLayout<'a> {
    fn new(style: &'a AxesStyle<'a>, area: Area) -> Self {
        let rows = style.font.height().min(u8::MAX.into()) as i16;
        let (top, bottom) = (area.top + last(rows) / 2, area.bottom - rows - 1 - TICK);
        let mut plot = Area { top, bottom, ..area };
        let y = Ticks::new(&style.y, style.font, last(plot.height()), &|_| rows + rows / 2 + 1);
        plot.left += y.width + TICK;
        // The last label is pushed left by up to half its width.
        let room = &|width: i16| (width + width / 2 + 2).max(2 * rows + 1);
        let x = Ticks::new(&style.x, style.font, last(plot.width()), room);
        Self { style, area, plot: Plot { area: plot, x: style.x.scale, y: style.y.scale }, x, y }
    }

    fn paint(&self, canvas: &mut dyn Canvas) {
        let (area, plot) = (self.area, self.plot.area);
        if plot.is_empty() {
            return;
        }
        fill(canvas, Area { left: plot.left - LINE, right: plot.left - LINE + 1, ..plot });
        fill(canvas, Area { top: plot.bottom + LINE - 1, bottom: plot.bottom + LINE, ..plot });
        self.y.each(&mut |value, wording| {
            let (top, right) = (self.plot.row(value), plot.left - TICK);
            fill(canvas, Area { left: right, top, right: plot.left - LINE, bottom: top + 1 });
            let margin = Area { right, bottom: plot.bottom + TICK + 1, ..area };
            wording.write_at(value, canvas, wording.place(value, (right, top), margin));
            self.dot(canvas, Area { top, bottom: top + 1, ..plot });
        });
        self.x.each(&mut |value, wording| {
            let (left, bottom) = (self.plot.column(value), plot.bottom + TICK);
            fill(canvas, Area { left, top: plot.bottom + LINE, right: left + 1, bottom });
            let label = wording.place(value, (left, bottom), Area { top: bottom + 1, ..area });
            wording.write_at(value, canvas, label);
            self.dot(canvas, Area { left, right: left + 1, ..plot });
        });
        if let Some(traces) = self.style.traces {
            traces.paint(canvas, plot);
        }
    }

    /// Draws a line of the grid, unless an axis runs beside it.
    fn dot(&self, canvas: &mut dyn Canvas, line: Area) {
        let plot = self.plot.area;
        if !self.style.has_grid || line.right == plot.left + 1 || line.top == plot.bottom - 1 {
            return;
        }
        let mut brush = Brush::new(canvas, Mode::Transparent);
        if line.width() == 1 {
            let pattern = GRID_DOTS << ((line.bottom - 1) & (GRID_PITCH - 1));
            brush.column(line.left, line.top, line.bottom, pattern);
        } else {
            let mut x = line.left;
            while x < line.right.min(brush.visible.right) {
                brush.dot(x, line.top);
                x += GRID_PITCH;
            }
        }
    }
}

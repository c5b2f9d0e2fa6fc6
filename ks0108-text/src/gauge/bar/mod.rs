mod layout;
mod peak;

use core::ops::RangeInclusive;

use ks0108_bus::canvas::{Area, Canvas};
use ks0108_bus::{Rectangle, Region, Surface};

use super::caption::{Caption, Wording};
use super::scale::Scale;
use crate::{Content, Font, Number};
use layout::{Layout, Level, Style};
use peak::Peak;

/// A bar graph in a region `R`. If it has a [label](Self::label), `C` is what that is made of, and
/// `F` is the reference to its font.
///
/// ```
/// use ks0108_text::{Point, Rectangle, Size, Surface, gauge::Bar};
///
/// fn fill_up(surface: &mut impl Surface) {
///     let mut bar = Bar::new(Rectangle::new(Point::new(12, 26), Size::new(104, 12)), 0..=100);
///     bar.draw(surface);
///     for percent in 1..=100 {
///         bar.update(surface, percent);
///     }
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Bar<C = (), R = Area, F = &'static Font> {
    region: R,
    state: State,
    caption: Option<Caption<C, F>>,
}

/// A bar whose [label](Bar::label) is a [`Number`], by a name that suits a struct's field.
pub type LabelledBar = Bar<Number<'static>>;

impl Bar {
    /// An empty bar that fills from the left, inside an outline and a gap of one pixel each. One
    /// that is under 5 pixels thick has no gap, and under 3 no outline.
    pub const fn new(area: Rectangle, range: RangeInclusive<i32>) -> Self {
        let area = Area::of(area);
        Self { region: area, state: State::new(range, area), caption: None }
    }

    /// Like [`new`](Self::new), in any region.
    pub const fn within<R: Region>(region: R, range: RangeInclusive<i32>) -> Bar<(), R> {
        Bar { region, state: State::new(range, Area::EVERYWHERE), caption: None }
    }
}

impl<R: Region> Bar<(), R> {
    /// Writes `format(value)` in the middle, inverted where it lies over the fill. The value is
    /// not clamped.
    pub const fn label<C: Content>(self, font: &Font, format: fn(i32) -> C) -> Bar<C, R, &Font> {
        Bar { region: self.region, state: self.state, caption: Some(Caption::new(font, format)) }
    }
}

impl<C, R: Region, F> Bar<C, R, F> {
    /// Sets the value, and forgets any peak.
    pub const fn value(mut self, value: i32) -> Self {
        self.state.value = value;
        if let Some(peak) = &mut self.state.peak {
            peak.restart(value);
        }
        self
    }

    /// Fills from the bottom up.
    pub const fn vertical(mut self) -> Self {
        self.state.style.is_vertical = true;
        self
    }

    /// Leaves out the outline and the gap.
    pub const fn borderless(mut self) -> Self {
        self.state.style.has_border = false;
        self
    }

    /// Fills in `count` blocks a pixel apart, or in as many as fit. 0 is a solid fill.
    ///
    /// They are all alike if an outlined bar is 3 pixels longer than a multiple of `count`, and
    /// otherwise differ by a pixel.
    pub const fn segments(mut self, count: u8) -> Self {
        self.state.style.set_segments(count);
        self
    }

    /// Fills from `value` in either direction, and notches the border there. `origin(0)` on
    /// `-50..=50` is a centre zero.
    pub const fn origin(mut self, value: i32) -> Self {
        self.state.style.set_origin(value);
        self
    }

    /// Marks off `divisions` equal parts. The ticks take the area's bottom two rows, or the right
    /// two columns of a vertical bar.
    pub const fn ticks(mut self, divisions: u8) -> Self {
        self.state.style.set_ticks(divisions);
        self
    }

    /// Leaves a mark at the furthest that the fill has gone. It outlasts `updates` lower values,
    /// and then drops to the fill.
    pub const fn peak_hold(mut self, updates: u16) -> Self {
        self.state.peak = Some(Peak::new(self.state.value, updates));
        self.state.style.show_peak();
        self
    }

    /// Takes a new value. It shows at the next [`draw`](Self::draw).
    pub fn set(&mut self, value: i32) {
        self.state.set(value);
    }

    /// Draws all of its area.
    pub fn draw(&self, surface: &mut impl Surface) {
        let area = Area::on(surface, self.region);
        self.state.draw(surface, area, self.caption.as_ref().map(Caption::wording));
    }

    /// Draws all of its area with any `text` for a label: `format_args!` of several values, say.
    /// Follow it with `show` or [`draw`](Self::draw), as `update` would leave parts of the text.
    pub fn show(&self, surface: &mut impl Surface, text: impl Content, font: &Font) {
        let area = Area::on(surface, self.region);
        self.state.draw(surface, area, Some(Wording { font, format: &|_| text }));
    }

    /// Takes a new value and draws what that changes. The bar must have been drawn before.
    pub fn update<S: Surface>(&mut self, surface: &mut S, value: i32) {
        let area = Area::on(surface, self.region);
        self.state.update(surface, area, value, self.caption.as_ref().map(Caption::wording));
    }
}

/// The part of a bar that is not generic, and so is compiled once.
#[derive(Clone, Copy, Debug)]
struct State {
    style: Style,
    value: i32,
    peak: Option<Peak>,
}

impl State {
    const fn new(range: RangeInclusive<i32>, area: Area) -> Self {
        Self { value: *range.start(), style: Style::new(Scale::new(range), area), peak: None }
    }

    fn set(&mut self, value: i32) {
        self.value = value;
        if let Some(peak) = &mut self.peak {
            (peak.follow)(peak, &self.style, value);
        }
    }

    fn draw(&self, canvas: &mut dyn Canvas, area: Area, wording: Option<Wording<'_>>) {
        let layout = Layout::new(&self.style, area);
        let level = level(&layout, self.value, &self.peak);
        layout.draw(canvas, area, level, &wording.map(|wording| (wording, self.value)));
    }

    fn update(
        &mut self,
        canvas: &mut dyn Canvas,
        area: Area,
        value: i32,
        wording: Option<Wording<'_>>,
    ) {
        let (old_value, old_peak) = (self.value, self.peak);
        self.set(value);
        let layout = Layout::new(&self.style, area);
        let (old, new) = (level(&layout, old_value, &old_peak), level(&layout, value, &self.peak));
        let text = &wording.map(|wording| (wording, value));
        layout.update(canvas, old, new, text);
        if let Some(wording) = wording.filter(|_| value != old_value) {
            let width = wording.size(old_value).0.max(wording.size(value).0);
            layout.update_text(canvas, width, new, text);
        }
    }
}

fn level(layout: &Layout<'_>, value: i32, peak: &Option<Peak>) -> Level {
    let peak = peak.as_ref().map_or(layout.base, |peak| layout.position(peak.value));
    Level { fill: layout.position(value), peak }
}

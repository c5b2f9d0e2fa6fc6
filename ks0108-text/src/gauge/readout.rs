use core::fmt;
use core::marker::PhantomData;

use ks0108_bus::raster::Area;
use ks0108_bus::{Rectangle, Surface};

use crate::text::OVERFLOW_MARK;
use crate::{Align, Content, Font, Label, Number, VerticalAlign};

/// A value as text, which leaves nothing of the one before. `C` is what the text is made of, and
/// `F` makes it.
///
/// A value that is too wide shows as `--`, since a part of it would read as another number.
///
/// ```
/// use ks0108_text::{Font, Number, Point, Rectangle, Size, Surface, gauge::Readout};
///
/// fn show_volts(surface: &mut impl Surface, font: &'static Font, millivolts: i32) {
///     Readout::new(Rectangle::new(Point::zero(), Size::new(64, 16)), font)
///         .format(|millivolts| Number::new(millivolts / 10).decimals(2).unit(" V"))
///         .value(millivolts)
///         .draw(surface);
/// }
/// ```
#[derive(Clone)]
#[must_use]
pub struct Readout<C = Number<'static>, F = fn(i32) -> C> {
    area: Area,
    font: &'static Font,
    align: Align,
    format: F,
    value: i32,
    content: PhantomData<fn() -> C>,
}

impl Readout {
    /// Shows 0, against the right edge of `area` and midway between its top and bottom.
    pub const fn new(area: Rectangle, font: &'static Font) -> Self {
        let (area, align) = (Area::of(area), Align::Right);
        Self { area, font, align, format: Number::new, value: 0, content: PhantomData }
    }

    /// Sets how a value is written: as a [`Number`] with decimals and a unit, or as a word.
    pub const fn format<C: Content>(self, format: fn(i32) -> C) -> Readout<C> {
        self.format_with(format)
    }

    /// Like [`format`](Self::format), for a closure that captures, such as one that knows the
    /// unit which the user chose.
    pub const fn format_with<C: Content, F: Fn(i32) -> C>(self, format: F) -> Readout<C, F> {
        let Self { area, font, align, value, .. } = self;
        Readout { area, font, align, format, value, content: PhantomData }
    }
}

impl<C: Content, F: Fn(i32) -> C> Readout<C, F> {
    /// Sets where it sits between left and right.
    pub const fn align(mut self, align: Align) -> Self {
        self.align = align;
        self
    }

    /// Sets the value.
    pub const fn value(mut self, value: i32) -> Self {
        self.value = value;
        self
    }

    /// Takes a new value. It shows at the next [`draw`](Self::draw).
    pub const fn set(&mut self, value: i32) {
        self.value = value;
    }

    /// Draws all of its area.
    pub fn draw(&self, surface: &mut impl Surface) {
        self.show(surface, (self.format)(self.value));
    }

    /// Draws all of its area with `text` in place of its value: `format_args!` of several values,
    /// say. [`draw`](Self::draw) brings the value back.
    pub fn show(&self, surface: &mut impl Surface, text: impl Content) {
        if self.font.width(text) <= self.area.width() as u32 {
            self.draw_text(surface, text);
        } else {
            self.draw_text(surface, OVERFLOW_MARK);
        }
    }

    /// Takes a value, and draws it if it is new. The readout must have been drawn before.
    pub fn update(&mut self, surface: &mut impl Surface, value: i32) {
        if core::mem::replace(&mut self.value, value) != value {
            self.draw(surface);
        }
    }

    fn draw_text(&self, surface: &mut impl Surface, text: impl Content) {
        let label = Label::new(text, self.font).align(self.align);
        surface.redraw(self.area.rectangle(), |strip| {
            label.vertical_align(VerticalAlign::Middle).draw_in_area(strip, self.area);
        });
    }
}

// By hand, since a closure has no `Debug`.
impl<C, F> fmt::Debug for Readout<C, F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Readout")
            .field("area", &self.area)
            .field("value", &self.value)
            .finish_non_exhaustive()
    }
}

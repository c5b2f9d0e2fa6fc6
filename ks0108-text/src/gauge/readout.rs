use ks0108_bus::raster::Area;
use ks0108_bus::{Rectangle, Surface};

use crate::{Align, Content, Font, Label, Number, VerticalAlign};

/// A value as text, which leaves nothing of the one before. `C` is what the text is made of.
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
#[derive(Clone, Debug)]
#[must_use]
pub struct Readout<C = Number<'static>> {
    area: Area,
    font: &'static Font,
    align: Align,
    format: fn(i32) -> C,
    value: i32,
}

impl Readout {
    /// Shows 0, against the right edge of `area` and midway between its top and bottom.
    pub const fn new(area: Rectangle, font: &'static Font) -> Self {
        Self { area: Area::of(area), font, align: Align::Right, format: Number::new, value: 0 }
    }

    /// Sets how a value is written: as a [`Number`] with decimals and a unit, or as a word.
    pub const fn format<C: Content>(self, format: fn(i32) -> C) -> Readout<C> {
        let Self { area, font, align, value, .. } = self;
        Readout { area, font, align, format, value }
    }
}

impl<C: Content> Readout<C> {
    /// Sets where it sits between left and right.
    pub const fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Sets the value.
    pub const fn value(self, value: i32) -> Self {
        Self { value, ..self }
    }

    /// Takes a new value. It shows at the next [`draw`](Self::draw).
    pub const fn set(&mut self, value: i32) {
        self.value = value;
    }

    /// Draws all of its area.
    pub fn draw(&self, surface: &mut impl Surface) {
        let text = (self.format)(self.value);
        if self.font.width(text) <= self.area.width() as u32 {
            self.draw_text(surface, text);
        } else {
            self.draw_text(surface, "--");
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

//! Values as text, for gauges whose drawing code knows no type of content.

use ks0108_bus::canvas::{Area, Canvas, LIMIT};
use ks0108_bus::{Mode, Point, Size, Viewport};

use crate::{Align, Content, Font, Label, VerticalAlign};

/// A function from a value to any content.
pub(super) trait Format {
    fn size(&self, value: i32, font: &Font) -> Size;
    fn write(&self, value: i32, font: &Font, canvas: &mut dyn Canvas, area: Area);
    fn write_at(&self, value: i32, font: &Font, canvas: &mut dyn Canvas, area: Area);
}

impl<C: Content, F: Fn(i32) -> C> Format for F {
    fn size(&self, value: i32, font: &Font) -> Size {
        Label::new(self(value), font).size()
    }

    fn write(&self, value: i32, font: &Font, canvas: &mut dyn Canvas, area: Area) {
        let label = Label::new(self(value), font).mode(Mode::Xor);
        let label = label.align(Align::Center).vertical_align(VerticalAlign::Middle);
        label.draw_in(&mut Viewport::clipping(canvas, area), area);
    }

    fn write_at(&self, value: i32, font: &Font, canvas: &mut dyn Canvas, area: Area) {
        let corner = Point::new(area.left.into(), area.top.into());
        Label::new(self(value), font).draw(&mut Viewport::clipping(canvas, area), corner);
    }
}

/// How values are written.
#[derive(Clone, Copy)]
pub(super) struct Wording<'a> {
    pub font: &'a Font,
    pub format: &'a dyn Format,
}

impl Wording<'_> {
    /// The columns and rows that `value` takes, kept small enough to add to any coordinate.
    pub fn size(&self, value: i32) -> (i16, i16) {
        let Size { width, height } = self.format.size(value, self.font);
        let narrow = |length: u32| length.min(LIMIT as u32 / 4) as i16;
        (narrow(width), narrow(height))
    }

    /// Writes `value` in the middle of `area`, inverting what lies under its ink.
    pub fn write(&self, value: i32, canvas: &mut dyn Canvas, area: Area) {
        self.format.write(value, self.font, canvas, area);
    }

    /// Writes `value` in the box that [`place`](Self::place) gave it, without measuring it again.
    pub fn write_at(&self, value: i32, canvas: &mut dyn Canvas, area: Area) {
        self.format.write_at(value, self.font, canvas, area);
    }

    /// The box of `value` with its middle on a pixel, or as near to that as `bounds` allow.
    pub fn place(&self, value: i32, (x, y): (i16, i16), bounds: Area) -> Area {
        let (width, height) = self.size(value);
        // The last column and row of text are blank, and do not count towards its middle.
        let left = (x - (width - 1) / 2).min(bounds.right - width).max(bounds.left);
        let top = (y - (height - 1) / 2).min(bounds.bottom - height).max(bounds.top);
        Area { left, top, right: left + width, bottom: top + height }
    }
}

/// A wording that a gauge keeps. `F` is a reference to its font.
#[derive(Clone, Debug)]
pub(super) struct Caption<C, F> {
    font: F,
    format: fn(i32) -> C,
    /// A pointer, since a gauge with no caption has no `Content`, and must link no text.
    lend: fn(&Self) -> Wording<'_>,
}

impl<'a, C: Content> Caption<C, &'a Font> {
    pub const fn new(font: &'a Font, format: fn(i32) -> C) -> Self {
        Self { font, format, lend: |it| Wording { font: it.font, format: &it.format } }
    }
}

impl<C, F> Caption<C, F> {
    pub fn wording(&self) -> Wording<'_> {
        (self.lend)(self)
    }
}

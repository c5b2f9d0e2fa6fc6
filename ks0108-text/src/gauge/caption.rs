//! Values as text, for gauges whose drawing code knows no type of content.

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas, LIMIT};

use crate::text::{LineLayout, Look, Typeset};
use crate::{Align, Content, Font, VerticalAlign};

/// A function from a value to any content. The content lives only during the call, so it is lent.
pub(super) trait Format {
    fn lend(&self, value: i32, font: &Font, borrower: &mut dyn Borrower);
}

impl<C: Content, F: Fn(i32) -> C> Format for F {
    fn lend(&self, value: i32, font: &Font, borrower: &mut dyn Borrower) {
        let content = self(value);
        borrower.take(&Typeset::of(&content, font), content.is_number());
    }
}

/// A closure that takes a line of text. As a `dyn FnMut`, it would be linked twice.
pub(super) trait Borrower {
    fn take(&mut self, text: &Typeset<'_>, is_number: bool);
}

impl<F: FnMut(&Typeset<'_>, bool)> Borrower for F {
    fn take(&mut self, text: &Typeset<'_>, is_number: bool) {
        self(text, is_number);
    }
}

/// How values are written.
#[derive(Clone, Copy)]
pub(super) struct Wording<'a> {
    pub font: &'a Font,
    pub format: &'a dyn Format,
}

impl Wording<'_> {
    fn with_text(&self, value: i32, mut work: impl FnMut(&Typeset<'_>, bool)) {
        self.format.lend(value, self.font, &mut work);
    }

    /// The columns and rows that `value` takes, kept small enough to add to any coordinate.
    pub fn size(&self, value: i32) -> (i16, i16) {
        const MOST: i16 = LIMIT / 4;
        let mut size = (0, 0);
        self.with_text(value, |text, _| {
            size = (text.width().min(MOST as u32) as i16, text.line.rows.min(MOST));
        });
        size
    }

    /// Writes `value` in the middle of `area`, inverting what lies under its ink.
    pub fn write(&self, value: i32, canvas: &mut dyn Canvas, area: &Area) {
        const MIDDLE: LineLayout = LineLayout::PLAIN.with(Look {
            mode: Mode::Xor,
            align: Align::Center,
            vertical: VerticalAlign::Middle,
        });
        self.with_text(value, |text, is_number| {
            if is_number {
                MIDDLE.draw_whole(canvas, text, area);
            } else {
                MIDDLE.draw_in(canvas, text, area);
            }
        });
    }

    /// Writes `value` in the box that [`place`](Self::place) gave it, without measuring it again.
    pub fn write_at(&self, value: i32, canvas: &mut dyn Canvas, area: Area) {
        self.with_text(value, |text, _| LineLayout::PLAIN.draw_in(canvas, text, &area));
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

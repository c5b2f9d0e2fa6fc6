//! What stands in a row: its label, or its value.

use ks0108_bus::canvas::{Area, Canvas};

use super::fingerprint::Fingerprint;
use super::layout::MenuLayout;
use super::text::Text;
use crate::Font;

/// Text has a variant of its own, which on AVR saves a vtable in RAM and a frame on the stack.
#[derive(Clone, Copy)]
pub enum RowPart<'a> {
    Text(&'a dyn Text),
    Figure(&'a dyn RowFigure),
}

impl RowPart<'_> {
    #[inline(never)] // It has many callers.
    pub fn width(&self, font: &Font) -> i16 {
        match *self {
            Self::Text(text) => text.width(font),
            Self::Figure(figure) => figure.width(font),
        }
    }

    /// Its width, or that of the mark which stands for a number that is too wide for `room`.
    pub fn measure(&self, font: &Font, room: i16) -> (i16, Nature) {
        let width = self.width(font);
        match *self {
            Self::Text(text) => match text.whole_width(font, width, room) {
                Some(width) => (width, Nature::Whole),
                None => (width, Nature::Text),
            },
            Self::Figure(figure) => (width, figure.nature()),
        }
    }

    pub fn draw(&self, canvas: &mut dyn Canvas, font: &Font, area: &Area) {
        match *self {
            Self::Text(text) => text.draw(canvas, font, area),
            Self::Figure(figure) => figure.draw(canvas, font, area),
        }
    }

    /// The height of a line of it.
    pub fn rows(&self, font: &Font) -> i16 {
        match *self {
            Self::Text(text) => text.set_in(font).0.line.rows,
            Self::Figure(_) => font.rows(),
        }
    }

    /// Like [`identify`](Self::identify), for a part that has no styles.
    pub fn identify_plain(&self, font: &Font, print: &mut Fingerprint) {
        match *self {
            Self::Text(text) => _ = text.add_characters(font, print),
            Self::Figure(figure) => figure.identify(font, print),
        }
    }

    pub fn identify(&self, font: &Font, print: &mut Fingerprint) {
        match *self {
            Self::Text(text) => text.identify(font, print),
            Self::Figure(figure) => figure.identify(font, print),
        }
    }
}

/// A part that is more than a line of text.
pub trait RowFigure {
    fn width(&self, font: &Font) -> i16;

    fn nature(&self) -> Nature;

    /// Draws it from the left of `area`, midway between top and bottom, and shortened to fit.
    fn draw(&self, canvas: &mut dyn Canvas, font: &Font, area: &Area);

    /// Adds all that decides how it is drawn.
    fn identify(&self, font: &Font, print: &mut Fingerprint);

    /// The columns at its start that are left for the label, in a table.
    fn indent(&self, _font: &Font) -> i16 {
        0
    }

    /// The lines of a dialog's message that are out of sight.
    fn spare_lines(&self, _layout: &MenuLayout<'_>) -> u16 {
        0
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Nature {
    /// Its start says something, so it gives way to the label.
    Text,
    /// It is of use only when whole, as a number or a mark is.
    Whole,
    /// An editor that moves its text to keep a highlight of its own in sight.
    Editor,
}

//! What stands in a row: its label, or its value.

use ks0108_bus::canvas::{Area, Canvas};

use super::fingerprint::Fingerprint;
use super::text::Text;
use crate::Font;

/// Text has a variant of its own, which on AVR saves a vtable in RAM and a frame on the stack.
#[derive(Clone, Copy)]
pub enum Part<'a> {
    Text(&'a dyn Text),
    Figure(&'a dyn Figure),
}

impl Part<'_> {
    pub fn measure(&self, font: &Font) -> Measure {
        match *self {
            Self::Text(text) => {
                let phrase = text.set_in(font);
                let nature = if phrase.is_whole() { Nature::Whole } else { Nature::Text };
                Measure { width: phrase.width(), nature }
            }
            Self::Figure(figure) => figure.measure(font),
        }
    }

    pub fn draw(&self, canvas: &mut dyn Canvas, font: &Font, area: &Area) {
        match *self {
            Self::Text(text) => text.set_in(font).draw(canvas, area),
            Self::Figure(figure) => figure.draw(canvas, font, area),
        }
    }

    /// Whether all its ink fits in `room`, though it is wider.
    pub fn barely_fits(&self, font: &Font, room: i16) -> bool {
        matches!(self, Self::Text(text) if text.set_in(font).text.ink_within(room).is_some())
    }

    /// The height of a line of it.
    pub fn rows(&self, font: &Font) -> i16 {
        match *self {
            Self::Text(text) => text.set_in(font).text.line.rows,
            Self::Figure(_) => font.rows(),
        }
    }

    pub fn identify(&self, font: &Font, print: &mut Fingerprint) {
        match *self {
            Self::Text(text) => text.set_in(font).identify(print),
            Self::Figure(figure) => figure.identify(font, print),
        }
    }
}

/// A part that is more than a line of text.
pub trait Figure {
    fn measure(&self, font: &Font) -> Measure;

    /// Draws it from the left of `area`, midway between top and bottom, and shortened to fit.
    fn draw(&self, canvas: &mut dyn Canvas, font: &Font, area: &Area);

    /// Adds all that decides how it is drawn.
    fn identify(&self, font: &Font, print: &mut Fingerprint);

    /// The columns at its start that are left for the label, in a table.
    fn indent(&self, _font: &Font) -> i16 {
        0
    }

    /// How a text that wraps is too long for `room`, if it is.
    fn overflow(&self, _font: &Font, _room: Area) -> Option<Overflow> {
        None
    }
}

/// A text as it is wrapped beside a scrollbar.
#[derive(Clone, Copy)]
pub struct Overflow {
    /// The whole lines that are in sight.
    pub window: Area,
    pub line_height: i16,
    pub spare_lines: u16,
}

#[derive(Clone, Copy)]
pub struct Measure {
    pub width: i16,
    pub nature: Nature,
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

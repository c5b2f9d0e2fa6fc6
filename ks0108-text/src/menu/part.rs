//! What stands in a row: its label, or its value.

use ks0108_bus::raster::{Area, Raster};

use super::fingerprint::Fingerprint;
use super::text::{self, Text};
use crate::Font;

/// Text has a variant of its own, which on AVR saves a vtable in RAM and a frame on the stack.
#[derive(Clone, Copy)]
pub enum Part<'a> {
    Text(&'a dyn Text),
    Figure(&'a dyn Figure),
}

impl Part<'_> {
    #[inline(never)] // It has many callers.
    pub fn measure(&self, font: &Font) -> Measure {
        match *self {
            Self::Text(text) => text::measure(text, font),
            Self::Figure(figure) => figure.measure(font),
        }
    }

    #[inline(always)] // A frame here would lie under all text.
    pub fn draw(&self, raster: &mut dyn Raster, font: &Font, area: &Area) {
        match *self {
            Self::Text(text) => text::draw(text, raster, font, area),
            Self::Figure(figure) => figure.draw(raster, font, area),
        }
    }

    pub fn identify(&self, font: &Font, print: &mut Fingerprint) {
        match *self {
            Self::Text(text) => text::identify(text, font, print),
            Self::Figure(figure) => figure.identify(font, print),
        }
    }
}

/// A part that is more than a line of text.
pub trait Figure {
    fn measure(&self, font: &Font) -> Measure;

    /// Draws it from the left of `area`, midway between top and bottom, and shortened to fit.
    fn draw(&self, raster: &mut dyn Raster, font: &Font, area: &Area);

    /// Adds all that decides how it is drawn.
    fn identify(&self, font: &Font, print: &mut Fingerprint);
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

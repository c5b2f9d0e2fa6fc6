//! What stands in a row: its label, or its value.

use ks0108_bus::raster::{Area, Raster};

use super::fingerprint::Fingerprint;
use crate::Font;

pub trait Part {
    fn measure(&self, font: &Font) -> Measure;

    /// Draws it from the left of `area`, midway between top and bottom, and shortened to fit.
    fn draw(&self, raster: &mut dyn Raster, font: &Font, area: Area);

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

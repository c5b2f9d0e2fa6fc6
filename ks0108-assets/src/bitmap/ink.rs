//! What counts as ink.

use super::HALF;
use super::geometry::Size;
use super::logo::{Logo, Palette};
use super::raster::{Pixel, Raster};
use super::shades::Shades;

/// The values of the option `ink`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Choice {
    Auto,
    Dark,
    Light,
    Alpha,
}

impl Choice {
    pub const NAMES: &[&str] = &["auto", "dark", "light", "alpha"];

    pub fn named(name: &str) -> Self {
        match name {
            "auto" => Self::Auto,
            "light" => Self::Light,
            "alpha" => Self::Alpha,
            _ => Self::Dark,
        }
    }
}

pub(super) enum Ink {
    Dark,
    Light,
    Alpha,
    /// Each part of a logo against those around it.
    Parts(Palette),
}

impl Ink {
    /// One rule for all frames, so that an animation does not flicker between two.
    pub fn new(choice: Option<Choice>, rasters: &[Raster], threshold: u8) -> Self {
        if choice == Some(Choice::Auto)
            && let Some(palette) = Palette::of(rasters)
        {
            return Self::Parts(palette);
        }
        match choice {
            Some(Choice::Dark) => Self::Dark,
            Some(Choice::Light) => Self::Light,
            Some(Choice::Alpha) => Self::Alpha,
            _ if is_light_on_transparent(rasters, threshold) => Self::Alpha,
            _ => Self::Dark,
        }
    }

    /// The shades of `raster`. If it is read by its parts, those come too, and the shades are no
    /// larger than `detail`.
    pub fn shades(&self, raster: &Raster, detail: Size) -> (Shades, Option<Logo>) {
        let pixels = raster.pixels.iter().copied();
        let values = match self {
            Self::Dark => pixels.map(Pixel::darkness).collect(),
            Self::Light => pixels.map(Pixel::lightness).collect(),
            Self::Alpha => pixels.map(|pixel| pixel.alpha).collect(),
            Self::Parts(palette) => {
                let logo = Logo::new(&raster.sampled(detail), palette);
                return (logo.shades(), Some(logo));
            }
        };
        (Shades { size: raster.size, values }, None)
    }
}

/// Such a logo is made for dark backgrounds.
fn is_light_on_transparent(rasters: &[Raster], threshold: u8) -> bool {
    let pixels = || rasters.iter().flat_map(|raster| &raster.pixels);
    // A low threshold asks for the paler colours to be told from white.
    let dark = threshold.min(HALF);
    pixels().all(|pixel| pixel.darkness() < dark) && pixels().any(|pixel| pixel.alpha < HALF)
}

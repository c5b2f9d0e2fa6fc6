//! TrueType and OpenType fonts, with outlines or bitmap strikes.

mod charmap;
mod container;
mod contours;
mod designs;
mod edges;
mod gpos;
mod grid;
mod gsub;
mod kerning;
mod scaled;
mod scan;
mod strike;
mod unhinted;

use std::collections::HashMap;

use skrifa::font::glyph::outline::PathElement;
use skrifa::{Font, GlyphId, ScalerFont, Tag};

pub(super) use container::is_sfnt;

use super::glyph::Glyph;
use super::raster::Kerning;
use super::settings::{Figures, Hinting};
use super::source::Sizes;
use crate::{Error, Options};
use charmap::Charmap;
use contours::Path;
use scaled::Scaled;

const WEIGHT_AXIS: Tag = Tag::new(b"wght");

pub(super) struct Sfnt {
    font: Font,
    charmap: Charmap,
    hinting: Hinting,
    /// The outlines, in font units, of a few glyphs that stand for the font.
    probes: Vec<Path>,
    sizes: Sizes,
}

impl Sfnt {
    pub fn open(bytes: Vec<u8>, options: &Options) -> Result<Self, Error> {
        let mut font = container::open(bytes, options.int("index").unwrap_or(0))?;
        if let Some(weight) = options.int("weight") {
            font = at_weight(&font, weight).map_err(|error| error.on_value("weight"))?;
        }
        let (hinting, charmap) = (Hinting::read(options)?, Charmap::new(&font));
        let (probes, strikes) = (probes(&font, &charmap), strike::sizes(&font));
        // A bitmap-only font may still have a `glyf` table, with nothing in it but `.notdef`.
        let has_table = font.outline_glyphs().source().is_some();
        let sizes = if has_table && (strikes.is_empty() || !probes.is_empty()) {
            let used = if hinting == Hinting::Font { strikes } else { Vec::new() };
            grid::sizes(&probes, font.units_per_em(), used)
        } else if strikes.is_empty() {
            return Err(Error::new("the font has neither outlines nor black-and-white bitmaps"));
        } else if hinting != Hinting::Font {
            let message = "the font has only bitmaps, so `hinting` cannot change it";
            return Err(Error::new(message).on_name("hinting"));
        } else {
            Sizes::Only(strikes)
        };
        Ok(Self { font, charmap, hinting, probes, sizes })
    }

    pub fn id(&self, code: u32) -> Option<GlyphId> {
        self.charmap.id(&self.font, code)
    }

    pub fn codes(&self) -> impl Iterator<Item = (u32, GlyphId)> {
        self.charmap.codes(&self.font)
    }

    /// The words that the font turns into one glyph, as Material's does, and the glyphs' own names.
    pub fn names(&self) -> Vec<(String, GlyphId)> {
        // Where both cases share a glyph, the small letter is kept.
        let letters = ('!'..='~').filter_map(|letter| Some((self.id(letter.into())?, letter)));
        let mut names = gsub::ligatures(&self.font, &letters.collect::<HashMap<_, _>>());
        let own = self.font.glyph_names().filter(|(_, name)| !name.is_synthesized());
        names.extend(own.map(|(id, name)| (name.to_string(), id)));
        names
    }

    pub fn figure(&self, digit: GlyphId, figures: Figures) -> GlyphId {
        match figures {
            Figures::Lining => gsub::substitute(&self.font, &[b"lnum"], digit),
            Figures::Tabular => gsub::substitute(&self.font, &[b"lnum", b"tnum"], digit),
        }
    }

    #[cfg(feature = "shaping")]
    pub fn font(&self) -> &Font {
        &self.font
    }

    #[cfg(feature = "shaping")]
    pub fn is_legible(&self) -> bool {
        self.hinting == Hinting::Legible
    }

    pub fn sizes(&self) -> &Sizes {
        &self.sizes
    }

    pub fn is_inked(&self, id: GlyphId) -> bool {
        let in_strike = |size| strike::glyph(&strike::find(&self.font, size)?.0, id);
        let mut bitmaps = strike::sizes(&self.font).into_iter().filter_map(in_strike);
        let is_stroke = |it: &_| !matches!(it, PathElement::MoveTo { .. } | PathElement::Close);
        let outline = || contours::draw(&ScalerFont::force_unhinted(self.font.clone(), None), id);
        bitmaps.any(|glyph| !glyph.is_ok_and(|glyph| glyph.is_blank()))
            || self.has_outlines() && outline().map_or(true, |(path, _)| path.iter().any(is_stroke))
    }

    fn has_outlines(&self) -> bool {
        !matches!(self.sizes, Sizes::Only(_))
    }

    pub fn at(&self, size: u16) -> Scaled<'_> {
        // What `legible` leaves alone is drawn by the font's hints.
        let hinting = if self.hinting == Hinting::Legible { Hinting::Font } else { self.hinting };
        Scaled::new(self, size, hinting)
    }

    pub fn kerning<'a>(
        &self,
        glyphs: impl Iterator<Item = (GlyphId, char, &'a Glyph)>,
        size: u16,
    ) -> Result<Kerning, Error> {
        kerning::read(&self.font, glyphs, size)
    }
}

fn probes(font: &Font, charmap: &Charmap) -> Vec<Path> {
    let scaler = ScalerFont::force_unhinted(font.clone(), None);
    let letters = "aegsS028".chars().filter_map(|letter| charmap.id(font, letter.into()));
    let ids = letters.chain(charmap.codes(font).take(64).map(|(_, id)| id));
    let paths = ids.filter_map(|id| contours::draw(&scaler, id).ok()).map(|(path, _)| path);
    paths.filter(|path| !path.is_empty()).take(8).collect()
}

fn at_weight(font: &Font, weight: u16) -> Result<Font, Error> {
    let Some(axis) = font.axes().get_by_tag(WEIGHT_AXIS) else {
        return Err(Error::new(
            "`weight` needs a variable font with a weight axis; use the file of the weight you want",
        ));
    };
    let (min, max) = (axis.min_value(), axis.max_value());
    if !(min..=max).contains(&weight.into()) {
        return Err(Error::new(format!(
            "the font's weights run from {min} to {max}, which leaves out {weight}"
        )));
    }
    let variation = [(WEIGHT_AXIS, f32::from(weight))];
    Ok(font.instance_builder().variations(variation).build())
}

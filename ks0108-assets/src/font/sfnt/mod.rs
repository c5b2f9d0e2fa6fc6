//! TrueType and OpenType fonts, with outlines or bitmap strikes.

mod container;
mod contours;
mod edges;
mod gpos;
mod kerning;
mod scaled;
mod scan;
mod strike;
mod unhinted;

use std::collections::BTreeMap;

use skrifa::{Font, GlyphId, Tag};

pub(super) use container::is_sfnt;

use super::glyph::Glyph;
use super::raster::Kerning;
use super::settings::Hinting;
use crate::{Error, Options};
use scaled::Scaled;

const WEIGHT_AXIS: Tag = Tag::new(b"wght");

pub(super) struct Sfnt {
    font: Font,
    hinting: Hinting,
}

impl Sfnt {
    pub fn open(bytes: Vec<u8>, options: &Options) -> Result<Self, Error> {
        let mut font = container::open(bytes, options.int("index").unwrap_or(0))?;
        if let Some(weight) = options.int("weight") {
            font = at_weight(&font, weight).map_err(|error| error.on_value("weight"))?;
        }
        let hinting = Hinting::read(options)?;
        let sfnt = Self { font, hinting };
        match sfnt.fixed_sizes() {
            Some(sizes) if sizes.is_empty() => {
                Err(Error::new("the font has neither outlines nor black-and-white bitmaps"))
            }
            Some(_) if hinting != Hinting::Font => {
                let message = "the font has only bitmaps, so `hinting` cannot change it";
                Err(Error::new(message).on_name("hinting"))
            }
            _ => Ok(sfnt),
        }
    }

    fn id(&self, character: char) -> Option<GlyphId> {
        self.font.charmap().map_unicode(character)
    }

    pub fn has(&self, character: char) -> bool {
        self.id(character).is_some()
    }

    pub fn chars(&self) -> impl Iterator<Item = char> {
        // A corrupt table can list the same characters over and over.
        let codes = self.font.charmap().unicodes().take(char::MAX as usize);
        codes.filter_map(|(code, _)| char::from_u32(code))
    }

    /// The sizes of the strikes, if there are no outlines.
    pub fn fixed_sizes(&self) -> Option<Vec<u16>> {
        (!self.has_outlines()).then(|| strike::sizes(&self.font))
    }

    /// A bitmap-only font may still have a `glyf` table, with nothing in it but `.notdef`.
    fn has_outlines(&self) -> bool {
        let has_table = self.font.outline_glyphs().source().is_some();
        has_table && (strike::sizes(&self.font).is_empty() || self.probes().next().is_some())
    }

    /// The outlines, in font units, of a few glyphs that stand for the font.
    fn probes(&self) -> impl Iterator<Item = contours::Path> {
        let scaler = skrifa::ScalerFont::force_unhinted(self.font.clone(), None);
        let chars = "aegsS028".chars().chain(self.chars().take(64));
        let outline = move |character| contours::draw(&scaler, self.id(character)?).ok();
        let paths = chars.filter_map(outline).map(|(path, _)| path);
        paths.filter(|path| !path.is_empty()).take(8)
    }

    pub fn at(&self, size: u16) -> Scaled<'_> {
        Scaled::new(self, size)
    }

    pub fn kerning(&self, glyphs: &BTreeMap<char, Glyph>, size: u16) -> Result<Kerning, Error> {
        kerning::read(self, glyphs, size)
    }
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

//! What makes a font hard to read: broken glyphs, misread digits, touching pairs and twins.

mod sheet;

use std::collections::HashMap;

pub use sheet::review_sheet;

use super::assemble::Selection;
use super::face::Face;
use super::glyph::Glyph;
use super::legible::{Designs, Digits, Topology};
use super::raster::RasterFont;
use super::source::{Sizes, Source};
use super::{PackedFont, format, sample, sizing, spacing};
use crate::error::catch_panic;
use crate::order::distinct;
use crate::{Error, Files, Options, Picture};

/// A packed font and its faults.
pub struct Review {
    /// What `pack` gives.
    pub font: PackedFont,
    /// Those with more parts or fewer holes than their outline has at 128 pixels per em.
    pub broken: Vec<char>,
    /// Each digit that is not clearly more like its own outline than another's, and that other.
    pub misread: Vec<[char; 2]>,
    /// European letters and digits whose ink meets, if only at a corner, kerned or not.
    pub touching: Vec<[char; 2]>,
    /// Groups of one alphabet, with ASCII's digits and signs, that have the same pixels.
    pub twins: Vec<String>,
}

/// Packs a font as [`pack`](super::pack) does, and examines it.
///
/// # Errors
///
/// Those of `pack`.
pub fn review(path: &str, options: &Options, files: &mut Files) -> Result<Review, Error> {
    let (mut broken, mut misread) = Default::default();
    let font = super::pack_and(path, options, files, |selection, font, size| {
        broken = broken_glyphs(selection, font, size);
        misread = misread_digits(selection, font, size);
    })?;
    let (pixels, _) = font.decode();
    Ok(Review { font, broken, misread, touching: touching(&pixels), twins: twins(&pixels) })
}

/// The sizes of a bitmap font, which are none if it is packed already. `None` for outlines.
///
/// # Errors
///
/// The file is missing, corrupt or of another kind.
pub fn bitmap_sizes(
    path: &str,
    options: &Options,
    files: &mut Files,
) -> Result<Option<Vec<u16>>, Error> {
    let bytes = files.read(path)?;
    if bytes.starts_with(format::TAG) {
        return Ok(Some(Vec::new()));
    }
    catch_panic(|| match Face::open(path, bytes, options, None)?.source.sizes() {
        Sizes::Only(sizes) => Ok(Some(sizes)),
        _ => Ok(None),
    })
}

impl Review {
    /// `text` in rows about `width` pixels wide, or every glyph if the font cannot spell it.
    pub fn sample(&self, text: &str, width: usize) -> Picture {
        let (font, _) = self.font.decode();
        sample::text(&font, text, width).unwrap_or_else(|| sample::specimen(&font, width))
    }
}

fn broken_glyphs(selection: &Selection, font: &RasterFont, size: u16) -> Vec<char> {
    let mut broken = Vec::new();
    for (face, chars) in &selection.parts {
        let (Source::Sfnt(sfnt), Ok(size)) = (&face.source, sizing::of_face(face, size)) else {
            continue;
        };
        let designs = sfnt.designs(size, |character| face.id(character));
        broken.extend(chars.iter().filter(|&&character| {
            let design = designs.design(character).filter(|design| !design.outline.is_blank());
            design.zip(font.glyphs.get(&character)).is_some_and(|(design, glyph)| {
                Topology::of_glyph(glyph).breaks(Topology::of_design(&design.outline, size.into()))
            })
        }));
    }
    broken.sort_unstable();
    broken
}

fn misread_digits(selection: &Selection, font: &RasterFont, size: u16) -> Vec<[char; 2]> {
    let mut misread = Vec::new();
    for (face, chars) in &selection.parts {
        let Source::Sfnt(sfnt) = &face.source else { continue };
        let digits = Digits::new(&sfnt.designs(size, |character| face.id(character)));
        misread.extend(chars.iter().filter_map(|&digit| {
            Some([digit, digits.misreading(digit, font.glyphs.get(&digit)?)?])
        }));
    }
    distinct(misread)
}

/// The scripts whose letters stand apart, and look like each other's by design.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Alphabet {
    Latin,
    Greek,
    Cyrillic,
}

impl Alphabet {
    const ALL: [Self; 3] = [Self::Latin, Self::Greek, Self::Cyrillic];

    /// Whether the character is one of its letters, or an ASCII digit or sign.
    fn uses(self, character: char) -> bool {
        let own = match character {
            _ if !character.is_alphabetic() => return character.is_ascii_graphic(),
            ..'\u{250}' => Self::Latin,
            '\u{370}'..'\u{400}' => Self::Greek,
            '\u{400}'..'\u{530}' => Self::Cyrillic,
            _ => return false,
        };
        own == self
    }

    fn glyphs(self, font: &RasterFont) -> impl Iterator<Item = (char, &Glyph)> {
        let glyphs = font.glyphs.iter().map(|(&character, glyph)| (character, glyph));
        glyphs.filter(move |&(character, glyph)| self.uses(character) && !glyph.is_blank())
    }
}

fn touching(font: &RasterFont) -> Vec<[char; 2]> {
    let mut pairs = Vec::new();
    for alphabet in Alphabet::ALL {
        let glyphs: Vec<_> = alphabet.glyphs(font).filter(|(c, _)| c.is_alphanumeric()).collect();
        for &(a, left) in &glyphs {
            for &(b, right) in &glyphs {
                let touch = |shift| spacing::touch(left, right, shift);
                if touch(0) || font.kerning.get(&(a, b)).copied().is_some_and(touch) {
                    pairs.push([a, b]);
                }
            }
        }
    }
    // Pairs of small letters are met most often, so they come first.
    pairs.sort_unstable_by_key(|&pair| (pair.map(|it| !it.is_lowercase()), pair));
    pairs.dedup();
    pairs
}

fn twins(font: &RasterFont) -> Vec<String> {
    let mut twins = Vec::new();
    for alphabet in Alphabet::ALL {
        let mut groups = HashMap::<_, String>::new();
        for (character, glyph) in alphabet.glyphs(font) {
            groups.entry((glyph.top, &glyph.columns)).or_default().push(character);
        }
        twins.extend(groups.into_values().filter(|group| group.chars().count() > 1));
    }
    distinct(twins)
}

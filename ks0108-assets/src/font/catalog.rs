//! A file's glyphs with their names and pictures, to choose from.

use super::face::Face;
use super::icons::{self, Listing};
use super::source::Sizes;
use super::{limits, sizing};
use crate::error::catch_panic;
use crate::{Error, Files, Options, Picture};

const USUAL_SIZE: u16 = 16;

/// One glyph of a font file.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CatalogEntry {
    /// What `chars` takes for it.
    pub character: Option<char>,
    /// What `icons` takes for it.
    pub name: Option<String>,
    /// Its ink.
    pub picture: Picture,
}

/// The inked glyphs that have one of `words` in a name, or as their `U+F1EB`. With no words, all.
///
/// # Errors
///
/// The file is no font, the options do not suit it, or the glyphs are past a limit.
pub fn catalog(
    path: &str,
    words: &[String],
    options: &Options,
    files: &mut Files,
) -> Result<Vec<CatalogEntry>, Error> {
    let bytes = files.read(path)?;
    catch_panic(|| {
        let mut face = Face::open(path, bytes, options, None)?;
        let size = match face.source.sizes() {
            Sizes::Grid(size) => size,
            _ => USUAL_SIZE,
        };
        let size = sizing::of_face(&face, size)?;
        let mut chosen: Vec<_> =
            icons::list(&face).into_iter().filter_map(|it| choose(it, words)).collect();
        chosen.retain(|it| face.source.is_inked(it.id));
        limits::check_pixels(chosen.len() * usize::from(size).pow(2))?;

        // Some have no code, so all are drawn under new ones.
        let codes: Vec<_> = ('\u{10000}'..=char::MAX).take(chosen.len()).collect();
        for (&code, listing) in codes.iter().zip(&chosen) {
            face.charmap.set(code, listing.id);
        }
        let glyphs = face.draw(&codes, size)?.glyphs.into_values();
        let entries = chosen.into_iter().zip(glyphs).map(|(listing, glyph)| {
            let is_ink = |x: usize, y| glyph.columns[x] >> y & 1 == 1;
            CatalogEntry {
                character: listing.character,
                name: listing.names.into_iter().next(),
                picture: Picture::from_fn(glyph.columns.len(), glyph.height as usize, is_ink),
            }
        });
        Ok(entries.collect())
    })
}

/// The listing with the name that matches first, if a word suits it.
fn choose(mut listing: Listing, words: &[String]) -> Option<Listing> {
    let plain = |text: &str| text.to_lowercase().replace('-', "_");
    let code = listing.character.map(|c| format!("u+{:04x}", u32::from(c)));
    if words.is_empty() || words.iter().any(|word| Some(plain(word)) == code) {
        return Some(listing);
    }
    listing.names.retain(|name| words.iter().any(|word| plain(name).contains(&plain(word))));
    (!listing.names.is_empty()).then_some(listing)
}

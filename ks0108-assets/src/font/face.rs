//! One font file, whatever its format.

use std::cell::RefCell;
use std::collections::BTreeMap;

use super::bdf::Bdf;
use super::chars::{Request, describe};
use super::glyph::Glyph;
use super::raster::{Kerning, Line};
use super::sfnt::{self, Sfnt};
use super::{format, limits};
use crate::{Error, Options, text};

pub(super) struct Face {
    pub path: String,
    /// The `size` given for this file.
    pub size: Option<u16>,
    /// Its place in the list of fallbacks.
    item: Option<usize>,
    source: Source,
    /// The last size drawn, and its glyphs: `height` tries a size before it is packed.
    recent: RefCell<(u16, BTreeMap<char, Glyph>)>,
}

enum Source {
    Bdf(Bdf),
    Sfnt(Sfnt),
}

/// Some glyphs of one file at one size.
pub(super) struct Drawn {
    pub glyphs: BTreeMap<char, Glyph>,
    /// What a BDF or a strike declares.
    pub line: Option<Line>,
}

impl Face {
    pub fn open(
        path: &str,
        bytes: Vec<u8>,
        options: &Options,
        item: Option<usize>,
    ) -> Result<Self, Error> {
        let source = open_source(bytes, options).map_err(|error| locate(error, path, item))?;
        let size = options.int("size");
        Ok(Self { path: path.into(), size, item, source, recent: RefCell::default() })
    }

    /// Names this file in the error, and blames its argument if it is a fallback.
    pub fn blame(&self, error: Error) -> Error {
        locate(error, &self.path, self.item)
    }

    /// A BDF that we wrote holds just what was packed, so all of it is wanted back.
    pub fn default_request(&self) -> Request {
        match &self.source {
            Source::Bdf(bdf) if bdf.packed_as.is_some() => Request::range(' '..=char::MAX),
            _ => Request::range(' '..='~'),
        }
    }

    pub fn prefers_plain(&self) -> bool {
        let Source::Bdf(bdf) = &self.source else {
            return false;
        };
        bdf.packed_as.as_ref().is_some_and(|name| name == "plain")
    }

    pub fn has(&self, character: char) -> bool {
        match &self.source {
            Source::Bdf(bdf) => bdf.has(character),
            Source::Sfnt(sfnt) => sfnt.has(character),
        }
    }

    pub fn chars(&self) -> Box<dyn Iterator<Item = char> + '_> {
        match &self.source {
            Source::Bdf(bdf) => Box::new(bdf.chars()),
            Source::Sfnt(sfnt) => Box::new(sfnt.chars()),
        }
    }

    /// The only sizes it has, ascending, or `None` if it scales.
    pub fn fixed_sizes(&self) -> Option<Vec<u16>> {
        match &self.source {
            Source::Bdf(bdf) => Some(vec![bdf.size]),
            Source::Sfnt(sfnt) => sfnt.fixed_sizes(),
        }
    }

    pub fn draw(&self, chars: &[char], size: u16) -> Result<Drawn, Error> {
        match &self.source {
            Source::Bdf(bdf) => self.draw_each(chars, Some(bdf.line), |c| bdf.glyph(c)),
            Source::Sfnt(sfnt) => {
                let scaled = sfnt.at(size);
                let (recent_size, recent) = &mut *self.recent.borrow_mut();
                if std::mem::replace(recent_size, size) != size {
                    recent.clear();
                }
                let draw = |c| recent.get(&c).cloned().map_or_else(|| scaled.glyph(c), Ok);
                let drawn = self.draw_each(chars, scaled.line(), draw)?;
                recent.clone_from(&drawn.glyphs);
                Ok(drawn)
            }
        }
    }

    /// Like `draw`, but quick, and right only to within a pixel.
    pub fn sketch(&self, chars: &[char], size: u16) -> Result<Drawn, Error> {
        let Source::Sfnt(sfnt) = &self.source else {
            return self.draw(chars, size);
        };
        let scaled = sfnt.at(size).unhinted();
        self.draw_each(chars, None, |c| scaled.glyph(c))
    }

    fn draw_each(
        &self,
        chars: &[char],
        line: Option<Line>,
        draw: impl Fn(char) -> Result<Glyph, Error>,
    ) -> Result<Drawn, Error> {
        let mut glyphs = BTreeMap::new();
        let mut pixels = 0;
        for &character in chars {
            let glyph = draw(character).and_then(|glyph| glyph.check_metrics().map(|()| glyph));
            let glyph = glyph.map_err(|cause| {
                let character = describe(character);
                self.blame(Error::new(format!("cannot pack {character}: {cause}")))
            })?;
            pixels += (glyph.width() * glyph.height) as usize;
            limits::check_pixels(pixels)?;
            glyphs.insert(character, glyph);
        }
        Ok(Drawn { glyphs, line })
    }

    /// The file's own mark for a missing character, which only a BDF that we wrote has.
    pub fn mark(&self) -> Result<Option<Glyph>, Error> {
        match &self.source {
            Source::Bdf(bdf) => bdf.mark().map_err(|error| self.blame(error)),
            Source::Sfnt(_) => Ok(None),
        }
    }

    pub fn kerning(&self, glyphs: &BTreeMap<char, Glyph>, size: u16) -> Result<Kerning, Error> {
        match &self.source {
            Source::Bdf(bdf) => {
                let mut pairs = bdf.kerning.clone();
                pairs.retain(|(l, r), _| glyphs.contains_key(l) && glyphs.contains_key(r));
                Ok(pairs)
            }
            Source::Sfnt(sfnt) => sfnt.kerning(glyphs, size),
        }
    }
}

fn locate(error: Error, path: &str, item: Option<usize>) -> Error {
    match item {
        Some(item) => error.in_file(path).on_item("fallback", item),
        None => error.in_file(path),
    }
}

fn open_source(bytes: Vec<u8>, options: &Options) -> Result<Source, Error> {
    if sfnt::is_sfnt(&bytes) {
        return Sfnt::open(bytes, options).map(Source::Sfnt);
    }
    if let Some(reason) = foreign_format(&bytes) {
        return Err(Error::new(reason));
    }
    let bdf = Bdf::parse(text::decode_or_latin1(&bytes)?)?;
    let for_outlines = |name: &&str| matches!(*name, "index" | "weight" | "hinting" | "threshold");
    if let Some(name) = options.names().find(for_outlines) {
        let message = format!("a BDF font is pixels already, so `{name}` cannot change it");
        return Err(Error::new(message).on_name(name));
    }
    Ok(Source::Bdf(bdf))
}

/// What to say about the files that are most often taken for a usable font.
fn foreign_format(bytes: &[u8]) -> Option<&'static str> {
    Some(match bytes {
        [] => "the file is empty",
        [1, b'f', b'c', b'p', ..] => "this is a PCF font; convert it to BDF with `pcf2bdf`",
        [0x1F, 0x8B, ..] => {
            "the file is compressed with gzip; unpack it, and if it is a PCF font convert it to \
             BDF with `pcf2bdf`"
        }
        [b'P', b'K', 3, 4, ..] => "this is a ZIP archive; unpack the font from it",
        [b'%', b'!', ..] | [0x80, 1, ..] => "this is PostScript; convert a Type 1 font to OTF",
        [0x89, b'P', b'N', b'G', ..]
        | [0xFF, 0xD8, 0xFF, ..]
        | [b'G', b'I', b'F', b'8', ..]
        | [b'B', b'M', ..]
        | [b'K', b'S', b'B', ..] => "this is an image, not a font",
        _ if bytes.starts_with(format::TAG) => {
            "a packed font cannot be a fallback; use the file it was made from"
        }
        _ if bytes.starts_with(b"version https://git-lfs") => {
            "this is a Git LFS pointer, not the font; run `git lfs pull`"
        }
        _ => return None,
    })
}

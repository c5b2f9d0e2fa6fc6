//! One font file, whatever its format.

use std::cell::{OnceCell, RefCell};
use std::collections::BTreeMap;

use skrifa::GlyphId;

use super::bitmap_font::Origin;
use super::charmap::Charmap;
use super::chars::{Request, describe};
use super::glyph::Glyph;
use super::raster::{Kerning, Line};
use super::settings::Figures;
use super::source::Source;
use super::{limits, readers};
use crate::{Error, Options, Warning};

pub(super) struct Face {
    pub path: String,
    /// The `size` given for this file.
    pub size: Option<u16>,
    pub source: Source,
    pub charmap: Charmap,
    /// A doubt about how the file was read.
    pub warning: Option<Warning>,
    /// Its place in the list of fallbacks.
    item: Option<usize>,
    /// The last size drawn, and its glyphs: `height` tries a size before it is packed.
    recent: RefCell<(u16, BTreeMap<char, Glyph>)>,
}

/// Some glyphs of one file at one size.
pub(super) struct Drawn {
    pub glyphs: BTreeMap<char, Glyph>,
    /// What a bitmap font or a strike declares.
    pub line: Option<Line>,
}

impl Face {
    pub fn open(
        path: &str,
        bytes: Vec<u8>,
        options: &Options,
        item: Option<usize>,
    ) -> Result<Self, Error> {
        let locate = |error| locate(error, path, item);
        let source = readers::read(bytes, options).map_err(locate)?;
        let (charmap, warning) = Charmap::new(&source, options.word("charset")).map_err(locate)?;
        let warning = warning.or_else(|| source.doubt());
        Ok(Self {
            path: path.into(),
            size: options.int("size"),
            source,
            charmap,
            warning: warning.map(locate),
            item,
            recent: RefCell::default(),
        })
    }

    /// Names this file in the error, and blames its argument if it is a fallback.
    pub fn blame(&self, error: Error) -> Error {
        locate(error, &self.path, self.item)
    }

    /// ASCII means nothing to a font of raw codes, and one made for firmware holds just what is
    /// wanted.
    pub fn is_packed_whole(&self) -> bool {
        self.source.origin() != Origin::Desktop || self.charmap.is_raw()
    }

    pub fn default_request(&self) -> Request {
        Request::range(if self.is_packed_whole() { '\0'..=char::MAX } else { ' '..='~' })
    }

    pub fn prefers_plain(&self) -> bool {
        self.source.origin() == Origin::Exported { plain: true }
    }

    pub fn id(&self, character: char) -> Option<GlyphId> {
        self.charmap.id(&self.source, character)
    }

    pub fn has(&self, character: char) -> bool {
        self.id(character).is_some()
    }

    pub fn has_ink_for(&self, character: char) -> bool {
        self.id(character).is_some_and(|id| self.source.is_inked(id))
    }

    /// In no order.
    pub fn chars(&self) -> impl Iterator<Item = char> {
        self.charmap.iter(&self.source).map(|(character, _)| character)
    }

    /// Takes the font's other digits, if it has such.
    pub fn use_figures(&mut self, figures: Figures) {
        let Source::Sfnt(sfnt) = &self.source else { return };
        for digit in '0'..='9' {
            if let Some(id) = self.id(digit) {
                self.charmap.set(digit, sfnt.figure(id, figures));
            }
        }
    }

    pub fn draw(&self, chars: &[char], size: u16) -> Result<Drawn, Error> {
        match &self.source {
            Source::Bitmap(font) => self.draw_each(chars, Some(font.line), |_, id| font.glyph(id)),
            Source::Sfnt(sfnt) => {
                let scaled = sfnt.at(size);
                let legible = OnceCell::new();
                let (recent_size, recent) = &mut *self.recent.borrow_mut();
                if std::mem::replace(recent_size, size) != size {
                    recent.clear();
                }
                let drawn = self.draw_each(chars, scaled.line(), |character, id| {
                    let legible = || legible.get_or_init(|| sfnt.legible(size, |it| self.id(it)));
                    let ready = recent.get(&character).cloned();
                    let ready = ready.or_else(|| legible().as_ref()?.glyph(character));
                    ready.map_or_else(|| scaled.glyph(character, id), Ok)
                })?;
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
        self.draw_each(chars, None, |character, id| scaled.glyph(character, id))
    }

    fn draw_each(
        &self,
        chars: &[char],
        line: Option<Line>,
        draw: impl Fn(char, GlyphId) -> Result<Glyph, Error>,
    ) -> Result<Drawn, Error> {
        let mut glyphs = BTreeMap::new();
        let mut pixels = 0;
        for (character, id) in chars.iter().filter_map(|&c| Some((c, self.id(c)?))) {
            let glyph = draw(character, id).and_then(|glyph| glyph.check_metrics().map(|()| glyph));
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
            Source::Bitmap(font) => font.mark().map_err(|error| self.blame(error)),
            Source::Sfnt(_) => Ok(None),
        }
    }

    pub fn kerning(&self, glyphs: &BTreeMap<char, Glyph>, size: u16) -> Result<Kerning, Error> {
        match &self.source {
            Source::Bitmap(font) => {
                let mut pairs = font.kerning.clone();
                pairs.retain(|(l, r), _| glyphs.contains_key(l) && glyphs.contains_key(r));
                Ok(pairs)
            }
            Source::Sfnt(sfnt) => {
                let glyphs = glyphs.iter().filter_map(|(&c, glyph)| Some((self.id(c)?, c, glyph)));
                sfnt.kerning(glyphs, size)
            }
        }
    }
}

fn locate(error: Error, path: &str, item: Option<usize>) -> Error {
    match item {
        Some(item) => error.in_file(path).on_item("fallback", item),
        None => error.in_file(path),
    }
}

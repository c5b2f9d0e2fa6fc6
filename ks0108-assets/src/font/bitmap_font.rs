//! A font of one size: what every reader but that of TrueType and OpenType gives.

use skrifa::GlyphId;

use super::glyph::Glyph;
use super::limits::MAX_SIZE;
use super::raster::{Kerning, Line};
use crate::Error;
use crate::order::Order;

/// A file's glyphs, each under a number of the reader's choice. A large font has tens of
/// thousands, so one is decoded only when it is asked for.
pub(super) trait Glyphs {
    fn glyph(&self, number: usize) -> Result<Glyph, Error>;

    fn names(&self) -> Vec<(String, usize)> {
        Vec::new()
    }
}

impl<F: Fn(usize) -> Result<Glyph, Error>> Glyphs for F {
    fn glyph(&self, number: usize) -> Result<Glyph, Error> {
        self(number)
    }
}

/// What a file was made for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    /// A desktop: it has far more than a panel needs.
    Desktop,
    /// Firmware: its characters have been chosen already.
    Firmware,
    /// We wrote it, from a packed font.
    Exported { plain: bool },
}

pub(super) struct BitmapFont {
    pub size: u16,
    pub line: Line,
    /// The name of the charset, if the file gives one.
    pub charset: Option<String>,
    pub origin: Origin,
    pub kerning: Kerning,
    /// The glyph for a missing character.
    pub mark: Option<usize>,
    /// Ascending, each with its glyph's number.
    codes: Vec<(u32, usize)>,
    glyphs: Box<dyn Glyphs>,
    /// The row, as the reader counts them, that is the first below the baseline.
    baseline: i32,
}

impl BitmapFont {
    /// Of two glyphs with one code, the first is kept.
    pub fn new(line: Line, mut codes: Vec<(u32, usize)>, glyphs: impl Glyphs + 'static) -> Self {
        codes.order_by_key(|&(code, _)| code);
        codes.dedup_by_key(|&mut (code, _)| code);
        Self {
            size: 1,
            line,
            charset: None,
            origin: Origin::Desktop,
            kerning: Kerning::new(),
            mark: None,
            codes,
            glyphs: Box::new(glyphs),
            baseline: 0,
        }
        .with_size(line.height())
    }

    /// For a format that has no baseline, and whose glyphs count their rows from the top of a
    /// cell. The baseline is where the capitals or digits stand.
    pub fn of_cells(rows: i32, codes: Vec<(u32, usize)>, glyphs: impl Glyphs + 'static) -> Self {
        let font = Self::new(Line { ascent: rows, descent: 0 }, codes, glyphs);
        let model = |code| font.glyph(font.id(code)?).ok().filter(|glyph| !glyph.is_blank());
        let model = b"HE0".iter().find_map(|&code| model(code.into()));
        let ascent = model.map_or(rows, |glyph| glyph.bottom().min(rows));
        Self { line: Line { ascent, descent: rows - ascent }, baseline: ascent, ..font }
    }

    pub fn with_size(self, pixels: i32) -> Self {
        Self { size: pixels.clamp(1, MAX_SIZE.into()) as u16, ..self }
    }

    pub fn with_charset(self, name: Option<&str>) -> Self {
        Self { charset: name.map(String::from), ..self }
    }

    pub fn id(&self, code: u32) -> Option<GlyphId> {
        let found = self.codes.binary_search_by_key(&code, |&(code, _)| code);
        found.ok().map(|at| id(self.codes[at].1))
    }

    pub fn codes(&self) -> impl Iterator<Item = (u32, GlyphId)> {
        self.codes.iter().map(|&(code, number)| (code, id(number)))
    }

    pub fn names(&self) -> Vec<(String, GlyphId)> {
        self.glyphs.names().into_iter().map(|(name, number)| (name, id(number))).collect()
    }

    pub fn glyph(&self, id: GlyphId) -> Result<Glyph, Error> {
        let mut glyph = self.glyphs.glyph(id.to_u32() as usize)?;
        if !glyph.is_blank() {
            glyph.top -= self.baseline;
        }
        Ok(glyph)
    }

    pub fn mark(&self) -> Result<Option<Glyph>, Error> {
        let read = |number| {
            let mark = self.glyph(id(number))?;
            mark.check_metrics().map(|()| mark)
        };
        let name = |cause| Error::new(format!("cannot pack the mark for a missing one: {cause}"));
        self.mark.map(read).transpose().map_err(name)
    }
}

/// No number is larger than its file.
fn id(number: usize) -> GlyphId {
    GlyphId::new(number as u32)
}

/// The codes from `first` on, for glyphs that are numbered from 0.
pub(super) fn consecutive(first: u32, count: usize) -> Vec<(u32, usize)> {
    (0..count).map(|number| (first + number as u32, number)).collect()
}

/// Whether a bit is set, counting from the high bit of the first byte. Past the end none is.
pub(super) fn high_bit_first(bytes: &[u8], bit: usize) -> bool {
    bytes.get(bit / 8).is_some_and(|byte| byte << (bit % 8) >= 0x80)
}

/// Whether a bit is set, counting from the low bit of the first byte. Past the end none is.
pub(super) fn low_bit_first(bytes: &[u8], bit: usize) -> bool {
    bytes.get(bit / 8).is_some_and(|byte| byte >> (bit % 8) & 1 == 1)
}

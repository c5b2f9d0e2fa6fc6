//! A font of one size: what every reader but that of TrueType and OpenType gives.

use skrifa::GlyphId;

use super::glyph::Glyph;
use super::limits::{MAX_NAME_BYTES, MAX_SIZE};
use super::raster::{Kerning, Line};
use crate::order::Order;
use crate::{Error, Warning};

/// A file's glyphs, each under a number of the reader's choice. A large font has tens of
/// thousands, so one is decoded only when it is asked for.
pub(super) trait Glyphs {
    fn glyph(&self, number: usize) -> Result<Glyph, Error>;

    fn names(&self) -> Vec<(String, usize)> {
        Vec::new()
    }

    /// Whether a bit is set in the padding of the glyph's rows, which is no part of it.
    fn has_stray_ink(&self, _number: usize) -> bool {
        false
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

/// Why the codes are taken to mean what they are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum CharsetBasis {
    /// The file says so.
    Stated,
    /// It is usual in this format.
    Usual,
    /// It is usual, but the glyphs speak against it.
    Belied,
}

pub(super) struct BitmapFont {
    /// What the file calls the font, if anything.
    pub name: String,
    pub size: u16,
    pub line: Line,
    /// The name of the charset, if the file gives one.
    pub charset: Option<String>,
    pub charset_basis: CharsetBasis,
    pub origin: Origin,
    /// A guess of the reader's that an option would settle.
    pub doubt: Option<Warning>,
    /// The parts of the file that have ink but are in no glyph, each as a noun phrase.
    pub left_out: Vec<String>,
    pub kerning: Kerning,
    /// The glyph for a missing character.
    pub mark: Option<usize>,
    /// Ascending, each with its glyph's number.
    codes: Vec<(u32, usize)>,
    /// The glyphs whose code an earlier one has.
    shadowed: Vec<(u32, usize)>,
    glyphs: Box<dyn Glyphs>,
    /// The row, as the reader counts them, that is the first below the baseline.
    baseline: i32,
}

impl BitmapFont {
    /// Of two glyphs with one code, the first is kept.
    pub fn new(line: Line, mut codes: Vec<(u32, usize)>, glyphs: impl Glyphs + 'static) -> Self {
        codes.order_by_key(|&(code, _)| code);
        let mut shadowed = Vec::new();
        codes.dedup_by(|next, kept| {
            shadowed.extend((next.0 == kept.0).then_some(*next));
            next.0 == kept.0
        });
        Self {
            name: String::new(),
            size: 1,
            line,
            charset: None,
            charset_basis: CharsetBasis::Usual,
            origin: Origin::Desktop,
            doubt: None,
            left_out: Vec::new(),
            kerning: Kerning::new(),
            mark: None,
            codes,
            shadowed,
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
        let charset_basis = name.map_or(CharsetBasis::Usual, |_| CharsetBasis::Stated);
        Self { charset: name.map(String::from), charset_basis, ..self }
    }

    pub fn assuming_charset(self, name: &str, charset_basis: CharsetBasis) -> Self {
        Self { charset: Some(name.into()), charset_basis, ..self }
    }

    pub fn with_name(self, name: &str) -> Self {
        Self { name: if name.len() <= MAX_NAME_BYTES { name } else { "" }.into(), ..self }
    }

    pub fn leaving_out(mut self, part: Option<String>) -> Self {
        self.left_out.extend(part);
        self
    }

    pub fn id(&self, code: u32) -> Option<GlyphId> {
        let found = self.codes.binary_search_by_key(&code, |&(code, _)| code);
        found.ok().map(|at| id(self.codes[at].1))
    }

    pub fn codes(&self) -> impl Iterator<Item = (u32, GlyphId)> {
        self.codes.iter().map(|&(code, number)| (code, id(number)))
    }

    pub fn shadowed(&self) -> impl Iterator<Item = (u32, GlyphId)> {
        self.shadowed.iter().map(|&(code, number)| (code, id(number)))
    }

    pub fn has_stray_ink(&self, id: GlyphId) -> bool {
        self.glyphs.has_stray_ink(id.to_u32() as usize)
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

pub(super) fn set_bits(bytes: &[u8]) -> u32 {
    bytes.iter().map(|byte| byte.count_ones()).sum()
}

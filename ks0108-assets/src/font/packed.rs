//! The result of packing.

use std::fmt;

use super::format::{self, Encoding};
use super::raster::RasterFont;
use super::{Icon, accents, bdf, sample};
use crate::{Picture, Warning};

/// A font in the packed format.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PackedFont {
    pub(super) bytes: Vec<u8>,
    pub(super) size: Option<u16>,
    pub(super) icons: Vec<Icon>,
    pub(super) warnings: Vec<Warning>,
    pub(super) remarks: Vec<Warning>,
}

/// What a [`PackedFont`] holds. It prints as one line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Summary {
    /// The number of characters, without the mark for a missing one.
    pub glyphs: usize,
    /// The rows of a line.
    pub height: usize,
    /// The rows above the baseline.
    pub ascent: usize,
    /// The number of kerning pairs.
    pub kerning_pairs: usize,
    /// How the glyphs are stored.
    pub encoding: Encoding,
    /// Pixels per em, as given or chosen. A `.bin` file does not record it.
    pub size: Option<u16>,
}

impl PackedFont {
    pub(super) fn unchanged(bytes: Vec<u8>) -> Self {
        Self { bytes, size: None, icons: Vec::new(), warnings: Vec::new(), remarks: Vec::new() }
    }

    /// What the macro embeds, and what a `.bin` file holds.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// What the macro embeds after those: the parts of each accented letter.
    #[doc(hidden)]
    pub fn accents(&self) -> Vec<[u8; 5]> {
        accents::table(self.decode().0.glyphs.into_keys())
    }

    /// The glyphs that were chosen by name, in the order given.
    #[doc(hidden)]
    pub fn icons(&self) -> &[Icon] {
        &self.icons
    }

    /// What may not be as it was meant.
    #[doc(hidden)]
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// What the command warns of too, but a build does not, since no option would settle it.
    #[doc(hidden)]
    pub fn remarks(&self) -> &[Warning] {
        &self.remarks
    }

    /// Counts and measures.
    #[doc(hidden)]
    pub fn summary(&self) -> Summary {
        let (font, encoding) = self.decode();
        Summary {
            glyphs: font.glyphs.len(),
            height: font.line.height() as usize,
            ascent: font.line.ascent as usize,
            kerning_pairs: font.kerning.len(),
            encoding,
            size: self.size,
        }
    }

    /// The font as BDF, to touch up. Packed again with no options, it gives the same bytes.
    #[doc(hidden)]
    pub fn to_bdf(&self) -> String {
        let (font, encoding) = self.decode();
        bdf::write(&font, encoding, self.size)
    }

    /// Every glyph, in rows about `width` pixels wide, after a sentence if the font can spell one.
    #[doc(hidden)]
    pub fn sample(&self, width: usize) -> Picture {
        sample::specimen(&self.decode().0, width)
    }

    pub(super) fn decode(&self) -> (RasterFont, Encoding) {
        format::decode(&self.bytes).expect("the bytes were made or checked by `pack`")
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plural = |count: usize| if count == 1 { "" } else { "s" };
        write!(f, "{} glyph{}", self.glyphs, plural(self.glyphs))?;
        if let Some(size) = self.size {
            write!(f, ", size {size}")?;
        }
        write!(f, ", {} row{}", self.height, plural(self.height))?;
        if self.kerning_pairs > 0 {
            let pairs = self.kerning_pairs;
            write!(f, ", {pairs} kerning pair{}", plural(pairs))?;
        }
        write!(f, ", {}", self.encoding)
    }
}

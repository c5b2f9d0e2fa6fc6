//! Where things are in a packed font.

use super::Font;
use super::lookup::MISSING;

pub const ENCODING: usize = 4;
pub const HEIGHT: usize = 5;
pub const ASCENT: usize = 6;
pub const CELL_WIDTH: usize = 7;
pub const REACH: usize = 8;
pub const FIRST_ASCII: usize = 9;
pub const ASCII_COUNT: usize = 10;
const OFFSET_SIZE: usize = 11;
pub const GLYPH_COUNT: usize = 12;
pub const RANGE_COUNT: usize = 14;
pub const PAIR_COUNT: usize = 16;
/// The base and bit count of each field of a compact glyph.
pub const FIELDS: usize = 18;

pub const CELLS: u8 = 0;
pub const PLAIN: u8 = 1;
pub const COMPACT: u8 = 2;

pub const RANGE_SIZE: usize = 5;

/// The sizes of a font's tables.
#[derive(Clone, Copy)]
pub struct Header {
    pub encoding: u8,
    pub offset_size: u8,
    pub glyphs: u16,
    pub ranges: u16,
    pub pairs: u16,
}

impl Header {
    /// For compile time only.
    pub const fn parse(packed: &[u8]) -> Self {
        assert!(
            matches!(packed, [b'K', b'S', b'F', 1, CELLS..=COMPACT, ..]),
            "this ks0108-text reads version 1 fonts: use the same release of every ks0108 crate"
        );
        Self {
            encoding: packed[ENCODING],
            offset_size: packed[OFFSET_SIZE],
            glyphs: number(packed, GLYPH_COUNT, 2) as u16,
            ranges: number(packed, RANGE_COUNT, 2) as u16,
            pairs: number(packed, PAIR_COUNT, 2) as u16,
        }
    }

    #[inline]
    pub const fn ranges_at(self) -> usize {
        ranges_at(self.encoding)
    }

    #[inline]
    pub const fn pairs_at(self) -> usize {
        self.ranges_at() + self.ranges as usize * RANGE_SIZE
    }

    /// The bytes of a glyph number in a kerning pair.
    #[inline]
    pub const fn number_size(self) -> usize {
        if self.glyphs > 256 { 2 } else { 1 }
    }

    #[inline]
    pub const fn offset_at(self, glyph: u16) -> usize {
        let pairs = self.pairs as usize * (2 * self.number_size() + 1);
        self.pairs_at() + pairs + glyph as usize * self.offset_size as usize
    }

    pub const fn glyphs_at(self) -> usize {
        self.offset_at(self.glyphs)
    }
}

#[inline]
pub const fn ranges_at(encoding: u8) -> usize {
    if encoding == COMPACT { FIELDS + 10 } else { FIELDS }
}

impl Font {
    /// Where a glyph starts, in a font that has offsets.
    #[inline]
    pub(super) fn start_of(&self, glyph: u16) -> usize {
        // The word that ends with the offset lies within the font, wherever that ends.
        let size = usize::from(self.offset_size);
        let word =
            self.packed.word((self.offsets + (usize::from(glyph) + 1) * size).wrapping_sub(4));
        self.glyphs + word.unwrap_or(0).wrapping_shr(32u32.wrapping_sub(8 * size as u32)) as usize
    }

    /// False for the mark of a missing character, and for a gap in the ASCII run, which shares the
    /// mark's offset. Cells have no offsets, and no gaps.
    pub(super) fn is_real(&self, glyph: u16) -> bool {
        glyph != MISSING
            && (self.offset_size == 0 || self.start_of(glyph) != self.start_of(MISSING))
    }
}

/// A little-endian number of `size` bytes. For compile time only.
pub const fn number(packed: &[u8], at: usize, size: usize) -> u32 {
    if size == 0 { 0 } else { packed[at] as u32 | number(packed, at + 1, size - 1) << 8 }
}

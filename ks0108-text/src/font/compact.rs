//! Glyphs that are cropped to their ink, with repeated rows and columns stored once.

use ks0108_bus::Flash;
use ks0108_bus::canvas::Tile;

use super::Font;
use super::encoding::Glyph;
use super::header::FIELDS;
use super::pen::Metrics;

pub struct Compact {
    metrics: Metrics,
    top: u8,
    height: u8,
    /// Stands at the flags that tell distinct rows from repeats.
    bits: Bits,
}

impl Glyph for Compact {
    #[inline]
    fn load(font: &Font, glyph: u16) -> Self {
        let mut bits = Bits { bytes: font.packed.skip(font.start_of(glyph)), word: 0, count: 0 };
        let (mut fields, mut at) = ([0; 5], FIELDS);
        for field in &mut fields {
            *field = font.byte(at).wrapping_add(bits.take(font.byte(at + 1)) as u8);
            at += 2;
        }
        let [advance, left, width, top, height] = fields;
        Self { metrics: Metrics { advance, left: left as i8, width }, top, height, bits }
    }

    #[inline]
    fn metrics(&self) -> Metrics {
        self.metrics
    }

    fn draw(&self, tile: &mut Tile, left: i16, top: i16) {
        let (area, mut bits) = (tile.area(), self.bits);
        let top = (top + i16::from(self.top)).wrapping_sub(area.top);
        let rows = Rows::read(&mut bits, top, self.height, area.height());
        if rows.shown == 0 {
            return;
        }
        let mut ink = 0;
        for x in left..area.right.min(left + i16::from(self.metrics.width)) {
            if x == left || bits.take(1) != 0 {
                bits.skip(rows.above);
                ink = rows.spread(bits.take(rows.shown));
                bits.skip(rows.below);
            }
            tile.add_column(x, ink);
        }
    }
}

/// How the distinct rows of a glyph lie on a tile.
#[derive(Default)]
struct Rows {
    /// How many lie above the tile, on it, and below it.
    above: u8,
    shown: u8,
    below: u8,
    /// A bit for each row of the tile in which one of them starts, and for the row after the last.
    starts: u32,
}

impl Rows {
    /// For a glyph that starts at row `top` of a tile.
    #[inline]
    fn read(bits: &mut Bits, top: i16, height: u8, tile_height: i16) -> Self {
        let (mut rows, bottom) = (Self::default(), top.wrapping_add(height.into()));
        if bottom <= 0 || top >= tile_height {
            return rows;
        }
        for y in top..bottom {
            let is_new = y == top || bits.take(1) != 0;
            if y <= top.max(0) {
                rows.above += u8::from(is_new && y != top);
            } else if y >= tile_height {
                rows.below += u8::from(is_new);
            } else if is_new {
                (rows.shown, rows.starts) = (rows.shown + 1, rows.starts | 1 << (y % 32));
            }
        }
        let edges = 1 << (top.max(0) % 32) | 1 << (bottom.min(tile_height) % 32);
        Self { shown: rows.shown + 1, starts: rows.starts | edges, ..rows }
    }

    /// A column of the tile, from a bit for each distinct row that shows.
    #[inline]
    fn spread(&self, column: u32) -> u32 {
        // Each change between ink and blank flips all the rows from its own down.
        let (mut changes, mut starts, mut ink) = (column ^ column << 1, self.starts, 0);
        while changes != 0 {
            if changes & 1 != 0 {
                ink ^= starts | starts.wrapping_neg();
            }
            (changes, starts) = (changes >> 1, starts & starts.wrapping_sub(1));
        }
        ink
    }
}

/// A reader of bits that keeps the next few in a register.
#[derive(Clone, Copy)]
struct Bits {
    bytes: Flash,
    word: u32,
    count: u8,
}

impl Bits {
    /// The next `count` bits: no more than a tile has rows.
    #[inline]
    fn take(&mut self, count: u8) -> u32 {
        const { assert!(Tile::MOST_ROWS + 7 < 32) };
        while self.count < count {
            self.word |= u32::from(self.bytes.get(0).unwrap_or(0)) << (self.count % 32);
            (self.bytes, self.count) = (self.bytes.skip(1), self.count.wrapping_add(8));
        }
        let (all, rest) = (self.word, self.word >> (count % 32));
        (self.word, self.count) = (rest, self.count - count);
        all ^ rest << (count % 32)
    }

    #[inline]
    fn skip(&mut self, mut count: u8) {
        while count > 0 {
            let step = count.min(16);
            self.take(step);
            count -= step;
        }
    }
}

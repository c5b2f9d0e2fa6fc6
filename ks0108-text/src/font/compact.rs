//! Glyphs that are cropped to their ink, with repeated rows and columns stored once.

use ks0108_bus::Flash;
use ks0108_bus::canvas::Tile;

use super::Font;
use super::encoding::Glyph;
use super::header::FIELDS;
use super::pen::Metrics;

/// How many bits can be read at once.
const WINDOW: usize = 25;
const _: () = assert!(WINDOW > Tile::MOST_ROWS as usize, "a column's flag and rows must fit");

pub struct Compact {
    /// Advance, left, width, top and height.
    fields: [u8; 5],
    bytes: Flash,
    /// The first of the bits that tell distinct rows from repeats.
    flags: usize,
}

impl Glyph for Compact {
    #[inline]
    fn load(font: &Font, glyph: u16) -> Self {
        // With some bytes from before the glyph, there is always a whole word to read.
        let bytes = font.packed.skip(font.start_of(glyph).wrapping_sub(4));
        let mut glyph = Self { fields: [0; 5], bytes, flags: 32 };
        let formats = font.packed.skip(FIELDS);
        let (metrics, rows) = glyph.fields.split_at_mut(3);
        glyph.flags += read_fields(bits(bytes, 32), formats, metrics);
        glyph.flags += read_fields(bits(bytes, glyph.flags), formats.skip(6), rows);
        glyph
    }

    #[inline]
    fn metrics(&self) -> Metrics {
        let [advance, left, width, ..] = self.fields;
        Metrics { advance, left: left as i8, width }
    }

    #[inline(never)] // Its loop needs every register of a small CPU.
    fn draw(&self, tile: &mut Tile, left: i16, top: i16) {
        let (area, [_, _, width, own_top, height]) = (tile.area(), self.fields);
        let (own_top, height) = (isize::from(own_top), isize::from(height));
        // The row of the tile in which it starts, and its own rows that lie on the tile.
        let top = isize::from(top.wrapping_sub(area.top)).wrapping_add(own_top);
        let (first, end) =
            (top.wrapping_neg().max(0), isize::from(area.height()).wrapping_sub(top).min(height));
        if first >= end {
            return;
        }
        let (hidden, shown) = (self.changes(0, first), self.changes(first, end - 1) + 1);
        let distinct = hidden + shown + self.changes(end - 1, height - 1);
        // A bit for each row of the tile in which a distinct row starts, and for the row after all.
        let last = 1u32.wrapping_shl((end - first) as u32);
        let starts = (self.bits(self.flags + first as usize) << 1 & (last - 1) | last | 1)
            .wrapping_shl((top + first) as u32);
        let (mut at, mut ink, mask) = (self.flags + height as usize - 1, 0, low_bits(shown));
        for x in left..area.right.min(left + i16::from(width)) {
            // The first column has no flag.
            let word = if x == left { self.bits(at) << 1 | 1 } else { self.bits(at) };
            at += usize::from(x != left);
            if word & 1 != 0 {
                let rows = if hidden == 0 { word >> 1 } else { self.bits(at + hidden) };
                (ink, at) = (spread(rows & mask, starts), at + distinct);
            }
            tile.add_column(x, ink);
        }
    }
}

impl Compact {
    #[inline]
    fn bits(&self, at: usize) -> u32 {
        bits(self.bytes, at)
    }

    /// How many rows differ from the one above, of those after `first` up to `last`.
    #[inline(never)] // It has many callers.
    fn changes(&self, mut first: isize, last: isize) -> usize {
        let mut count = 0;
        while first < last {
            let rows = ((last - first) as usize).min(WINDOW);
            let mut flags = self.bits(self.flags + first as usize) & low_bits(rows);
            while flags != 0 {
                (flags, count) = (flags & (flags - 1), count + 1);
            }
            first += rows as isize;
        }
        count
    }
}

/// At least [`WINDOW`] bits, from bit `at` on.
#[inline(never)] // It has many callers.
fn bits(bytes: Flash, at: usize) -> u32 {
    // Where the font ends within the word, an earlier one is read.
    let index = (at / 8).min(bytes.len().wrapping_sub(4));
    bytes.word(index).unwrap_or(0).wrapping_shr((at - 8 * index) as u32)
}

/// Takes fields from a word, by a base and a bit count for each. Returns the bits that they take.
#[inline(never)] // Its loop needs every register of a small CPU.
fn read_fields(mut word: u32, formats: Flash, fields: &mut [u8]) -> usize {
    let (mut taken, mut at) = (0, 0);
    for field in fields {
        let (Some(count), Some(base)) = (formats.get(at + 1), formats.get(at)) else { break };
        let rest = word.wrapping_shr(count.into());
        *field = base.wrapping_add((word ^ rest.wrapping_shl(count.into())) as u8);
        (word, taken, at) = (rest, taken + usize::from(count), at + 2);
    }
    taken
}

#[inline]
const fn low_bits(count: usize) -> u32 {
    !u32::MAX.wrapping_shl(count as u32)
}

/// A column of a tile, from a bit for each distinct row and a bit at the start of each.
#[inline]
fn spread(mut rows: u32, mut starts: u32) -> u32 {
    let mut ink = 0;
    loop {
        // Each distinct row is painted from its start down, over those above it.
        let run = starts | starts.wrapping_neg();
        if rows & 1 != 0 {
            ink |= run;
        } else {
            ink &= !run;
            if rows == 0 {
                return ink;
            }
        }
        (rows, starts) = (rows >> 1, starts & starts.wrapping_sub(1));
    }
}

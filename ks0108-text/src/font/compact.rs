//! Glyphs that are cropped to their ink, with repeated rows and columns stored once.

use core::ops::Range;

use ks0108_bus::Flash;
use ks0108_bus::canvas::Tile;

use super::Font;
use super::encoding::Glyph;
use super::header::FIELDS;
use super::pen::Metrics;

/// How many bits can be read at once.
const WINDOW: usize = 25;
const _: () = assert!(WINDOW > Tile::MOST_ROWS as usize, "the rows of a tile must fit");

pub struct Compact {
    metrics: Metrics,
    /// The whole font, whose header says how the fields are stored.
    packed: Flash,
    /// The first bit after the metrics, counted from `bytes`.
    at: usize,
    bytes: Flash,
}

impl Glyph for Compact {
    #[inline]
    fn load(font: &Font, glyph: u16) -> Self {
        // With some bytes from before the glyph, there is always a whole word to read.
        let bytes = font.packed.skip(font.start_of(glyph).wrapping_sub(4));
        let mut fields = FieldReader::new(font.packed, bytes, 32);
        let (advance, left, width) = (fields.take(0), fields.take(1) as i8, fields.take(2));
        Self {
            metrics: Metrics { advance, left, width },
            packed: font.packed,
            at: fields.at,
            bytes,
        }
    }

    #[inline]
    fn metrics(&self) -> Metrics {
        self.metrics
    }

    #[inline(never)] // Measuring would pay for its stack frame too.
    fn draw(&self, tile: &mut Tile, left: i16, top: i16) {
        let (area, mut fields) = (tile.area(), FieldReader::new(self.packed, self.bytes, self.at));
        let (own_top, height) = (isize::from(fields.take(3)), isize::from(fields.take(4)));
        // The row of the tile in which it starts, and its own rows that lie on the tile.
        let top = isize::from(top.wrapping_sub(area.top)).wrapping_add(own_top);
        let first = top.wrapping_neg().max(0);
        let end = isize::from(area.bottom - area.top).wrapping_sub(top).min(height);
        if first >= end {
            return;
        }
        // Each row but the first has a flag, which is set if it differs from the one above.
        let (bytes, flag_of) = (self.bytes, |row: isize| fields.at + row as usize - 1);
        let flags = bits(bytes, flag_of(first + 1)) & low_bits((end - first - 1) as usize);
        let (mut hidden, mut distinct) = (0, 0);
        if end - first < height {
            if first > 0 {
                hidden = count_ones(bytes, flag_of(1)..flag_of(first + 1));
            }
            distinct = hidden + count_ones(bytes, flag_of(end)..flag_of(height));
        }
        // A bit for each row of the tile in which a distinct row starts, and for the row after all.
        let starts = (flags << 1 | 1 | 1u32.wrapping_shl((end - first) as u32))
            .wrapping_shl((top + first) as u32);
        let shown = ones(flags) + 1;
        distinct += shown;

        let (mut at, mut ink, mask) = (flag_of(height), 0, low_bits(shown));
        // The first column has no flag. It is read as if it had one that is set.
        let (mut word, mut unread) = (1, 1);
        at -= 1;
        for x in left..area.right.min(left + i16::from(self.metrics.width)) {
            if unread == 0 {
                (word, unread) = (bits(bytes, at), WINDOW);
            }
            let is_new = word & 1 != 0;
            (word, unread, at) = (word >> 1, unread - 1, at + 1);
            if is_new {
                if unread < distinct {
                    (word, unread) = (bits(bytes, at), WINDOW);
                }
                let rows = if distinct <= WINDOW {
                    word.wrapping_shr(hidden as u32)
                } else {
                    bits(bytes, at + hidden)
                };
                (ink, at) = (spread(rows & mask, starts), at + distinct);
                (word, unread) =
                    (word.wrapping_shr(distinct as u32), unread.saturating_sub(distinct));
            }
            tile.add_column(x, ink);
        }
    }
}

/// Reads up to three of the numbers that a glyph starts with.
struct FieldReader {
    formats: Flash,
    word: u32,
    /// The next bit of the glyph.
    at: usize,
}

impl FieldReader {
    #[inline]
    fn new(font: Flash, glyph: Flash, at: usize) -> Self {
        Self { formats: font, word: bits(glyph, at), at }
    }

    #[inline]
    fn take(&mut self, field: usize) -> u8 {
        let format = |offset| self.formats.get(FIELDS + offset);
        // With the last byte known to be there, the others need no check.
        let (Some(_), Some(base), Some(count)) =
            (format(9), format(2 * field), format(2 * field + 1))
        else {
            return 0;
        };
        let (all, rest) = (self.word, self.word.wrapping_shr(count.into()));
        (self.word, self.at) = (rest, self.at + usize::from(count));
        base.wrapping_add((all ^ rest.wrapping_shl(count.into())) as u8)
    }
}

/// At least [`WINDOW`] bits, from bit `at` on.
#[inline(never)] // It has many callers.
fn bits(bytes: Flash, at: usize) -> u32 {
    // Where the font ends within the word, an earlier one is read.
    let index = (at / 8).min(bytes.len().wrapping_sub(4));
    bytes.word(index).unwrap_or(0).wrapping_shr((at - 8 * index) as u32)
}

/// How many of a range of bits are set.
#[inline(never)] // It has two callers.
fn count_ones(bytes: Flash, Range { mut start, end }: Range<usize>) -> usize {
    let mut count = 0;
    while start < end {
        count += ones(bits(bytes, start) & low_bits((end - start).min(WINDOW)));
        start += WINDOW;
    }
    count
}

/// Small CPUs have no instruction for `count_ones`, and few of the bits are set.
#[inline]
const fn ones(mut word: u32) -> usize {
    let mut count = 0;
    while word != 0 {
        (word, count) = (word & (word - 1), count + 1);
    }
    count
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

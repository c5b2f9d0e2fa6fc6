//! The metrics, bitmaps and names of a PCF font.

use super::table::{Kind, Table, corrupt};
use crate::Error;
use crate::font::bitmap_font::{Glyphs, high_bit_first, low_bit_first, set_bits};
use crate::font::glyph::Glyph;

const HIGH_BIT_FIRST: u32 = 1 << 3;
const COMPRESSED_METRICS: u32 = 1 << 8;

/// The whole file.
pub(super) struct PcfGlyphs(pub Vec<u8>);

impl PcfGlyphs {
    /// Left, right, advance, ascent and descent.
    fn metrics(&self, number: usize) -> Result<[i32; 5], Error> {
        let mut table = Table::find(&self.0, Kind::Metrics)?;
        let is_compressed = table.format & COMPRESSED_METRICS != 0;
        let (count_bytes, record_bytes) = if is_compressed { (2, 5) } else { (4, 12) };
        if number >= table.number(count_bytes)? {
            return Err(table.corrupt());
        }
        table.take(number * record_bytes)?;
        let mut metrics = [0; 5];
        for value in &mut metrics {
            *value = match is_compressed {
                true => table.number(1)? as i32 - 0x80,
                false => (table.number(2)? as i16).into(),
            };
        }
        Ok(metrics)
    }

    /// The table of bitmaps, where the glyph starts in them, and the bitmaps.
    pub fn bitmaps(&self, number: usize) -> Result<(Table<'_>, usize, &[u8]), Error> {
        let mut table = Table::find(&self.0, Kind::Bitmaps)?;
        let count = table.number(4)?;
        let later = count.checked_sub(number + 1).ok_or_else(|| table.corrupt())?;
        table.take(4 * number)?;
        let start = table.number(4)?;
        table.take(later.saturating_mul(4))?;
        // There is a length for each of the four paddings.
        let length = table.numbers(4, 4)?[table.format as usize & 3];
        let bitmaps = table.take(length)?;
        Ok((table, start, bitmaps))
    }

    fn read_names(&self) -> Result<Vec<(String, usize)>, Error> {
        let mut table = Table::find(&self.0, Kind::Names)?;
        let count = table.number(4)?;
        let starts = table.numbers(count.min(usize::from(u16::MAX)), 4)?;
        let string = table.strings()?;
        Ok(starts.into_iter().map(|start| string(start).into()).zip(0..).collect())
    }
}

fn row_bytes(bitmaps: &Table, width: usize) -> usize {
    width.div_ceil(8).next_multiple_of(1 << (bitmaps.format & 3))
}

impl Glyphs for PcfGlyphs {
    fn glyph(&self, number: usize) -> Result<Glyph, Error> {
        let [left, right, advance, ascent, descent] = self.metrics(number)?;
        let (xs, ys) = (left..right, -ascent..descent);
        let (table, start, bitmaps) = self.bitmaps(number)?;
        let row_bytes = row_bytes(&table, xs.len());
        if (row_bytes * ys.len()).saturating_add(start) > bitmaps.len() {
            return Err(corrupt(Kind::Bitmaps));
        }
        let has_high_bit_first = table.format & HIGH_BIT_FIRST != 0;
        let bit = if has_high_bit_first { high_bit_first } else { low_bit_first };
        // Rows are made of units, whose bytes may run against their bits.
        let unit = 1 << (table.format >> 4 & 3);
        let swap = if has_high_bit_first == table.has_high_byte_first() { 0 } else { unit - 1 };
        Glyph::from_fn(advance, xs, ys, |x, y| {
            bit(bitmaps, 8 * ((start + y * row_bytes + x / 8) ^ swap) + x % 8)
        })
    }

    fn has_stray_ink(&self, number: usize) -> bool {
        let stored = || {
            let [left, right, _, ascent, descent] = self.metrics(number).ok()?;
            let (table, start, bitmaps) = self.bitmaps(number).ok()?;
            let length = row_bytes(&table, (left..right).len()) * (-ascent..descent).len();
            Some(set_bits(bitmaps.get(start..)?.get(..length)?))
        };
        self.glyph(number).is_ok_and(|glyph| Some(glyph.pixels()) < stored())
    }

    fn names(&self) -> Vec<(String, usize)> {
        self.read_names().unwrap_or_default()
    }
}

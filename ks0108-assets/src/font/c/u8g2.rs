//! u8g2: a header, two lists of glyphs, and pixels as runs of blank and ink.

use std::ops::Range;

use super::{no_header, terminated_bytes, unused_bytes};
use crate::Error;
use crate::c_source::{Array, CSource};
use crate::font::bitmap_font::{BitmapFont, Glyphs, low_bit_first};
use crate::font::glyph::Glyph;
use crate::font::limits;
use crate::font::raster::Line;

const HEADER_BYTES: usize = 23;

struct U8g2Glyphs {
    bytes: Vec<u8>,
    /// Of a blank run, an inked run, the width, the height, x, y and the advance.
    field_bits: [u8; 7],
    records: Vec<Range<usize>>,
}

pub(super) fn read(array: &Array, _: &CSource) -> Result<BitmapFont, Error> {
    let bytes = terminated_bytes(array)?;
    let header: [u8; HEADER_BYTES] = *bytes.first_chunk().ok_or_else(no_header)?;
    let field_bits: [u8; 7] = std::array::from_fn(|field| header[2 + field]);
    let (mode, rows, bottom) = (header[1], i32::from(header[10]), i32::from(header[12] as i8));
    if mode > 3 || field_bits[..2].contains(&0) || field_bits.iter().any(|&bits| bits > 8) {
        return Err(no_header());
    }
    let mut font = U8g2Glyphs { bytes, field_bits, records: Vec::new() };
    let (codes, end) =
        font.index().ok_or_else(|| Error::new("its glyphs are corrupt or cut short"))?;
    limits::check_codes(codes.len())?;
    let left_out = unused_bytes(&font.bytes[end..], "after its last glyph");
    let line = Line { ascent: (rows + bottom).max(0), descent: (-bottom).max(0) };
    Ok(BitmapFont::new(line, codes.into_iter().zip(0..).collect(), font).leaving_out(left_out))
}

impl U8g2Glyphs {
    /// Finds the records, and gives their codes, first those of one byte, and where the font ends.
    fn index(&mut self) -> Option<(Vec<u32>, usize)> {
        let mut codes = Vec::new();
        let mut at = HEADER_BYTES;
        while let [code, length @ 1..=u8::MAX] = *self.bytes.get(at..)?.first_chunk()? {
            at = self.add_record(at, 2, length)?;
            codes.push(code.into());
        }
        at =
            HEADER_BYTES + self.word(HEADER_BYTES - 2).filter(|&it| HEADER_BYTES + it == at + 2)?;
        // Since version 2.23 a table for quick search comes first, whose last code is 0xFFFF.
        let table_bytes = self.word(at)?;
        if table_bytes >= 4
            && table_bytes % 4 == 0
            && self.word(at + table_bytes - 2) == Some(0xFFFF)
        {
            at += table_bytes;
        }
        while let code @ 1.. = self.word(at)? {
            at = self.add_record(at, 3, *self.bytes.get(at + 2)?)?;
            codes.push(code as u32);
        }
        Some((codes, at + 2))
    }

    /// Gives where the next starts.
    fn add_record(&mut self, at: usize, head: usize, length: u8) -> Option<usize> {
        let end = at + usize::from(length);
        self.bytes.get(at + head..end)?;
        self.records.push(at + head..end);
        Some(end)
    }

    fn word(&self, at: usize) -> Option<usize> {
        Some(u16::from_be_bytes(*self.bytes.get(at..)?.first_chunk()?).into())
    }
}

impl Glyphs for U8g2Glyphs {
    fn glyph(&self, number: usize) -> Result<Glyph, Error> {
        let mut bits = Bits { bytes: &self.bytes[self.records[number].clone()], at: 0 };
        let [blank_bits, ink_bits, width, height, left, bottom, advance] = self.field_bits;
        let (width, height) = (bits.unsigned(width)?, bits.unsigned(height)?);
        let (left, bottom) = (bits.signed(left)?, bits.signed(bottom)?);
        // A few Arabic marks move the pen back by a pixel, which ours cannot do.
        let advance = bits.signed(advance)?.max(0);
        let mut pixels = Vec::new();
        while pixels.len() < width * height {
            let (blank, ink) = (bits.unsigned(blank_bits)?, bits.unsigned(ink_bits)?);
            // The pair is repeated for each 1 that follows.
            loop {
                pixels.resize(pixels.len() + blank, false);
                pixels.resize(pixels.len() + ink, true);
                if bits.unsigned(1)? == 0 {
                    break;
                }
            }
        }
        let (xs, ys) = (left..left + width as i32, -bottom - height as i32..-bottom);
        Glyph::from_fn(advance, xs, ys, |x, y| pixels[y * width + x])
    }
}

struct Bits<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Bits<'_> {
    fn unsigned(&mut self, count: u8) -> Result<usize, Error> {
        let bits = self.at..self.at + usize::from(count);
        self.at = bits.end;
        if self.at > 8 * self.bytes.len() {
            return Err(Error::new("its pixels are corrupt or cut short"));
        }
        Ok(bits.rfold(0, |number, bit| number << 1 | usize::from(low_bit_first(self.bytes, bit))))
    }

    /// Stored with half of its range added.
    fn signed(&mut self, count: u8) -> Result<i32, Error> {
        Ok(self.unsigned(count)? as i32 - (1 << count >> 1))
    }
}

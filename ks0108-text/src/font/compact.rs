//! Glyphs that are cropped to their ink, with repeated rows and columns stored once.

use ks0108_bus::Flash;

use super::Font;
use super::encoding::{Glyph, Metrics};
use super::header::{FIELDS, Tables};

pub struct Compact {
    metrics: Metrics,
    top: u8,
    height: u8,
    /// Stands at the flags that tell distinct rows from repeats.
    bits: Bits,
}

impl Glyph for Compact {
    #[inline]
    fn load(font: &Font, tables: Tables, glyph: u16) -> Self {
        let mut bits = Bits { bytes: tables.glyph(font, glyph), at: 0 };
        let mut fields = [0; 5];
        let mut at = FIELDS;
        for field in &mut fields {
            *field = font.byte(at).wrapping_add(bits.take(font.byte(at + 1)));
            at += 2;
        }
        let [advance, left, width, top, height] = fields;
        Self { metrics: Metrics { advance, left: left as i8, width }, top, height, bits }
    }

    #[inline]
    fn metrics(&self) -> Metrics {
        self.metrics
    }

    fn draw(&self, page: u8, skip: u8, columns: &mut [u8]) {
        let mut bits = self.bits;
        // For each distinct row that shows in this page, the bits of the page that repeat it.
        let mut spread = [0u8; 8];
        let (mut distinct, mut first, mut count) = (0u8, 0, 0);
        for row in 0..self.height {
            distinct += if row == 0 { 1 } else { bits.take(1) };
            let y = self.top.wrapping_add(row);
            if y / 8 == page {
                if count == 0 {
                    first = distinct - 1;
                }
                count = distinct - first;
                spread[usize::from(count - 1) % 8] |= 1 << (y % 8);
            }
        }
        if count == 0 {
            return;
        }
        let mut columns = columns.iter_mut();
        let mut ink = 0;
        for x in 0..self.metrics.width {
            if x == 0 || bits.take(1) != 0 {
                let end = bits.at + usize::from(distinct);
                bits.at += usize::from(first);
                let mut rows = bits.take(count);
                bits.at = end;
                ink = 0;
                for bits in &spread {
                    ink |= bits * (rows & 1);
                    rows >>= 1;
                }
            }
            if x >= skip {
                let Some(column) = columns.next() else { return };
                *column |= ink;
            }
        }
    }
}

/// A reader of bits. The largest glyph, 255 by 128, has fewer than `u16::MAX` of them.
#[derive(Clone, Copy)]
struct Bits {
    bytes: Flash,
    at: usize,
}

impl Bits {
    /// The next `count` bits, 8 at the most.
    #[inline]
    fn take(&mut self, count: u8) -> u8 {
        let byte = |at| self.bytes.get(self.at / 8 + at).unwrap_or(0);
        let bits = if count == 1 { byte(0).into() } else { u16::from_le_bytes([byte(0), byte(1)]) };
        let value = (bits >> (self.at % 8)) & !(u16::MAX << (count % 16));
        self.at += usize::from(count);
        value as u8
    }
}

//! The compact encoding of a glyph, both ways.

use super::bits::{Reader, Writer, require};
use crate::Error;
use crate::font::glyph::Glyph;
use crate::font::raster::{Line, RasterFont};

/// How one of a glyph's numbers is stored.
#[derive(Clone, Copy, Default)]
struct Field {
    base: u8,
    bits: u8,
}

/// Advance, left, width, top and height.
pub(super) struct Fields([Field; 5]);

/// A glyph's numbers in the order of the fields. A blank glyph has no top. Its left counts, since a
/// negative one would indent a line.
fn numbers(glyph: &Glyph, line: Line) -> [Option<i32>; 5] {
    let position = |number| (!glyph.is_blank()).then_some(number);
    [
        Some(glyph.advance),
        Some(glyph.left),
        Some(glyph.width()),
        position(line.ascent + glyph.top),
        Some(glyph.height),
    ]
}

impl Fields {
    /// The narrowest fields that hold every glyph of the font.
    pub fn fitting(font: &RasterFont) -> Self {
        let glyphs = font.glyphs_and_mark();
        let all: Vec<_> = glyphs.map(|glyph| numbers(glyph, font.line)).collect();
        Self(std::array::from_fn(|field| {
            let values = all.iter().filter_map(|numbers| numbers[field]);
            let min = values.clone().min().unwrap_or(0);
            let span = values.max().unwrap_or(0) - min;
            Field { base: min as u8, bits: (i32::BITS - span.leading_zeros()) as u8 }
        }))
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        self.0.iter().flat_map(|f| [f.base, f.bits]).collect()
    }

    pub fn read(reader: &mut Reader) -> Result<Self, Error> {
        let mut fields = [Field::default(); 5];
        for field in &mut fields {
            [field.base, field.bits] = reader.array()?;
            require(field.bits <= 8, "a field has more than 8 bits")?;
        }
        Ok(Self(fields))
    }

    pub fn encode(&self, glyph: &Glyph, line: Line) -> Vec<u8> {
        let mut out = Writer::default();
        for (field, number) in self.0.iter().zip(numbers(glyph, line)) {
            let stored = number.map_or(0, |number| (number as u8).wrapping_sub(field.base));
            out.bits(stored, field.bits);
        }
        let changes = glyph.columns.iter().fold(1, |all, c| all | (c ^ c << 1));
        let differs = |row: &i32| changes >> row & 1 == 1;
        for row in 1..glyph.height {
            out.bit(differs(&row));
        }
        let distinct: Vec<_> = (0..glyph.height).filter(differs).collect();
        let mut previous = None;
        for &column in &glyph.columns {
            if let Some(previous) = previous.replace(column) {
                out.bit(column != previous);
                if column == previous {
                    continue;
                }
            }
            for row in &distinct {
                out.bit(column >> row & 1 == 1);
            }
        }
        // A glyph of no bits still needs an offset of its own.
        if out.bytes.is_empty() {
            out.bit(false);
        }
        out.bytes
    }

    pub fn decode(&self, reader: &mut Reader, line: Line) -> Result<Glyph, Error> {
        let mut numbers = [0; 5];
        for (number, field) in numbers.iter_mut().zip(self.0) {
            *number = field.base.wrapping_add(reader.bits(field.bits)?);
        }
        if self.0.iter().all(|field| field.bits == 0) && numbers[2] == 0 {
            reader.bit()?;
        }
        let [advance, _, width, top, height] = numbers.map(i32::from);
        require((width == 0) == (height == 0), "a glyph has only one side")?;
        if width == 0 {
            return Ok(Glyph::blank(advance));
        }
        require(top + height <= line.height(), "a glyph leaves its line")?;

        // Each distinct row, as the mask of the rows that repeat it.
        let mut bands = vec![1_u128];
        for row in 1..height {
            match (reader.bit()?, bands.last_mut()) {
                (false, Some(band)) => *band |= 1 << row,
                _ => bands.push(1 << row),
            }
        }
        let mut columns = Vec::new();
        let mut column = 0;
        for x in 0..width {
            if x == 0 || reader.bit()? {
                column = 0;
                for band in &bands {
                    column |= if reader.bit()? { *band } else { 0 };
                }
            }
            columns.push(column);
        }
        let (left, top) = (numbers[1].cast_signed().into(), top - line.ascent);
        Ok(Glyph::from_columns(advance, left, top, &columns))
    }
}

//! The ways that glyphs are stored, and the two that are plain bytes.

use ks0108_bus::Flash;

use super::Font;
use super::header::Header;

/// How far a glyph moves the pen, and which columns from the pen hold its ink.
#[derive(Clone, Copy)]
pub struct Metrics {
    pub advance: u8,
    pub left: i8,
    pub width: u8,
}

/// A glyph in one of the encodings.
pub trait Glyph {
    /// Whether ink can lie outside a glyph's advance.
    const OVERHANGS: bool = true;

    fn load(font: &Font, header: Header, glyph: u16) -> Self;

    fn metrics(&self) -> Metrics;

    /// Adds one page of ink to `columns`, which start at the glyph's column `skip` and do not go
    /// past its last.
    fn draw(&self, page: u8, skip: u8, columns: &mut [u8]);
}

pub struct Cells {
    bytes: Flash,
    width: u8,
}

impl Glyph for Cells {
    const OVERHANGS: bool = false;

    #[inline]
    fn load(font: &Font, _header: Header, glyph: u16) -> Self {
        let size = usize::from(font.cell_width) * usize::from(font.height.div_ceil(8));
        Self {
            bytes: font.packed.skip(font.glyphs + usize::from(glyph) * size),
            width: font.cell_width,
        }
    }

    #[inline]
    fn metrics(&self) -> Metrics {
        Metrics { advance: self.width, left: 0, width: self.width }
    }

    #[inline]
    fn draw(&self, page: u8, skip: u8, columns: &mut [u8]) {
        let bytes =
            self.bytes.skip(usize::from(page) * usize::from(self.width) + usize::from(skip));
        columns.iter_mut().zip(bytes.iter()).for_each(|(column, ink)| *column |= ink);
    }
}

pub struct Plain {
    cell: Cells,
    advance: u8,
    left: i8,
}

impl Glyph for Plain {
    #[inline]
    fn load(font: &Font, header: Header, glyph: u16) -> Self {
        let bytes = header.glyph(font, glyph);
        let byte = |at| bytes.get(at).unwrap_or(0);
        Self {
            cell: Cells { bytes: bytes.skip(3), width: byte(2) },
            advance: byte(0),
            left: byte(1) as i8,
        }
    }

    #[inline]
    fn metrics(&self) -> Metrics {
        Metrics { advance: self.advance, left: self.left, width: self.cell.width }
    }

    #[inline]
    fn draw(&self, page: u8, skip: u8, columns: &mut [u8]) {
        self.cell.draw(page, skip, columns);
    }
}

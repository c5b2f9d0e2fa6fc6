//! Glyphs that have metrics of their own, and the encoding of them that is plain bytes.

use ks0108_bus::Flash;

use super::Font;
use super::header::Tables;

/// How far a glyph moves the pen, and which columns from the pen hold its ink.
#[derive(Clone, Copy)]
pub struct Metrics {
    pub advance: u8,
    pub left: i8,
    pub width: u8,
}

/// A glyph in one of the encodings.
pub trait Glyph {
    fn load(font: &Font, tables: Tables, glyph: u16) -> Self;

    fn metrics(&self) -> Metrics;

    /// Adds one page of ink to `columns`, which start at the glyph's column `skip` and do not go
    /// past its last.
    fn draw(&self, page: u8, skip: u8, columns: &mut [u8]);
}

pub struct Plain {
    metrics: Metrics,
    bytes: Flash,
}

impl Glyph for Plain {
    #[inline]
    fn load(font: &Font, tables: Tables, glyph: u16) -> Self {
        let bytes = tables.glyph(font, glyph);
        let byte = |at| bytes.get(at).unwrap_or(0);
        let metrics = Metrics { advance: byte(0), left: byte(1) as i8, width: byte(2) };
        Self { metrics, bytes: bytes.skip(3) }
    }

    #[inline]
    fn metrics(&self) -> Metrics {
        self.metrics
    }

    #[inline]
    fn draw(&self, page: u8, skip: u8, columns: &mut [u8]) {
        let first = usize::from(page) * usize::from(self.metrics.width) + usize::from(skip);
        let bytes = self.bytes.skip(first);
        columns.iter_mut().zip(bytes.iter()).for_each(|(column, ink)| *column |= ink);
    }
}

//! One line of text, as a source of bands.

use ks0108_bus::__private::{Area, LIMIT, Raster, Source, paint};
use ks0108_bus::Mode;

use crate::font::{Pen, Window};
use crate::{Content, Font};

/// Where and how a line is drawn.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub font: &'a Font,
    pub mode: Mode,
    /// The screen row of the line's top.
    pub top: i16,
    /// Nothing is drawn outside this.
    pub clip: Area,
}

impl Place<'_> {
    /// Draws the line's own rows, as far right as `source` goes.
    #[inline]
    pub fn paint(self, raster: &mut dyn Raster, source: &mut dyn Source) {
        let (top, bottom) =
            (self.top.max(self.clip.top), (self.top + self.font.rows()).min(self.clip.bottom));
        paint(raster, Area { top, bottom, ..self.clip }, self.top, self.mode, source);
    }

    /// Draws all of the clip area, with the background where there is no text.
    #[inline]
    pub fn cover(self, raster: &mut dyn Raster, source: &mut dyn Source) {
        if !self.mode.is_opaque() {
            return self.paint(raster, source);
        }
        let above = ((self.top - self.clip.top).max(0) as u16).div_ceil(8);
        let mut padded = Padded { source, above, pages: (self.font.rows() as u16).div_ceil(8) };
        paint(raster, self.clip, self.top - 8 * above as i16, self.mode, &mut padded);
    }
}

struct Padded<'a> {
    source: &'a mut dyn Source,
    /// The blank pages above the line, and the line's own.
    above: u16,
    pages: u16,
}

impl Source for Padded<'_> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let page = page.wrapping_sub(self.above);
        if page < self.pages {
            self.source.render(page, x, columns);
        }
        columns.len()
    }
}

/// Text in one piece. Each band goes on from where the one to its left stopped.
pub(crate) struct Run<'a> {
    font: &'a Font,
    start: &'a Pen<'a>,
    pen: Pen<'a>,
    page: u8,
}

impl<'a> Run<'a> {
    #[inline]
    pub fn new(font: &'a Font, start: &'a Pen<'a>) -> Self {
        Self { font, start, pen: *start, page: 0 }
    }

    /// The pen for `page`.
    #[inline]
    pub fn pen(&mut self, page: u16) -> &mut Pen<'a> {
        if self.page != page as u8 {
            (self.page, self.pen) = (page as u8, *self.start);
        }
        &mut self.pen
    }
}

impl Source for Run<'_> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let mut window = Window { page: page as u8, x, columns };
        let (font, pen) = (self.font, self.pen(page));
        if font.set(pen, &mut window) { window.columns_before(pen.right()) } else { usize::MAX }
    }
}

/// Text in pieces, which is set from its start for each band.
pub(super) struct Pieces<'a, C> {
    pub font: &'a Font,
    pub x: i16,
    pub content: C,
}

impl<C: Content> Source for Pieces<'_, C> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let mut window = Window { page: page as u8, x, columns };
        let mut pen = Pen::at(self.x, &[]);
        self.content.__pieces(&mut |piece| set_piece(self.font, &mut pen, piece, &mut window));
        window.columns_before(pen.right())
    }
}

/// Sets all of `piece`, so that the next can follow it, even past the window.
pub(super) fn set_piece(
    font: &Font,
    pen: &mut Pen<'static>,
    piece: &[u8],
    window: &mut Window<'_>,
) {
    let mut piece = pen.with(piece);
    if !font.set(&mut piece, window) {
        font.advance(&mut piece, LIMIT);
    }
    *pen = piece.with(&[]);
}

//! The ways in which glyphs are stored.

use ks0108_bus::Flash;
use ks0108_bus::canvas::Tile;

use super::pen::Metrics;
use super::{Font, Walk};

/// Moves a walk's pen over a glyph, and draws what lies on its tile.
pub type Put = fn(&Font, u16, &mut Walk<'_>);

/// For glyphs of one width, whose ink stays in their cells. They need no metrics and never overlap.
pub fn put_cell(font: &Font, glyph: u16, walk: &mut Walk<'_>) {
    let (x, top) = (walk.left + walk.pen.x, walk.top_of(font.ascent.into()));
    walk.pen.skip(font.cell_width.into());
    if let Some(tile) = &mut walk.tile {
        let size = usize::from(font.cell_width) * usize::from(font.pages());
        let bytes = font.packed.skip(font.glyphs + usize::from(glyph) * size).take(size);
        draw_pages(bytes, font.cell_width, tile, x, top);
    }
}

/// A glyph that has metrics of its own.
pub trait Glyph {
    fn load(font: &Font, glyph: u16) -> Self;

    fn metrics(&self) -> Metrics;

    /// Draws it with its first column of ink at `x`, and the top of the font's line at `top`.
    fn draw(&self, tile: &mut Tile, x: i16, top: i16);
}

pub fn put<G: Glyph>(font: &Font, number: u16, walk: &mut Walk<'_>) {
    let kerning = font.kerning.map_or(0, |kerning| kerning(font, walk.pen.previous, number));
    let (glyph, taken) = (G::load(font, number), walk.pen.right());
    let left = walk.pen.pass(number, glyph.metrics(), kerning);
    let (x, top) = (walk.left + left, walk.top_of(font.ascent.into()));
    let right = x + i16::from(glyph.metrics().width);
    let Some(tile) = &mut walk.tile else { return };
    if right > tile.area().right && left >= taken && x > tile.area().left {
        // Left whole to the next tile, the glyph is decoded only once.
        tile.split_at(x);
        walk.limit = walk.limit.min(left);
    } else if right > tile.area().left {
        glyph.draw(tile, x, top);
    }
}

/// Metrics, and then whole pages.
pub struct Plain {
    metrics: Metrics,
    pages: Flash,
}

impl Glyph for Plain {
    #[inline]
    fn load(font: &Font, glyph: u16) -> Self {
        let start = font.start_of(glyph);
        let (advance, left, width) = (font.byte(start), font.byte(start + 1), font.byte(start + 2));
        let size = usize::from(width) * usize::from(font.pages());
        let pages = font.packed.skip(start + 3).take(size);
        Self { metrics: Metrics { advance, left: left as i8, width }, pages }
    }

    #[inline]
    fn metrics(&self) -> Metrics {
        self.metrics
    }

    #[inline]
    fn draw(&self, tile: &mut Tile, x: i16, top: i16) {
        draw_pages(self.pages, self.metrics.width, tile, x, top);
    }
}

#[inline]
fn draw_pages(mut pages: Flash, width: u8, tile: &mut Tile, x: i16, mut y: i16) {
    while !pages.is_empty() {
        tile.add(x, y, pages.take(width.into()));
        (pages, y) = (pages.skip(width.into()), y + 8);
    }
}

//! Bitmaps embedded in a font.

use skrifa::font::glyph::bitmap::{BitmapStrikes, Pixels, Strike};
use skrifa::raw::TableProvider;
use skrifa::{Font, GlyphId, GlyphSourceOrder};

use crate::Error;
use crate::font::glyph::Glyph;
use crate::font::raster::Line;
use crate::order::distinct;

fn strikes(font: &Font) -> BitmapStrikes<'_> {
    font.bitmap_strikes_with(GlyphSourceOrder::MONO_BITMAPS)
}

/// Ascending.
pub(super) fn sizes(font: &Font) -> Vec<u16> {
    let mut sizes: Vec<_> = strikes(font).iter().map(|s| s.ppem_y()).collect();
    sizes.retain(|&size| size > 0);
    distinct(sizes)
}

/// The strike of exactly this size, and the line it declares.
pub(super) fn find(font: &Font, size: u16) -> Option<(Strike<'_>, Line)> {
    let strike = strikes(font).iter().find(|s| s.ppem_y() == size)?;
    let records = font.tables().eblc().ok()?.bitmap_sizes();
    let record = records.iter().find(|r| u16::from(r.ppem_y()) == size)?;
    let line = Line {
        ascent: i32::from(record.hori().ascender()).max(0),
        // Fonts disagree about its sign.
        descent: i32::from(record.hori().descender()).abs(),
    };
    Some((strike, line))
}

pub(super) fn glyph(strike: &Strike, id: GlyphId) -> Option<Result<Glyph, Error>> {
    let bitmap = strike.get(id)?;
    let Pixels::Mask(mask) = bitmap.pixels() else {
        return None;
    };
    let (left, top) = (bitmap.inner_x_bearing(), -bitmap.inner_y_bearing());
    Some(Glyph::from_fn(
        bitmap.h_advance()? as i32,
        left..left + mask.width() as i32,
        top..top + mask.height() as i32,
        |x, y| mask.pixel(x as u32, y as u32) >= Some(128),
    ))
}

//! U8x8: the first and last code, the tiles across and down, and each glyph's tiles of 8 by 8.

use super::{check_length, has_ink, no_header, terminated_bytes, unused_bytes};
use crate::Error;
use crate::c_source::{Array, CSource};
use crate::font::bitmap_font::{BitmapFont, consecutive, low_bit_first};
use crate::font::glyph::Glyph;

const TILE: usize = 8;

pub(super) fn read(array: &Array, _: &CSource) -> Result<BitmapFont, Error> {
    let bytes = terminated_bytes(array)?;
    let &[first, last, across, down] = bytes.first_chunk().ok_or_else(no_header)?;
    let count = (first..=last).len();
    // Until 2019 every glyph was one tile, and the header ended after the codes.
    let is_old = matches!(bytes.len().checked_sub(TILE * count), Some(2 | 3));
    let (start, across, down) = if is_old { (2, 1, 1) } else { (4, across.into(), down.into()) };
    let (width, height) = (TILE * across, TILE * down);
    let glyph_bytes = width * down;
    if count * glyph_bytes == 0 {
        return Err(no_header());
    }
    let end = start + count * glyph_bytes;
    check_length(bytes.len(), end..=end + 1)?;

    // The codes have no gaps, so those that the font lacks are blank.
    let is_inked = |number| has_ink(&bytes[start + number * glyph_bytes..][..glyph_bytes]);
    let mut codes = consecutive(first.into(), count);
    codes.retain(|&(code, number)| code == u32::from(b' ') || is_inked(number));
    let left_out = unused_bytes(&bytes[end..], "after its last glyph");
    let glyph = move |number: usize| {
        let tiles = &bytes[start + number * glyph_bytes..];
        let is_ink = |x, y| low_bit_first(&tiles[y / TILE * width + x..], y % TILE);
        Glyph::from_fn(width as i32, 0..width as i32, 0..height as i32, is_ink)
    };
    Ok(BitmapFont::of_cells(height as i32, codes, glyph).leaving_out(left_out))
}

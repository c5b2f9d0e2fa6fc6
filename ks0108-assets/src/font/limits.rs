//! The limits that the packed format sets, or that keep a build's time and memory bounded.

use crate::Error;

/// Pixels per em.
pub(super) const MIN_SIZE: u16 = 4;
pub(super) const MAX_SIZE: u16 = 255;
/// Of a line, and so of a glyph.
pub(super) const MAX_ROWS: i32 = 128;
/// Of a glyph's ink, and of its advance.
pub(super) const MAX_COLUMNS: i32 = 255;
pub(super) const MAX_CHARS: usize = 30_000;
pub(super) const MAX_PAIRS: usize = u16::MAX as usize;
pub(super) const MAX_FALLBACKS: usize = 16;
/// Of the glyphs and codes in one file: about twice the characters that Unicode has assigned.
pub(super) const MAX_CODES: usize = 300_000;
/// Of the name of a glyph, a font or a charset. No real one is nearly as long.
pub(super) const MAX_NAME_BYTES: usize = 256;
/// Of a web font or a gzip file once it is unpacked.
pub(super) const MAX_UNPACKED_BYTES: u64 = 64 << 20;

const MAX_PIXELS: usize = 16_000_000;

/// Refuses a font whose glyphs cover too many pixels in all.
pub(super) fn check_pixels(pixels: usize) -> Result<(), Error> {
    if pixels > MAX_PIXELS {
        return Err(Error::new(
            "the glyphs would cover more than 16 million pixels; use fewer `chars` or a smaller size",
        ));
    }
    Ok(())
}

pub(super) fn check_codes(count: usize) -> Result<(), Error> {
    if count > MAX_CODES {
        return Err(Error::new(format!("the font has more than {MAX_CODES} glyphs or codes")));
    }
    Ok(())
}

pub(super) fn too_many_pairs() -> Error {
    Error::new(format!(
        "the font has more than {MAX_PAIRS} kerning pairs; use fewer `chars` or `kerning = false`"
    ))
}

//! MikroElektronika's GLCD Font Creator. Only comments give the cell's size and the first code.
//!
//! A glyph is its width, and then all columns of the cell, each from its top page down.

use super::{comments_inside, has_ink, no_header};
use crate::Error;
use crate::c_source::{Array, CSource};
use crate::font::bitmap_font::{BitmapFont, consecutive, low_bit_first};
use crate::font::glyph::Glyph;
use crate::font::limits;

pub(super) fn read(array: &Array, source: &CSource) -> Result<BitmapFont, Error> {
    let (columns, rows) = cell(array, source).ok_or_else(no_header)?;
    let pages = usize::from(rows).div_ceil(8);
    let glyph_bytes = 1 + usize::from(columns) * pages;
    let bytes = array.bytes()?;
    let is_glyph = |glyph: &[u8]| glyph.len() == glyph_bytes && glyph[0] <= columns;
    // The export for MikroElektronika's own library has no widths, and is a plain table.
    let lacks_widths = labels(array, source).count() * (glyph_bytes - 1) == bytes.len();
    if bytes.is_empty() || lacks_widths || !bytes.chunks(glyph_bytes).all(is_glyph) {
        return Err(Error::new("its glyphs do not have the size that its comment gives"));
    }
    limits::check_codes(bytes.len() / glyph_bytes)?;
    let codes = consecutive(first_code(array, source), bytes.len() / glyph_bytes);
    let is_cut = |glyph: &[u8]| {
        let (columns, beyond) = glyph[1..].split_at(usize::from(glyph[0]) * pages);
        let is_too_low =
            |column: &[u8]| column[pages - 1].leading_zeros() < (rows.wrapping_neg() % 8).into();
        has_ink(beyond) || columns.chunks(pages).any(is_too_low)
    };
    let left_out = bytes.chunks(glyph_bytes).position(is_cut).map(|number| {
        format!(
            "the ink outside a glyph's width or height, as at the code {:#04X}",
            codes[number].0
        )
    });
    let glyph = move |number: usize| {
        let glyph = &bytes[number * glyph_bytes..];
        let width = i32::from(glyph[0]);
        let is_ink = |x, y| low_bit_first(&glyph[1 + x * pages..], y);
        // The width ends with the ink, and libraries add a column.
        Glyph::from_fn(width + 1, 0..width, 0..rows.into(), is_ink)
    };
    Ok(BitmapFont::of_cells(rows.into(), codes, glyph).leaving_out(left_out))
}

/// From `//GLCD FontSize : 6 x 8`, above the array.
pub(super) fn cell(array: &Array, source: &CSource) -> Option<(u8, u8)> {
    let above = source.comments.partition_point(|it| it.line <= *array.lines.start());
    let mut nearest = source.comments[..above].iter().rev().take(16);
    let (_, size) = nearest.find_map(|comment| comment.text.split_once("GLCD FontSize"))?;
    let mut numbers = size.split(|c: char| !c.is_ascii_digit()).filter_map(|it| it.parse().ok());
    numbers.next().zip(numbers.next()).filter(|&(columns, rows)| columns > 0 && rows > 0)
}

/// What follows each `Code for char`.
fn labels<'a>(array: &Array, source: &'a CSource) -> impl Iterator<Item = &'a str> {
    let comments = comments_inside(array, source).iter();
    comments.filter_map(|comment| Some(comment.text.split_once("Code for char")?.1))
}

/// From the first glyph's `// Code for char A` or `// Code for char num 65`.
fn first_code(array: &Array, source: &CSource) -> u32 {
    let mut words = labels(array, source).next().unwrap_or_default().split_ascii_whitespace();
    match (words.next(), words.next().map(str::parse::<u16>)) {
        (Some("num"), Some(Ok(code))) => code.into(),
        (word, _) => word.and_then(|word| word.parse().ok()).unwrap_or(' ').into(),
    }
}

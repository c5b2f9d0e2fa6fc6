//! GNU Unifont's format: a line for each glyph, with its code and its rows in hexadecimal.

use super::bitmap_font::BitmapFont;
use super::glyph::{Glyph, check_box};
use super::limits;
use crate::{Error, Options};

pub(super) fn recognises(text: &str) -> bool {
    let first = glyph_lines(text).next().and_then(|(_, line)| split(line));
    first.is_some_and(|(_, digits)| digits.bytes().take(16).all(|digit| digit.is_ascii_hexdigit()))
}

pub(super) fn read(text: &str, _: &Options) -> Result<BitmapFont, Error> {
    let (mut codes, mut lines) = (Vec::new(), Vec::new());
    for (index, line) in glyph_lines(text) {
        let (code, digits) = split(line).ok_or_else(|| fault(index))?;
        limits::check_codes(codes.len() + 1)?;
        codes.push((code, lines.len()));
        lines.push((index, digits.to_owned()));
    }
    // Unifont has 16 rows. A font with glyphs too short for that, such as Unscii, has 8.
    let rows = if lines.first().is_some_and(|(_, digits)| digits.len() == 16) { 8 } else { 16 };
    if let Some((index, _)) = lines.iter().find(|(_, digits)| digits.len() % (2 * rows) != 0) {
        return Err(fault(*index));
    }
    let glyph = move |number: usize| {
        let (index, digits) = &lines[number];
        let row = digits.len() / rows;
        let width = 4 * row as i32;
        check_box(&(0..width), &(0..rows as i32))?;
        let nibbles: Option<Vec<_>> = digits.chars().map(|digit| digit.to_digit(16)).collect();
        let nibbles = nibbles.ok_or_else(|| fault(*index))?;
        let is_ink = |x: usize, y: usize| nibbles[y * row + x / 4] >> (3 - x % 4) & 1 == 1;
        Glyph::from_fn(width, 0..width, 0..rows as i32, is_ink)
    };
    Ok(BitmapFont::of_cells(rows as i32, codes, glyph).with_charset(Some("unicode")))
}

fn glyph_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = text.lines().map(str::trim_ascii).enumerate();
    lines.filter(|(_, line)| !matches!(line.as_bytes(), [] | [b'#', ..]))
}

fn split(line: &str) -> Option<(u32, &str)> {
    let (code, digits) = line.split_once(':').filter(|(_, digits)| digits.len() >= 16)?;
    Some((u32::from_str_radix(code, 16).ok()?, digits))
}

fn fault(index: usize) -> Error {
    let line = index + 1;
    Error::new(format!("line {line}: expected a code, a colon and whole rows, all in hexadecimal"))
}

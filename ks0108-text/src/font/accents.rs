//! Draws a letter and its combining accents as the font's accented letter.
//!
//! The macro puts a table after the font's bytes, with what makes up each such letter that the font
//! has. An entry is a letter, the low byte of an accent, and what they compose; ascending.

use super::Font;
use super::lookup::{MISSING, after_first, bisect, decode, glyph_of};
use super::stand_in::in_ranges;

pub const ENTRY_SIZE: usize = 5;

/// Whether `text` starts with a combining accent, or with a voicing mark of kana.
#[inline]
pub const fn starts_with_accent(text: &[u8]) -> bool {
    matches!(text, [0xCC, ..] | [0xCD, ..0xB0, ..] | [0xE3, 0x82, 0x99 | 0x9A, ..])
}

/// The first glyph of `text`, which takes in as many accents as it can, and what follows it.
pub fn composed<'a>(font: &Font, text: &'a [u8]) -> (u16, &'a [u8]) {
    let mut best = in_ranges(font, text);
    let (mut letter, mut rest) = (decode(text), after_first(text));
    while starts_with_accent(rest)
        && let Some(whole) = compose(font, letter, decode(rest) as u8)
    {
        (letter, rest) = (whole.into(), after_first(rest));
        match glyph_of(font, letter) {
            MISSING => {}
            glyph => best = (glyph, rest),
        }
    }
    best
}

fn compose(font: &Font, letter: u32, accent: u8) -> Option<u16> {
    let letter = u16::try_from(letter).ok()?;
    let at = |entry: u16| font.accents_at() + usize::from(entry) * ENTRY_SIZE;
    let entry = bisect(font.accents, |entry| {
        (font.word(at(entry)), font.byte(at(entry) + 2)).cmp(&(letter, accent))
    })?;
    Some(font.word(at(entry) + 3))
}

//! Draws a letter and its combining accents as the font's accented letter.
//!
//! The macro puts a table after the font's bytes, with what makes up each such letter that the font
//! has. An entry is a letter, the low byte of an accent, and what they compose.

use super::Font;
use super::lookup::{MISSING, after_first, decode, glyph_of};
use super::stand_in::in_ranges;

pub const ENTRY_SIZE: usize = 5;

/// Whether `text` starts with a combining accent, or with a voicing mark of kana.
#[inline(never)]
pub const fn starts_with_accent(text: &[u8]) -> bool {
    matches!(text, [0xCC, ..] | [0xCD, ..0xB0, ..] | [0xE3, 0x82, 0x99 | 0x9A, ..])
}

/// The first glyph of `text`, which takes in as many accents as it can, and what follows it.
pub fn composed<'a>(font: &Font, text: &'a [u8]) -> (u16, &'a [u8]) {
    let (mut best, mut rest) = (in_ranges(font, text), after_first(text));
    if starts_with_accent(rest)
        && let Ok(mut letter) = u16::try_from(decode(text))
    {
        while let Some(whole) = compose(font, letter, rest) {
            (letter, rest) = (whole, after_first(rest));
            match glyph_of(font, letter.into()) {
                MISSING => {}
                glyph => best = (glyph, rest),
            }
        }
    }
    best
}

/// What `letter` makes with the accent that `text` starts with, if it does.
#[inline(never)]
fn compose(font: &Font, letter: u16, text: &[u8]) -> Option<u16> {
    let accent = starts_with_accent(text).then(|| decode(text) as u8)?;
    let mut at = font.accents_at();
    while at < font.packed.len() {
        if font.word(at) == letter && font.byte(at + 2) == accent {
            return Some(font.word(at + 3));
        }
        at += ENTRY_SIZE;
    }
    None
}

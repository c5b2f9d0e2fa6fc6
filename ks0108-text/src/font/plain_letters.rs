//! Draws a Latin letter that the font lacks without its accents.

use ks0108_bus::flash;

use super::Font;
use super::accents::{composed, starts_with_accent};
use super::lookup::{INVISIBLE, MISSING, after_first, decode};

/// The plain letter, or a dot, for each character from U+00C0 to U+021F, and then from U+1E00 to
/// U+1EF9.
const LETTERS: &str = concat!(
    "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTsaaaaaaaceeeeiiiidnooooo.ouuuuyty",
    "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL",
    "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs",
    "................................Oo.............Uu...............",
    ".............AaIiOoUuUuUuUuUu.AaAa....GgKkOoOo..j...Gg..NnAa....",
    "AaAaEeEeIiIiOoOoRrRrUuUuSsTt..Hh",
    "AaBbBbBbCcDdDdDdDdDdEeEeEeEeEeFfGgHhHhHhHhHhIiIiKkKkKkLlLlLlLlMm",
    "MmMmNnNnNnNnOoOoOoOoPpPpRrRrRrRrSsSsSsSsSsTtTtTtTtUuUuUuUuUuVvVv",
    "WwWwWwWwWwXxXxYyZzZzZzhtwy......AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEe",
    "EeEeEeEeIiIiOoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy",
);

/// Where [`LETTERS`] has a character.
const fn index_of(code: u32) -> usize {
    match code {
        0xC0..0x220 => code as usize - 0xC0,
        0x1E00..0x1EFA => code as usize - 0x1E00 + (0x220 - 0xC0),
        _ => usize::MAX,
    }
}

/// The second letter, if `text` starts with a character that is written with two.
pub const fn second_letter(text: &[u8]) -> Option<u8> {
    match text {
        [0xC3, last @ (0x86 | 0x9E | 0x9F | 0xA6 | 0xBE), ..]
        | [0xC4, last @ (0xB2 | 0xB3), ..]
        | [0xC5, last @ (0x92 | 0x93), ..] => letter_for(*last),
        _ => None,
    }
}

/// The second letter of Æ, Œ, æ, œ, Þ, þ, ß, Ĳ or ĳ, from the last byte of its UTF-8.
const fn letter_for(last: u8) -> Option<u8> {
    match last {
        0x86 | 0x92 => Some(b'E'),
        0xA6 | 0x93 => Some(b'e'),
        0x9E | 0xBE => Some(b'h'),
        0x9F => Some(b's'),
        0xB2 => Some(b'J'),
        0xB3 => Some(b'j'),
        _ => None,
    }
}

/// The plain letter for a character. For compile time only.
pub const fn plain_letter(code: u32) -> Option<u8> {
    let index = index_of(code);
    let letter = if index < LETTERS.len() { LETTERS.as_bytes()[index] } else { b'.' };
    if letter == b'.' { None } else { Some(letter) }
}

/// The first glyph of `text`, and what follows it. Of a character that becomes two letters, the
/// first byte gives one, and the last the other.
pub fn plain<'a>(font: &Font, text: &'a [u8]) -> (u16, &'a [u8]) {
    let glyph_for = |letter| font.ascii_glyph(letter).unwrap_or(MISSING);
    let [lead, tail @ ..] = text else { return (MISSING, text) };
    if let Some(letter) = letter_for(*lead) {
        return (glyph_for(letter), tail);
    }
    let letters = flash!(*LETTERS.as_bytes().first_chunk::<{ LETTERS.len() }>().unwrap());
    match (composed(font, text), letters.get(index_of(decode(text)))) {
        ((MISSING, rest), _) if starts_with_accent(text) => (INVISIBLE, rest),
        ((MISSING, _), Some(letter)) if letter != b'.' => (
            glyph_for(letter),
            if second_letter(text).is_some() { tail } else { after_first(text) },
        ),
        (found, _) => found,
    }
}

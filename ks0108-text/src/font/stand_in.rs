//! What is drawn for a character that the font lacks, and for one that nobody should see.

use ks0108_bus::flash;

use super::lookup::{INVISIBLE, MISSING, after_first, decode, glyph_of};
use super::{Font, list, listed};

/// Characters that pass for one another, in groups, each from the best stand-in to the worst.
pub const LOOK_ALIKES: &str = concat!(
    "\u{3A9}\u{2126}|\u{B5}\u{3BC}|\u{394}\u{2206}|\u{C5}\u{212B}|",
    "-\u{2010}\u{2011}|\u{2013}\u{2212}\u{2012}\u{2014}\u{2015}-\u{2010}|",
    "'\u{2019}\u{2018}\u{201A}\u{2032}|\"\u{201D}\u{201C}\u{201E}\u{2033}|",
    "\u{2009}\u{202F}\u{200A} | \u{A0}\u{2007}\u{2002}\u{2003}|"
);
pub const END_OF_GROUP: u16 = b'|' as u16;

/// Runs of characters, in ascending order, that are some ASCII in a font with nothing else, or
/// [`NOTHING`] in any font. The first agree with [`LOOK_ALIKES`], in less flash. The second are
/// Unicode's default-ignorable characters: joiners, direction marks, variation selectors, tags.
const RUNS: [(char, char, u8); 29] = [
    ('\u{A0}', '\u{A0}', b' '),
    ('\u{AD}', '\u{AD}', NOTHING),
    ('\u{34F}', '\u{34F}', NOTHING),
    ('\u{61C}', '\u{61C}', NOTHING),
    ('\u{115F}', '\u{1160}', NOTHING),
    ('\u{17B4}', '\u{17B5}', NOTHING),
    ('\u{180B}', '\u{180F}', NOTHING),
    ('\u{2002}', '\u{2003}', b' '),
    ('\u{2007}', '\u{2007}', b' '),
    ('\u{2009}', '\u{200A}', b' '),
    ('\u{200B}', '\u{200F}', NOTHING),
    ('\u{2010}', '\u{2015}', b'-'),
    ('\u{2018}', '\u{201A}', b'\''),
    ('\u{201C}', '\u{201E}', b'"'),
    ('\u{202A}', '\u{202E}', NOTHING),
    ('\u{202F}', '\u{202F}', b' '),
    ('\u{2032}', '\u{2032}', b'\''),
    ('\u{2033}', '\u{2033}', b'"'),
    ('\u{2060}', '\u{206F}', NOTHING),
    ('\u{2212}', '\u{2212}', b'-'),
    ('\u{3164}', '\u{3164}', NOTHING),
    ('\u{FE00}', '\u{FE0F}', NOTHING),
    ('\u{FEFF}', '\u{FEFF}', NOTHING),
    ('\u{FFA0}', '\u{FFA0}', NOTHING),
    ('\u{FFF0}', '\u{FFF8}', NOTHING),
    ('\u{1BCA0}', '\u{1BCA3}', NOTHING),
    ('\u{1D173}', '\u{1D17A}', NOTHING),
    ('\u{E0000}', '\u{E007F}', NOTHING),
    ('\u{E0100}', '\u{E01EF}', NOTHING),
];
const NOTHING: u8 = 0xFF;

const RUN_SIZE: usize = 5;

/// For each run: its plane, the low half of its first code, how many follow, and what they become.
const fn pack_runs() -> [u8; RUN_SIZE * RUNS.len()] {
    let (mut packed, mut run) = ([[0; RUN_SIZE]; RUNS.len()], 0);
    while run < RUNS.len() {
        let (first, last, ascii) = RUNS[run];
        let [low, high, plane, _] = (first as u32).to_le_bytes();
        packed[run] = [plane, low, high, (last as u32 - first as u32) as u8, ascii];
        run += 1;
    }
    *packed.as_flattened().first_chunk().unwrap()
}

/// What [`RUNS`] has for a character.
fn ascii_like(code: u32) -> Option<u8> {
    let (runs, mut at) = (flash!(pack_runs()), 0);
    loop {
        let [plane, low, high, more] = runs.word(at)?.to_le_bytes();
        let index = (code as u16).checked_sub(u16::from_le_bytes([low, high]));
        match index {
            _ if plane != (code >> 16) as u8 => {}
            Some(index) if index > more.into() => {}
            Some(_) => return runs.get(at + 4),
            None => return None,
        }
        at += RUN_SIZE;
    }
}

/// Whether a character is never drawn. For compile time only.
pub const fn is_invisible(code: u32) -> bool {
    let mut runs = RUNS.as_slice();
    while let [(first, last, ascii), rest @ ..] = runs {
        if *first as u32 <= code && code <= *last as u32 {
            return *ascii == NOTHING;
        }
        runs = rest;
    }
    false
}

/// The letter after the degree sign, if `text` starts with `℃` or `℉`.
#[inline]
pub const fn degree_letter(text: &[u8]) -> Option<u8> {
    match text {
        [0xE2, 0x84, 0x83, ..] => Some(b'C'),
        [0xE2, 0x84, 0x89, ..] => Some(b'F'),
        _ => None,
    }
}

/// The first glyph of `text` in a font that has only ASCII, and what follows it.
pub fn in_ascii<'a>(font: &Font, text: &'a [u8]) -> (u16, &'a [u8]) {
    let code = decode(text);
    let glyph = match if code < 0x80 { Some(code as u8) } else { ascii_like(code) } {
        Some(NOTHING) => INVISIBLE,
        ascii => ascii.and_then(|ascii| font.ascii_glyph(ascii)).unwrap_or(MISSING),
    };
    (glyph, after_first(text))
}

/// [`in_ascii`] for a font that has other characters.
///
/// `℃` may become two glyphs: its first two bytes give the `°`, and its last the letter.
pub fn in_ranges<'a>(font: &Font, text: &'a [u8]) -> (u16, &'a [u8]) {
    let (code, rest) = match text {
        [0xE2, 0x84] => ('°'.into(), &[][..]),
        [0x83, rest @ ..] => ('C'.into(), rest),
        [0x89, rest @ ..] => ('F'.into(), rest),
        _ => (decode(text), after_first(text)),
    };
    match glyph_of(font, code) {
        _ if ascii_like(code) == Some(NOTHING) => (INVISIBLE, rest),
        MISSING
            if degree_letter(text).is_some()
                && let degree @ 1.. = glyph_of(font, '°'.into()) =>
        {
            (degree, text.get(2..).unwrap_or_default())
        }
        MISSING => (look_alike(font, code), rest),
        glyph => (glyph, rest),
    }
}

fn look_alike(font: &Font, code: u32) -> u16 {
    let groups = listed!(LOOK_ALIKES);
    let Ok(code) = u16::try_from(code) else { return MISSING };
    // Each group is read to see if it has the code, and then again for a glyph.
    let (mut at, mut group, mut is_member) = (0, 0, false);
    while let Some(entry) = list::entry(groups, at) {
        at += 1;
        if entry == END_OF_GROUP {
            (group, is_member) = (at, false);
        } else if is_member {
            let glyph = glyph_of(font, entry.into());
            if font.is_real(glyph) {
                return glyph;
            }
        } else if entry == code {
            (at, is_member) = (group, true);
        }
    }
    MISSING
}

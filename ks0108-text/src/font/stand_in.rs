//! What is drawn for a character that the font lacks, and for one that nobody should see.

use ks0108_bus::Flash;

use super::lookup::{INVISIBLE, MISSING, after_first, decode, glyph_of};
use super::{Font, listed};

/// Characters that pass for one another, in groups, each from the best stand-in to the worst.
pub const LOOK_ALIKES: &str = concat!(
    "\u{3A9}\u{2126}|\u{B5}\u{3BC}|\u{394}\u{2206}|\u{C5}\u{212B}|",
    "-\u{2010}\u{2011}|\u{2013}\u{2212}\u{2012}\u{2014}\u{2015}-\u{2010}|",
    "'\u{2019}\u{2018}\u{201A}\u{2032}|\"\u{201D}\u{201C}\u{201E}\u{2033}|",
    "\u{2009}\u{202F}\u{200A} | \u{A0}\u{2007}\u{2002}\u{2003}|"
);
pub const END_OF_GROUP: u16 = b'|' as u16;

/// Whether `text` starts with a soft hyphen, a zero-width space, a joiner or a byte order mark.
#[inline]
pub const fn is_invisible(text: &[u8]) -> bool {
    matches!(
        text,
        [0xC2, 0xAD, ..]
            | [0xE2, 0x80, 0x8B..=0x8D, ..]
            | [0xE2, 0x81, 0xA0, ..]
            | [0xEF, 0xBB, 0xBF, ..]
    )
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

/// The first glyph of `text` in a font that has only ASCII, and what follows it. It agrees with
/// [`LOOK_ALIKES`], in less flash than decoding takes.
pub fn in_ascii<'a>(font: &Font, text: &'a [u8]) -> (u16, &'a [u8]) {
    let byte = match *text {
        _ if is_invisible(text) => return (INVISIBLE, after_first(text)),
        [0xE2, 0x80, last, ..] => match last {
            0x82 | 0x83 | 0x87 | 0x89 | 0x8A | 0xAF => b' ',
            0x90..=0x95 => b'-',
            0x98..=0x9A | 0xB2 => b'\'',
            0x9C..=0x9E | 0xB3 => b'"',
            _ => 0,
        },
        [0xE2, 0x88, 0x92, ..] => b'-',
        [0xC2, 0xA0, ..] => b' ',
        [byte, ..] => byte,
        [] => 0,
    };
    (font.ascii_glyph(byte).unwrap_or(MISSING), after_first(text))
}

/// The same in a font that has other characters.
///
/// `℃` may become two glyphs: its first two bytes give the `°`, and its last the letter.
pub fn in_ranges<'a>(font: &Font, text: &'a [u8]) -> (u16, &'a [u8]) {
    let (code, rest) = match text {
        _ if is_invisible(text) => return (INVISIBLE, after_first(text)),
        [0xE2, 0x84] => ('°'.into(), &[][..]),
        [0x83, rest @ ..] => ('C'.into(), rest),
        [0x89, rest @ ..] => ('F'.into(), rest),
        _ => (decode(text), after_first(text)),
    };
    match glyph_of(font, code) {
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

#[inline(never)]
fn look_alike(font: &Font, code: u32) -> u16 {
    let list: Flash = listed!(LOOK_ALIKES);
    let entry = |index: usize| u16::from_le_bytes([list.byte(2 * index), list.byte(2 * index + 1)]);
    let mut group = 0;
    for index in 0..list.len() / 2 {
        if entry(index) == END_OF_GROUP {
            group = index + 1;
        } else if code == entry(index).into() {
            let others = (group..list.len() / 2).map(entry).take_while(|it| *it != END_OF_GROUP);
            for other in others {
                let glyph = glyph_of(font, other.into());
                if font.is_real(glyph) {
                    return glyph;
                }
            }
        }
    }
    MISSING
}

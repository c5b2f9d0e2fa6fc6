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

/// The first glyph of `text` in a font that has only ASCII, and what follows it.
pub fn in_ascii<'a>(font: &Font, text: &'a [u8]) -> (u16, &'a [u8]) {
    let byte = match text {
        [lead @ 0x80..=0xFF, tail @ ..] => ascii_like(*lead, tail),
        [byte, ..] => *byte,
        [] => 0,
    };
    let rest = after_first(text);
    (if byte == NOTHING { INVISIBLE } else { font.ascii_glyph(byte).unwrap_or(MISSING) }, rest)
}

/// What an invisible character becomes in ASCII.
pub const NOTHING: u8 = 0xFF;

/// The ASCII for the character that starts with `lead`, or 0, and [`NOTHING`] for a byte within
/// one. This agrees with [`LOOK_ALIKES`], in less flash than decoding takes.
#[inline(never)]
pub fn ascii_like(lead: u8, rest: &[u8]) -> u8 {
    #[allow(unsafe_code, reason = "program memory")]
    #[cfg_attr(target_arch = "avr", unsafe(link_section = ".progmem.data.ks0108_punctuation"))]
    static PACKED: [u8; 0x34] = punctuation();

    match (lead, rest) {
        (0xE2, [0x80, last, ..]) => {
            Flash::from_progmem(&PACKED).get((last & 0x3F).into()).unwrap_or(0)
        }
        (0xE2, [0x88, 0x92, ..]) => b'-',
        (0xC2, [0xA0, ..]) => b' ',
        (..0xC0, _) | (0xC2, [0xAD, ..]) | (0xE2, [0x81, 0xA0, ..]) | (0xEF, [0xBB, 0xBF, ..]) => {
            NOTHING
        }
        _ => 0,
    }
}

/// The ASCII for each character from U+2000 on, or 0.
const fn punctuation<const N: usize>() -> [u8; N] {
    let (mut table, mut index) = ([0; N], 0);
    while index < N {
        table[index] = match 0x2000 + index {
            0x2002 | 0x2003 | 0x2007 | 0x2009 | 0x200A | 0x202F => b' ',
            0x200B..=0x200D => NOTHING,
            0x2010..=0x2015 => b'-',
            0x2018..=0x201A | 0x2032 => b'\'',
            0x201C..=0x201E | 0x2033 => b'"',
            _ => 0,
        };
        index += 1;
    }
    table
}

/// [`in_ascii`] for a font that has other characters.
///
/// `℃` may become two glyphs: its first two bytes give the `°`, and its last the letter.
#[inline(never)]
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
    let Ok(code) = u16::try_from(code) else { return MISSING };
    // Each group is read to see if it has the code, and then again for a glyph.
    let (mut at, mut group, mut is_member) = (0, 0, false);
    while at < list.len() {
        let entry = u16::from_le_bytes([list.byte(at), list.byte(at + 1)]);
        at += 2;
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

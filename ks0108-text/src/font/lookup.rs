//! From text to glyph numbers, and from pairs of those to kerning.

use super::Font;
use super::header::{ENCODING, GLYPH_COUNT, PAIR_COUNT, RANGE_COUNT, RANGE_SIZE, ranges_at};

/// The glyph that marks a missing character.
pub const MISSING: u16 = 0;
/// Stands for a character that is not drawn. A font has fewer glyphs than this.
pub const INVISIBLE: u16 = u16::MAX;

/// The code point that `text` starts with, and the bytes that it takes.
#[inline(never)] // It has many callers.
pub const fn first_character(text: &[u8]) -> (u32, usize) {
    let [lead, tail @ ..] = text else { return (0, 0) };
    let bits = match *lead {
        ..0x80 => 0x7F,
        0x80..0xE0 => 0x1F,
        0xE0.. => 0x0F,
    };
    let (mut code, mut tail) = ((*lead & bits) as u32, tail);
    while let [byte @ 0x80..0xC0, rest @ ..] = tail {
        (code, tail) = (code << 6 | (*byte & 0x3F) as u32, rest);
    }
    (code, text.len() - tail.len())
}

/// The code point that `text` starts with.
#[inline]
pub const fn decode(text: &[u8]) -> u32 {
    first_character(text).0
}

/// What follows the first character of `text`.
#[inline]
pub const fn after_first(text: &[u8]) -> &[u8] {
    match text.split_at_checked(first_character(text).1) {
        Some((_, rest)) => rest,
        None => &[],
    }
}

impl Font {
    #[inline]
    pub(super) fn ascii_glyph(&self, byte: u8) -> Option<u16> {
        let index = byte.wrapping_sub(self.first_ascii);
        (index < self.ascii_count).then(|| u16::from(index + 1))
    }
}

/// The font's own glyph for a code point.
pub fn glyph_of(font: &Font, code: u32) -> u16 {
    if code < 0x80 {
        return font.ascii_glyph(code as u8).unwrap_or(MISSING);
    }
    // The search ends between the range that may have the code and the one that ends that.
    let ranges = ranges_at(font.byte(ENCODING));
    let (mut low, mut high) = (0, usize::from(font.word(RANGE_COUNT)));
    let (mut glyph, mut end) = (u32::MAX, font.word(GLYPH_COUNT));
    while low < high {
        let middle = low + (high - low) / 2;
        let at = ranges + middle * RANGE_SIZE;
        let first = u32::from(font.word(at)) | u32::from(font.word(at + 1) >> 8) << 16;
        let number = font.word(at + 3);
        match code.checked_sub(first) {
            Some(index) => (glyph, low) = (u32::from(number) + index, middle + 1),
            None => (end, high) = (number, middle),
        }
    }
    if glyph < end.into() { glyph as u16 } else { MISSING }
}

/// What to add to the pen between two glyphs, whose numbers take `SIZE` bytes in a pair.
pub fn kerning<const SIZE: usize>(font: &Font, left: u16, right: u16) -> i8 {
    let count = usize::from(font.word(PAIR_COUNT));
    let pairs = font.offsets - count * (2 * SIZE + 1);
    let number = move |at| if SIZE == 1 { font.byte(at).into() } else { font.word(at) };
    let (mut low, mut high) = (0, count);
    while low < high {
        let middle = low + (high - low) / 2;
        let at = pairs + middle * (2 * SIZE + 1);
        let (mut found, mut wanted) = (number(at), left);
        if found == wanted {
            (found, wanted) = (number(at + SIZE), right);
            if found == wanted {
                return font.byte(at + 2 * SIZE) as i8;
            }
        }
        if found < wanted { low = middle + 1 } else { high = middle }
    }
    0
}

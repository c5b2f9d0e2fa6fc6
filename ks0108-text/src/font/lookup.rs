//! From text to glyph numbers, and from pairs of those to kerning.

use core::cmp::Ordering;

use super::Font;
use super::header::{Header, PAIR_COUNT, RANGE_SIZE};

/// The glyph that marks a missing character.
pub const MISSING: u16 = 0;
/// Stands for a character that is not drawn. A font has fewer glyphs than this.
pub const INVISIBLE: u16 = u16::MAX;

/// What follows the first character of `text`.
pub const fn after_first(text: &[u8]) -> &[u8] {
    let mut rest = text;
    while let [_, tail @ ..] = rest {
        rest = tail;
        if !matches!(rest, [0x80..0xC0, ..]) {
            break;
        }
    }
    rest
}

/// The code point that `text` starts with.
pub const fn decode(text: &[u8]) -> u32 {
    let [lead, tail @ ..] = text else { return 0 };
    let bits = match *lead {
        ..0x80 => 0x7F,
        0x80..0xE0 => 0x1F,
        0xE0.. => 0x0F,
    };
    let (mut code, mut tail) = ((*lead & bits) as u32, tail);
    while let [byte @ 0x80..0xC0, rest @ ..] = tail {
        (code, tail) = (code << 6 | (*byte & 0x3F) as u32, rest);
    }
    code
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
    let header = Header::read(font);
    let at = |range: u16| header.ranges_at() + usize::from(range) * RANGE_SIZE;
    let first_glyph =
        |range| if range < header.ranges { font.word(at(range) + 3) } else { header.glyphs };
    let mut glyph = MISSING;
    let found = bisect(header.ranges, |range| {
        let first = u32::from(font.word(at(range))) | u32::from(font.byte(at(range) + 2)) << 16;
        let Some(index) = code.checked_sub(first) else { return Ordering::Greater };
        let candidate = u32::from(first_glyph(range)) + index;
        glyph = candidate as u16;
        if candidate < first_glyph(range + 1).into() { Ordering::Equal } else { Ordering::Less }
    });
    found.map_or(MISSING, |_| glyph)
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

/// Binary search in a table that only `compare` can read.
#[inline]
fn bisect(count: u16, mut compare: impl FnMut(u16) -> Ordering) -> Option<u16> {
    let (mut low, mut high) = (0, count);
    while low < high {
        let middle = low + (high - low) / 2;
        match compare(middle) {
            Ordering::Less => low = middle + 1,
            Ordering::Greater => high = middle,
            Ordering::Equal => return Some(middle),
        }
    }
    None
}

//! From text to glyph numbers, and from pairs of those to kerning.

use core::cmp::Ordering;

use super::Font;
use super::header::{Header, RANGE_SIZE};

/// The glyph that marks a missing character.
pub const MISSING: u16 = 0;
/// Stands for a character that is not drawn. A font has fewer glyphs than this.
pub const INVISIBLE: u16 = u16::MAX;
pub const NO_BREAK_SPACE: u32 = 0xA0;

/// Soft hyphen, zero-width space, the joiners and the byte order mark.
#[inline]
pub const fn is_invisible(code: u32) -> bool {
    matches!(code, 0xAD | 0x200B..=0x200D | 0x2060 | 0xFEFF)
}

/// The code point that starts with the non-ASCII byte `lead`, and how many bytes of `tail` it takes.
#[inline]
pub const fn decode(lead: u8, mut tail: &[u8]) -> (u32, u8) {
    let (mut code, mut taken) = ((lead & if lead < 0xE0 { 0x1F } else { 0x0F }) as u32, 0);
    while let [byte @ 0x80..0xC0, rest @ ..] = tail {
        (code, taken, tail) = (code << 6 | (*byte & 0x3F) as u32, taken + 1, rest);
    }
    (code, taken)
}

impl Font {
    #[inline]
    pub(super) fn ascii_glyph(&self, byte: u8) -> Option<u16> {
        let index = byte.wrapping_sub(self.first_ascii);
        (index < self.ascii_count).then(|| u16::from(index + 1))
    }

    #[inline]
    pub(super) fn glyph_of(&self, code: u32) -> u16 {
        match (u8::try_from(code), self.search) {
            (Ok(byte @ ..0x80), _) => self.ascii_glyph(byte).unwrap_or(MISSING),
            (_, Some(search)) => search(self, code),
            (_, None) => MISSING,
        }
    }

    /// The glyph for a character outside the ASCII run, and how many bytes of `tail` it takes.
    #[inline(never)]
    pub(super) fn other_glyph(&self, lead: u8, tail: &[u8]) -> (u16, u8) {
        if lead.is_ascii() {
            return (MISSING, 0);
        }
        let (code, taken) = decode(lead, tail);
        let glyph = if is_invisible(code) {
            INVISIBLE
        } else {
            match self.search.map_or(MISSING, |search| search(self, code)) {
                MISSING if code == NO_BREAK_SPACE => self.ascii_glyph(b' ').unwrap_or(MISSING),
                glyph => glyph,
            }
        };
        (glyph, taken)
    }
}

/// The glyph for a code point above 127.
pub fn search(font: &Font, code: u32) -> u16 {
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

/// What to add to the pen between two glyphs.
#[inline]
pub fn kerning(font: &Font, header: Header, left: u16, right: u16) -> i8 {
    let size = header.number_size();
    let at = |pair: u16| header.pairs_at() + usize::from(pair) * (2 * size + 1);
    let number = |at| if size == 1 { font.byte(at).into() } else { font.word(at) };
    let found = bisect(header.pairs, |pair| {
        number(at(pair)).cmp(&left).then_with(|| number(at(pair) + size).cmp(&right))
    });
    found.map_or(0, |pair| font.byte(at(pair) + 2 * size) as i8)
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

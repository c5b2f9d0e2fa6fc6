//! Measuring at compile time.
//!
//! At run time AVR reads a font with an instruction that constant evaluation cannot use, so this
//! has a reader of its own. A property test holds the two together.

use super::Font;
use super::accents::{ENTRY_SIZE, starts_with_accent};
use super::header::{CELLS, FIELDS, Header, PLAIN, RANGE_SIZE, number};
use super::lookup::{MISSING, after_first, decode};
use super::plain_letters::{plain_letter, second_letter};
use super::stand_in::{END_OF_GROUP, LOOK_ALIKES, degree_letter, is_invisible};

/// Fails the build if a label is wider than `width` pixels, or if the font lacks one of its
/// characters. The error gives the width, or the character.
///
/// ```
/// # use ks0108_text::{Font, assert_fits, include_font};
/// static FIXED: Font = include_font!("../fonts/5x8.bdf");
/// assert_fits!(FIXED, "Settings", 40);
/// ```
///
/// ```compile_fail,E0080
/// # use ks0108_text::{Font, assert_fits, include_font};
/// # static FIXED: Font = include_font!("../fonts/5x8.bdf");
/// assert_fits!(FIXED, "Settings", 39); // "Settings" is 40 pixels wide in FIXED, which is 1 too many
/// ```
///
/// ```compile_fail,E0080
/// # use ks0108_text::{Font, assert_fits, include_font};
/// # static FIXED: Font = include_font!("../fonts/5x8.bdf");
/// assert_fits!(FIXED, "Größe", 40); // FIXED lacks 'ö' U+00F6 of "Größe"
/// ```
#[macro_export]
macro_rules! assert_fits {
    ($font:expr, $label:expr, $width:expr $(,)?) => {
        const _: () = if let ::core::option::Option::Some(misfit) = $crate::__private::Misfit::<
            {
                stringify!($label).len() + stringify!($font).len() + $crate::__private::MISFIT_WORDS
            },
        >::of(
            $crate::__private::fit(&$font, $label),
            $width as i64,
            stringify!($label),
            stringify!($font),
        ) {
            ::core::panic!("{}", misfit.as_str())
        };
    };
}

/// How a label comes out in a font.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fit {
    /// What [`Font::width`] gives.
    Width(u32),
    /// The first character that would show as the missing mark.
    MissingGlyph(char),
}

/// Measures a label. For compile time only.
pub const fn fit(font: &Font, label: &str) -> Fit {
    let tables = Tables {
        font,
        packed: font.packed.const_bytes(),
        header: Header::parse(font.packed.const_bytes()),
    };
    let (mut text, mut previous) = (label.as_bytes(), MISSING);
    let (mut x, mut right, mut start) = (0, 0, 0);
    // What is left of a `℃` after its `°`, or of a `ß` after its first `s`.
    let mut letter = None;
    let mut written = 0;
    while letter.is_some() || !text.is_empty() {
        if letter.is_none() {
            written = decode(text);
        }
        let glyph;
        if let Some(letter) = letter.take() {
            glyph = tables.glyph(letter as u32);
        } else if is_invisible(decode(text)) {
            text = after_first(text);
            continue;
        } else if let [b'\t', rest @ ..] = text {
            start = (right / font.tab_pitch() as i32 + 1) * font.tab_pitch() as i32;
            (x, right, previous, text) = (start, start, MISSING, rest);
            continue;
        } else if font.has_plain_letters
            && degree_letter(text).is_none()
            && tables.first_glyph(text).0 == MISSING
        {
            let (first, is_accent) = (plain_letter(decode(text)), starts_with_accent(text));
            (letter, text) = (second_letter(text), after_first(text));
            glyph = match first {
                Some(first) => tables.glyph(first as u32),
                None if is_accent => continue,
                None => MISSING,
            };
        } else if degree_letter(text).is_some() && tables.glyph(decode(text)) == MISSING {
            (glyph, letter, text) =
                (tables.glyph('°' as u32), degree_letter(text), after_first(text));
        } else {
            (glyph, text) = tables.first_glyph(text);
        }
        if glyph == MISSING {
            return Fit::MissingGlyph(char::from_u32(written).expect("it comes from a string"));
        }
        let [advance, left, width] = tables.metrics(glyph);
        let left = left as i8 as i32;
        x = max(x + tables.kerning(previous, glyph), start + max(0, -left));
        right = max(right, x + max(advance as i32, left + width as i32));
        x += advance as i32;
        previous = glyph;
    }
    Fit::Width(right as u32)
}

/// The advance of a font's space, or of what stands for it. For compile time only.
pub(super) const fn space_width(font: &Font) -> u8 {
    let packed = font.packed.const_bytes();
    let tables = Tables { font, packed, header: Header::parse(packed) };
    tables.metrics(tables.first_glyph(b" ").0)[0]
}

const fn max(a: i32, b: i32) -> i32 {
    if a > b { a } else { b }
}

struct Tables<'a> {
    font: &'a Font,
    packed: &'a [u8],
    header: Header,
}

impl Tables<'_> {
    /// With the accents that it takes in, or as a look-alike.
    const fn first_glyph<'a>(&self, text: &'a [u8]) -> (u16, &'a [u8]) {
        let (mut letter, mut rest) = (decode(text), after_first(text));
        let mut best = match self.glyph(letter) {
            MISSING => (self.look_alike(letter), rest),
            glyph => (glyph, rest),
        };
        let mut at = self.font.accents_at();
        while at < self.packed.len() && starts_with_accent(rest) {
            if number(self.packed, at, 2) == letter && self.packed[at + 2] == decode(rest) as u8 {
                (letter, rest) = (number(self.packed, at + 3, 2), after_first(rest));
                if let glyph @ 1.. = self.glyph(letter) {
                    best = (glyph, rest);
                }
                at = self.font.accents_at();
            } else {
                at += ENTRY_SIZE;
            }
        }
        best
    }

    const fn look_alike(&self, code: u32) -> u16 {
        let (mut rest, mut is_member, mut best) = (LOOK_ALIKES.as_bytes(), false, MISSING);
        // A gap in the ASCII run has a glyph of its own, which is the mark.
        if code.wrapping_sub(self.font.first_ascii as u32) < self.font.ascii_count as u32 {
            return MISSING;
        }
        while !rest.is_empty() {
            let other = decode(rest);
            if other == END_OF_GROUP as u32 {
                if is_member && best != MISSING {
                    return best;
                }
                (is_member, best) = (false, MISSING);
            } else {
                is_member |= other == code;
                best = if best == MISSING { self.glyph(other) } else { best };
            }
            rest = after_first(rest);
        }
        MISSING
    }

    const fn glyph(&self, code: u32) -> u16 {
        let index = code.wrapping_sub(self.font.first_ascii as u32);
        if index < self.font.ascii_count as u32 {
            let glyph = index as u16 + 1;
            let is_hole = self.header.encoding != CELLS && self.start(glyph) == self.start(MISSING);
            return if is_hole { MISSING } else { glyph };
        }
        let (mut range, mut end) = (self.header.ranges as usize, self.header.glyphs as u32);
        while range > 0 {
            range -= 1;
            let at = self.header.ranges_at() + range * RANGE_SIZE;
            let (first, glyph) = (number(self.packed, at, 3), number(self.packed, at + 3, 2));
            if first <= code {
                let glyph = glyph + (code - first);
                return if glyph < end { glyph as u16 } else { MISSING };
            }
            end = glyph;
        }
        MISSING
    }

    const fn start(&self, glyph: u16) -> usize {
        let size = self.header.offset_size as usize;
        self.font.glyphs + number(self.packed, self.header.offset_at(glyph), size) as usize
    }

    /// Advance, left and width.
    const fn metrics(&self, glyph: u16) -> [u8; 3] {
        let (packed, start) = (self.packed, self.start(glyph));
        match self.header.encoding {
            CELLS => [self.font.cell_width, 0, self.font.cell_width],
            PLAIN => [packed[start], packed[start + 1], packed[start + 2]],
            _ => {
                let left = packed.len() - start;
                let mut bits = number(packed, start, if left < 3 { left } else { 3 });
                let (mut fields, mut field) = ([0; 3], 0);
                while field < 3 {
                    let (base, count) =
                        (packed[FIELDS + 2 * field], packed[FIELDS + 2 * field + 1]);
                    fields[field] = base.wrapping_add((bits & !(u32::MAX << count)) as u8);
                    bits >>= count;
                    field += 1;
                }
                fields
            }
        }
    }

    const fn kerning(&self, left: u16, right: u16) -> i32 {
        let size = self.header.number_size();
        let wanted = (left as u32) << 16 | right as u32;
        let (mut low, mut high) = (0, self.header.pairs as usize);
        while low < high {
            let middle = low.midpoint(high);
            let at = self.header.pairs_at() + middle * (2 * size + 1);
            let pair = number(self.packed, at, size) << 16 | number(self.packed, at + size, size);
            if pair == wanted {
                return self.packed[at + 2 * size] as i8 as i32;
            }
            (low, high) = if pair < wanted { (middle + 1, high) } else { (low, middle) };
        }
        0
    }
}

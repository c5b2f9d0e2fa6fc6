//! A packed font whose glyphs are put in their places one by one, by number.

use super::compact::Compact;
use super::encoding::{Glyph, Plain};
use super::header::{COMPACT, Header, PLAIN, Tables};
use super::lookup::MISSING;
use super::{Font, Window};

/// The columns that are shifted at once.
const CHUNK: usize = 16;

/// Where glyphs go, and which of them.
pub struct Target<'a, 'b> {
    pub window: &'a mut Window<'b>,
    /// Only a glyph whose ink ends after the first of these columns, and by the second, is drawn.
    pub ends: [i16; 2],
}

#[derive(Clone, Copy, Debug)]
pub struct Numbered {
    /// It has the height of a line, and sets no text, so that no code for that is linked.
    pub font: Font,
    put: fn(&Font, u16, [i16; 2], &mut Target<'_, '_>) -> u8,
}

impl Numbered {
    /// For compile time only.
    pub const fn new(packed: &'static [u8]) -> Self {
        let font = Font {
            set: |_, _, _, _| &[],
            other_glyph: |_, _| (MISSING, &[]),
            ..Font::__from_packed(packed)
        };
        let put = match Header::parse(packed).encoding {
            PLAIN => put::<Plain>,
            COMPACT => put::<Compact>,
            _ => panic!("shaped glyphs are never cells"),
        };
        Self { font, put }
    }

    /// The glyph of an ASCII character, or the mark for a missing one.
    pub fn ascii(&self, byte: u8) -> u16 {
        self.font.ascii_glyph(byte).unwrap_or(MISSING)
    }

    /// Draws a glyph with the pen in a column and the top of its line in a row. Returns its advance.
    #[inline]
    pub fn put(&self, glyph: u16, at: [i16; 2], target: &mut Target<'_, '_>) -> i16 {
        (self.put)(&self.font, glyph, at, target).into()
    }
}

fn put<G: Glyph>(font: &Font, glyph: u16, [x, top]: [i16; 2], target: &mut Target<'_, '_>) -> u8 {
    let glyph = G::load(font, Tables::of(font), glyph);
    let (metrics, [after, by], window) = (glyph.metrics(), target.ends, &mut *target.window);
    let left = x + i16::from(metrics.left);
    let right = left + i16::from(metrics.width);
    if right <= after || right > by {
        return metrics.advance;
    }
    // The font's row at the top of the window.
    let row = window.top().wrapping_sub(top);
    let mut skip = window.x.max(left).wrapping_sub(left) as u8;
    for columns in window.between(left..right).chunks_mut(CHUNK) {
        let (page, shift) = (row >> 3, (row & 7) as u8);
        add_page(&glyph, font, page, skip, columns, 8 - shift);
        if shift > 0 {
            add_page(&glyph, font, page + 1, skip, columns, 16 - shift);
        }
        skip = skip.wrapping_add(CHUNK as u8);
    }
    metrics.advance
}

/// Adds a page of the glyph, with its first row `down` rows below the top of the page above.
#[inline(never)]
fn add_page(glyph: &impl Glyph, font: &Font, page: i16, skip: u8, columns: &mut [u8], down: u8) {
    let mut ink = [0; CHUNK];
    if (0..font.pages().into()).contains(&page) {
        glyph.draw(page as u8, skip, ink.get_mut(..columns.len()).unwrap_or_default());
        // AVR multiplies faster than it shifts.
        let factor = 1u16 << (down % 16);
        for (column, ink) in columns.iter_mut().zip(ink) {
            *column |= (u16::from(ink).wrapping_mul(factor) >> 8) as u8;
        }
    }
}

//! A packed font whose glyphs are put in their places one by one, by number.

use core::ops::Range;

use ks0108_bus::canvas::Tile;

use super::Font;
use super::compact::Compact;
use super::encoding::{Glyph, Plain};
use super::header::{COMPACT, Header, PLAIN};
use super::lookup::MISSING;

/// Where glyphs go, and which of them.
pub struct Target<'a> {
    /// Without one, glyphs are only measured.
    pub tile: Option<&'a mut Tile>,
    /// A glyph is drawn whole or not at all: if one of its outermost columns lies in these.
    pub columns: Range<i16>,
    /// Whether that is its first column. Otherwise it is the last.
    pub is_right_to_left: bool,
}

impl Target<'_> {
    pub const fn nowhere() -> Self {
        Self { tile: None, columns: 0..0, is_right_to_left: false }
    }

    pub fn takes(&self, ink: Range<i16>) -> bool {
        self.columns.contains(&if self.is_right_to_left { ink.start } else { ink.end - 1 })
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Numbered {
    /// It has the height of a line, and sets no text, so that no code for that is linked.
    pub font: Font,
    put: fn(&Font, u16, [i16; 2], &mut Target<'_>) -> u8,
}

impl Numbered {
    /// For compile time only.
    pub const fn new(packed: &'static [u8]) -> Self {
        let font = Font {
            put: |_, _, _| (),
            kerning: None,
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
    pub fn put(&self, glyph: u16, at: [i16; 2], target: &mut Target<'_>) -> i16 {
        (self.put)(&self.font, glyph, at, target).into()
    }
}

fn put<G: Glyph>(font: &Font, glyph: u16, [x, top]: [i16; 2], target: &mut Target<'_>) -> u8 {
    let glyph = G::load(font, glyph);
    let metrics = glyph.metrics();
    let left = x + i16::from(metrics.left);
    let right = left + i16::from(metrics.width);
    if target.takes(left..right)
        && let Some(tile) = &mut target.tile
        && left < tile.area().right
        && right > tile.area().left
    {
        glyph.draw(tile, left, top);
    }
    metrics.advance
}

//! Blanks as wide as digits, in a font that need not have a figure space.

use core::fmt;

use crate::font::{Face, Piece, Pieces, Walk};

/// Takes the place of a digit. Like the next, it is a space at which no line breaks.
const FIGURE_SPACE: &[u8] = "\u{2007}".as_bytes();
/// Makes a minus sign as wide as a digit.
const BESIDE_MINUS: &[u8] = "\u{A0}".as_bytes();

/// It carries its code, so that only firmware that pads links that.
#[derive(Clone, Copy)]
pub struct Padding {
    pub places: u8,
    pub add: fn(usize, bool, &mut Pieces<'_>),
}

impl Padding {
    #[inline]
    pub const fn to(places: u8) -> Self {
        Self { places, add }
    }
}

impl PartialEq for Padding {
    fn eq(&self, other: &Self) -> bool {
        self.places == other.places
    }
}

impl Eq for Padding {}

impl fmt::Debug for Padding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.places.fmt(f)
    }
}

/// Fills some places before a number, one of which goes to its minus sign if it has one.
fn add(places: usize, is_negative: bool, out: &mut Pieces<'_>) {
    for _ in usize::from(is_negative)..places {
        out.with_face(&Blank, FIGURE_SPACE);
    }
    if is_negative {
        out.with_face(&Blank, BESIDE_MINUS);
    }
}

/// A piece's text, with a number's padding as ordinary spaces, and without a span's margins.
pub(crate) fn as_plain<'a>(piece: &Piece<'a>) -> &'a [u8] {
    match (piece.face, piece.text) {
        (Some(_), [0xE2, 0x80, 0x87]) => b" ",
        (Some(_), [0xC2, 0xA0] | [0xE2, 0x81, 0xA0]) => b"",
        (_, text) => text,
    }
}

struct Blank;

impl Face for Blank {
    fn set(&self, walk: &mut Walk<'_>, piece: &Piece<'_>) {
        let mut width = piece.font.advance(&"0").x;
        if piece.text.len() == BESIDE_MINUS.len() {
            width = (width - piece.font.advance(&"-").x).max(0);
        }
        walk.pen.move_to(walk.pen.x + width);
    }
}

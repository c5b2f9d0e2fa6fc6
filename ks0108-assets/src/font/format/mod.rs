//! The packed font format, as `docs/formats.md` gives it.

mod bits;
mod compact;
mod decode;
mod encode;

use std::fmt;

pub(super) use decode::decode;
pub(super) use encode::encode;

pub(super) const TAG: &[u8] = b"KSF";
const VERSION: u8 = 1;
const PAGE_ROWS: i32 = 8;

/// How the glyphs of a packed font are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// Page bytes of one width, with no table of offsets.
    Cells = 0,
    /// Page bytes, cropped at the sides.
    Plain = 1,
    /// Bits, cropped all round, with repeated rows and columns stored once.
    Compact = 2,
}

impl fmt::Display for Encoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Cells => "cells",
            Self::Plain => "plain",
            Self::Compact => "compact",
        })
    }
}

fn pages(rows: i32) -> usize {
    (rows as usize).div_ceil(PAGE_ROWS as usize)
}

/// The bytes of a glyph number in a kerning pair.
fn glyph_number_size(glyphs: usize) -> usize {
    if glyphs <= 256 { 1 } else { 2 }
}

//! ThingPulse's OLED library: four bytes of header, a jump table, and the glyphs' columns.
//!
//! A column runs from its top page down. A glyph's last bytes are not stored if they are blank.

use std::ops::Range;

use super::{has_ink, no_header, unused_bytes};
use crate::Error;
use crate::c_source::{Array, CSource};
use crate::font::bitmap_font::{BitmapFont, consecutive, low_bit_first};
use crate::font::glyph::Glyph;

/// The offset of a glyph that has no bytes.
const BLANK: u16 = 0xFFFF;

struct Jump {
    bytes: Range<usize>,
    advance: u8,
}

pub(super) fn read(array: &Array, _: &CSource) -> Result<BitmapFont, Error> {
    let bytes = array.bytes()?;
    let Some((&[_widest, height @ 1..=u8::MAX, first, count], rest)) = bytes.split_first_chunk()
    else {
        return Err(no_header());
    };
    let (table, columns) = rest.split_at_checked(4 * usize::from(count)).ok_or_else(no_header)?;
    let pages = usize::from(height).div_ceil(8);
    let jumps: Vec<_> = table.as_chunks().0.iter().map(|&entry| jump(entry, pages)).collect();

    // Nothing else marks the format, so the table must account for nearly all that follows it.
    let mut unused = vec![true; columns.len()];
    for jump in &jumps {
        unused.get_mut(jump.bytes.clone()).ok_or_else(no_header)?.fill(false);
    }
    let is_too_long = |jump: &Jump| jump.bytes.len() > 2 * pages * (usize::from(jump.advance) + 1);
    let spare: Vec<_> = columns.iter().zip(unused).filter(|it| it.1).map(|it| *it.0).collect();
    if 4 * spare.len() >= columns.len() || jumps.iter().any(is_too_long) {
        return Err(no_header());
    }

    // The codes have no gaps, so those that the font lacks are blank.
    let mut codes = consecutive(first.into(), jumps.len());
    codes.retain(|&(code, number)| {
        matches!(code, 0x20 | 0xA0) || has_ink(&columns[jumps[number].bytes.clone()])
    });
    let columns = columns.to_vec();
    let glyph = move |number: usize| {
        let Jump { bytes, advance } = &jumps[number];
        let is_ink = |x, y| low_bit_first(&columns[bytes.clone()], 8 * pages * x + y);
        let width = bytes.len().div_ceil(pages) as i32;
        Glyph::from_fn((*advance).into(), 0..width, 0..8 * pages as i32, is_ink)
    };
    let left_out = unused_bytes(&spare, "that its jump table does not lead to");
    Ok(BitmapFont::of_cells(height.into(), codes, glyph).leaving_out(left_out))
}

fn jump([high, low, length, advance]: [u8; 4], pages: usize) -> Jump {
    let bytes = match (u16::from_be_bytes([high, low]), usize::from(length)) {
        (BLANK, _) => 0..0,
        // The library takes a length of 0 for that of all the columns.
        (start, 0) => start.into()..usize::from(start) + pages * usize::from(advance),
        (start, length) => start.into()..usize::from(start) + length,
    };
    Jump { bytes, advance }
}

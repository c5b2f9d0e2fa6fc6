//! openGLCD, the KS0108 libraries before it, and F. Maximilian Thiele's GLCD Font Creator.
//!
//! Six bytes of header, the widths if they differ, and then each glyph's pages, the top one first.

use super::{check_length, no_header};
use crate::Error;
use crate::c_source::{Array, CSource};
use crate::font::bitmap_font::{BitmapFont, consecutive, low_bit_first};
use crate::font::glyph::Glyph;

const HEADER_BYTES: usize = 6;

pub(super) fn read(array: &Array, _: &CSource) -> Result<BitmapFont, Error> {
    let bytes = array.bytes()?;
    let Some(&[high, low, width, height @ 1..=u8::MAX, first, count @ 1..=u8::MAX]) =
        bytes.first_chunk()
    else {
        return Err(no_header());
    };
    let (count, pages) = (usize::from(count), usize::from(height).div_ceil(8));
    // In place of a length, 0 marks a fixed width, and 1 one that includes the gaps.
    let length = u16::from_be_bytes([high, low]);
    let (is_fixed, gap) = (length < 2, i32::from(length != 1));
    let (widths, mut end) = match is_fixed {
        true => (vec![width; count], HEADER_BYTES),
        false => {
            (bytes[HEADER_BYTES..].iter().copied().take(count).collect(), HEADER_BYTES + count)
        }
    };
    let mut starts = Vec::new();
    for &width in &widths {
        starts.push(end);
        end += usize::from(width) * pages;
    }
    // Fonts that were edited by hand have glyphs to spare. Where nothing says that this is a font,
    // one is allowed.
    let spare =
        if array.has_word("GLCDFONTDECL") { bytes.len() } else { pages * usize::from(width) };
    check_length(bytes.len(), end..=end + spare)?;

    let mut codes = consecutive(first.into(), count);
    codes.retain(|&(_, number)| widths[number] > 0);
    // The generator leaves a space without width, and libraries then draw it as wide as an `n`.
    let width_of = |code: u8| widths.get(usize::from(code.checked_sub(first)?)).copied();
    let space = width_of(b'n').filter(|&width| width > 0).unwrap_or(height / 3);
    if width_of(b' ') == Some(0) && !codes.is_empty() {
        codes.push((b' '.into(), usize::from(b' ' - first)));
    }
    // In a proportional font, the rows of a last page that is not full lie in its high bits.
    let shift = if is_fixed { 0 } else { 8 * pages - usize::from(height) };
    let glyph = move |number: usize| {
        let (columns, width) = (&bytes[starts[number]..], widths[number]);
        let is_ink = |x, y: usize| {
            let bit = if y / 8 + 1 == pages { y % 8 + shift } else { y % 8 };
            low_bit_first(&columns[y / 8 * usize::from(width) + x..], bit)
        };
        let advance = i32::from(if width == 0 { space } else { width }) + gap;
        Glyph::from_fn(advance, 0..width.into(), 0..height.into(), is_ink)
    };
    Ok(BitmapFont::of_cells(i32::from(height) + gap, codes, glyph))
}

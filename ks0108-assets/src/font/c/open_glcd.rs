//! openGLCD, the KS0108 libraries before it, and F. Maximilian Thiele's GLCD Font Creator.
//!
//! Six bytes of header, the widths if they differ, and then each glyph's pages, the top one first.

use super::{check_length, no_header, unused_bytes};
use crate::Error;
use crate::c_source::{Array, CSource};
use crate::font::bitmap_font::{BitmapFont, consecutive, low_bit_first};
use crate::font::glyph::Glyph;

const HEADER_BYTES: usize = 6;

/// Whether it has what looks like the header of a fixed width, whatever its length.
pub(super) fn starts_as_fixed(array: &Array) -> bool {
    matches!(array.bytes().as_deref(), Ok([0, 0 | 1, 3..=64, 5..=64, _, 1..=u8::MAX, ..]))
}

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
    // one is allowed, and only beside many that fit the header.
    let spare = match array.has_word("GLCDFONTDECL") {
        true => bytes.len(),
        false if is_fixed => pages * usize::from(width),
        false => (pages * usize::from(width)).min(end / 16),
    };
    check_length(bytes.len(), end..=end + spare)?;
    let left_out = unused_bytes(&bytes[end..], &format!("after the {count} glyphs of its header"));

    // The bits that any glyph sets in its last page.
    let last_pages = starts.iter().zip(&widths).flat_map(|(start, &width)| {
        &bytes[start + (pages - 1) * usize::from(width)..][..width.into()]
    });
    let used = last_pages.fold(0, |used, byte| used | byte);
    let shift = if is_fixed { 0 } else { last_page_shift(used, height) };
    let lost = (used.trailing_zeros() < shift as u32)
        .then(|| format!("the ink that does not fit the {height} rows of its header"));
    // The libraries paint more rows than the header gives, and fonts rely on that.
    let inked_rows = 8 * pages as i32 - (used >> shift).leading_zeros() as i32;
    let rows = (i32::from(height) + gap).max(inked_rows);

    let mut codes = consecutive(first.into(), count);
    codes.retain(|&(_, number)| widths[number] > 0);
    // The generator leaves a space without width, and libraries then draw it as wide as an `n`.
    let width_of = |code: u8| widths.get(usize::from(code.checked_sub(first)?)).copied();
    let space = width_of(b'n').filter(|&width| width > 0).unwrap_or(height / 3);
    if width_of(b' ') == Some(0) && !codes.is_empty() {
        codes.push((b' '.into(), usize::from(b' ' - first)));
    }
    let glyph = move |number: usize| {
        let (columns, width) = (&bytes[starts[number]..], widths[number]);
        let is_ink = |x, y: usize| {
            let byte = columns[y / 8 * usize::from(width) + x];
            low_bit_first(&[if y / 8 + 1 == pages { byte >> shift } else { byte }], y % 8)
        };
        let advance = i32::from(if width == 0 { space } else { width }) + gap;
        Glyph::from_fn(advance, 0..width.into(), 0..inked_rows, is_ink)
    };
    Ok(BitmapFont::of_cells(rows, codes, glyph).leaving_out(left_out).leaving_out(lost))
}

/// In a proportional font, the rows of a last page that is not full lie in its high bits. One that
/// was made by hand may use the low bits instead, and the oldest libraries never shift a lone page.
fn last_page_shift(used: u8, height: u8) -> usize {
    let spare = u32::from(height.wrapping_neg() % 8);
    let uses_low_bits = used.trailing_zeros() < spare;
    if uses_low_bits && (height < 8 || used.leading_zeros() >= spare) { 0 } else { spare as usize }
}

//! Glyphs of one width, whose ink stays in their cells. They need no metrics and never overlap.

use super::lookup::INVISIBLE;
use super::{Font, Pen, Window};

/// See [`Font::set`].
pub(super) fn set<'a>(
    font: &Font,
    pen: &mut Pen,
    window: &mut Window<'_>,
    mut text: &'a [u8],
) -> &'a [u8] {
    // Where the pen is in the window.
    let mut x = pen.x - window.x;
    loop {
        if x >= 0 && font.height <= 8 && window.page == 0 {
            let columns = window.columns.get_mut(x as usize..).unwrap_or_default();
            let mut count = copy_ascii(font, text, columns);
            // A letter before an accent is set again, as it may become another.
            if let Some(0xCC | 0xCD) = text.get(usize::from(count)) {
                count = count.saturating_sub(1);
            }
            x += i16::from(count) * i16::from(font.cell_width);
            text = text.get(count.into()..).unwrap_or_default();
        }
        let Some((number, rest)) = font.next_glyph(text, window.controls) else { break };
        if number != INVISIBLE {
            let end = x + i16::from(font.cell_width);
            if end > 0 {
                copy_part(font, window, number, x);
                if end as usize > window.columns.len() {
                    break;
                }
            }
            x = end;
        }
        text = rest;
    }
    pen.x = window.x + x;
    text
}

/// The usual case, in a loop small enough for an 8-bit CPU's registers: ASCII of one page, as far
/// as whole glyphs fit. Returns how many that were.
#[inline(never)]
fn copy_ascii(font: &Font, text: &[u8], mut columns: &mut [u8]) -> u8 {
    let (cells, width) = (font.packed.skip(font.glyphs), usize::from(font.cell_width));
    let mut count = 0u8;
    for byte in text {
        let Some(number) = font.ascii_glyph(*byte) else { break };
        let Some((cell, rest)) = columns.split_at_mut_checked(width) else { break };
        cells.copy(usize::from(number as u8) * width, cell);
        // A window has at most 128 columns.
        (columns, count) = (rest, count.wrapping_add(1));
    }
    count
}

/// Draws what shows of a glyph that starts at column `x` of the window.
#[cfg_attr(target_arch = "avr", inline(never))]
fn copy_part(font: &Font, window: &mut Window<'_>, number: u16, x: i16) {
    let (width, pages) = (font.cell_width, font.pages());
    let hidden = if x < 0 { x.wrapping_neg() as u8 } else { 0 };
    if window.page < pages.into()
        && let Some(columns) = window.columns.get_mut(x.max(0) as usize..)
    {
        let page = usize::from(number) * usize::from(pages) + usize::from(window.page);
        let count = columns.len().min((width - hidden).into());
        let start = font.glyphs + page * usize::from(width) + usize::from(hidden);
        font.packed.copy(start, columns.get_mut(..count).unwrap_or_default());
    }
}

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
    let is_usual = font.height <= 8 && window.page == 0;
    loop {
        if is_usual {
            text = set_ascii(font, pen, window, text);
            if text.first().is_none_or(|byte| font.ascii_glyph(*byte).is_some()) {
                return text;
            }
        }
        let Some((number, rest)) = font.next_glyph(text, window.controls) else { return text };
        if number != INVISIBLE && !set_glyph(font, pen, window, number) {
            return text;
        }
        text = rest;
    }
}

/// The usual case, ASCII of one page, in loops small enough for an 8-bit CPU's registers. It also
/// stops at any other character.
#[cfg_attr(target_arch = "avr", inline(never))]
fn set_ascii<'a>(font: &Font, pen: &mut Pen, window: &mut Window<'_>, text: &'a [u8]) -> &'a [u8] {
    let (width, mut x, mut bytes) = (font.cell_width, pen.x - window.x, text.iter());
    let mut rest = bytes.clone();
    while x <= -i16::from(width)
        && bytes.next().is_some_and(|byte| font.ascii_glyph(*byte).is_some())
    {
        (x, rest) = (x + i16::from(width), bytes.clone());
    }
    let hidden = if x < 0 { x.wrapping_neg() as u8 } else { 0 };
    if let Some(mut columns) = window.columns.get_mut(x.max(0) as usize..) {
        let (mut first, mut count) =
            (font.glyphs + usize::from(hidden), width.wrapping_sub(hidden));
        bytes = rest.clone();
        while let Some(number) = bytes.next().and_then(|byte| font.ascii_glyph(*byte)) {
            let start = first + usize::from(number as u8) * usize::from(width);
            if columns.len() < count.into() {
                font.packed.copy(start, columns);
                break;
            }
            let (cell, after) = columns.split_at_mut(count.into());
            font.packed.copy(start, cell);
            (columns, first, count) = (after, font.glyphs, width);
            (x, rest) = (x + i16::from(width), bytes.clone());
        }
    }
    pen.x = window.x + x;
    rest.as_slice()
}

/// Draws what shows of a glyph, and moves past it unless it goes beyond the window.
#[cfg_attr(target_arch = "avr", inline(never))]
fn set_glyph(font: &Font, pen: &mut Pen, window: &mut Window<'_>, number: u16) -> bool {
    let (width, pages) = (font.cell_width, font.pages());
    let x = pen.x - window.x;
    let (from, to) = (x.max(0), (x + i16::from(width)).min(window.columns.len() as i16));
    if from < to && window.page < pages.into() {
        let page = usize::from(number) * usize::from(pages) + usize::from(window.page);
        let start = font.glyphs + page * usize::from(width) + (from - x) as usize;
        font.packed
            .copy(start, window.columns.get_mut(from as usize..to as usize).unwrap_or_default());
    }
    let fits = to == x + i16::from(width);
    if fits {
        pen.x += i16::from(width);
    }
    fits
}

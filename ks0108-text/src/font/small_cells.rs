//! The commonest font on the smallest CPUs: cells of one page, and only ASCII. This sets it in
//! less flash than any font of cells takes.

use ks0108_bus::raster::{Raster, Row};

use super::lookup::MISSING;
use super::stand_in::{NOTHING, ascii_like};
use super::{Controls, Font, Pen, Window};

/// See [`Font::set`].
pub(super) fn set<'a>(
    font: &Font,
    pen: &mut Pen,
    window: &mut Window<'_>,
    mut text: &'a [u8],
) -> &'a [u8] {
    if usize::BITS > 16 {
        text = advance(font, pen, text, window.x, window.controls);
    }
    loop {
        text = set_whole_cells(font, pen, window, text);
        let Some((byte, rest)) = next(text, window.controls) else { return text };
        if byte != NOTHING && !set_cell(font, pen, window, byte) {
            return text;
        }
        text = rest;
    }
}

/// See [`Font::advance`].
#[inline]
pub(super) fn advance<'a>(
    font: &Font,
    pen: &mut Pen,
    mut text: &'a [u8],
    limit: i16,
    controls: Controls,
) -> &'a [u8] {
    let (mut x, width) = (pen.x, i16::from(font.cell_width));
    while let Some((byte, rest)) = next(text, controls) {
        if byte != NOTHING {
            if x > limit - width {
                break;
            }
            x += width;
        }
        text = rest;
    }
    pen.x = x;
    text
}

/// The ASCII that the first byte of `text` stands for, and the bytes after it.
#[inline(always)]
fn next(text: &[u8], controls: Controls) -> Option<(u8, &[u8])> {
    match text {
        [b'\t'..=b'\r', ..] if controls == Controls::Stop => None,
        [byte @ ..0x80, rest @ ..] => Some((*byte, rest)),
        [lead, rest @ ..] => Some((ascii_like(*lead, rest), rest)),
        [] => None,
    }
}

/// The usual case: the font's own characters, as far as they lie wholly in the window.
#[inline(never)]
fn set_whole_cells<'a>(
    font: &Font,
    pen: &mut Pen,
    window: &mut Window<'_>,
    mut text: &'a [u8],
) -> &'a [u8] {
    if window.page == 0
        && let Some(mut columns) = window.columns.get_mut((pen.x - window.x) as usize..)
    {
        let (width, mut x) = (usize::from(font.cell_width), pen.x);
        // Glyph 0 marks a missing character, and the font's own follow it.
        let own = font.glyphs + width;
        while let [byte, tail @ ..] = text
            && let index = byte.wrapping_sub(font.first_ascii)
            && index < font.ascii_count
            && let Some((cell, rest)) = columns.split_at_mut_checked(width)
        {
            font.packed.copy_cell(own, index, cell);
            (text, columns) = (tail, rest);
            x += width as i16;
        }
        pen.x = x;
    }
    text
}

/// Draws what shows of any character. Returns whether the pen has passed it.
#[inline(never)]
fn set_cell(font: &Font, pen: &mut Pen, window: &mut Window<'_>, byte: u8) -> bool {
    let (x, width) = (pen.x - window.x, font.cell_width);
    let end = x + i16::from(width);
    if end > 0 {
        let cell = cell_of(font, byte);
        for offset in 0..width {
            if let Some(column) = window.columns.get_mut((x + i16::from(offset)) as usize)
                && window.page == 0
            {
                *column = font.byte(cell + usize::from(offset));
            }
        }
        if end as usize > window.columns.len() {
            return false;
        }
    }
    pen.x += i16::from(width);
    true
}

/// Sends the glyphs of `text` from where they lie.
#[inline]
pub(crate) fn pour(font: &Font, raster: &mut impl Raster, row: &mut Row, mut text: &[u8]) {
    while let Some(lead) = text.split_off_first() {
        let byte = if *lead < 0x80 { *lead } else { ascii_like(*lead, text) };
        if byte != NOTHING {
            let cell = cell_of(font, byte);
            for offset in 0..font.cell_width {
                raster.pour(row, font.byte(cell + usize::from(offset)));
            }
            if row.is_full() {
                return;
            }
        }
    }
}

#[inline]
fn cell_of(font: &Font, byte: u8) -> usize {
    let glyph = font.ascii_glyph(byte).unwrap_or(MISSING) as u8;
    font.glyphs + usize::from(glyph) * usize::from(font.cell_width)
}

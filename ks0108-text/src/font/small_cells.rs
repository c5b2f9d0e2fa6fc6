//! The commonest font on the smallest CPUs: cells of one page, and only ASCII. This sets it in
//! less flash than any font of cells takes.

use ks0108_bus::raster::{Cells, Raster, Row};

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
    loop {
        text = set_ascii(font, pen, window, text);
        let (byte, rest) = match text {
            [b'\t'..=b'\r', rest @ ..] if window.controls == Controls::Mark => (0, rest),
            [lead @ 0x80..=0xFF, rest @ ..] => (ascii_like(*lead, rest), rest),
            _ => return text,
        };
        if byte != NOTHING && !set_ascii(font, pen, window, &[byte]).is_empty() {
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

/// Goes as far as the window, a tab, a line break or what is not ASCII.
#[inline(never)] // It has two callers, and its loop needs every pointer register of an AVR.
fn set_ascii<'a>(font: &Font, pen: &mut Pen, window: &mut Window<'_>, text: &'a [u8]) -> &'a [u8] {
    let Font { glyphs: start, cell_width: width, first_ascii: first, ascii_count: count, .. } =
        *font;
    let (left, columns) = match window.page {
        0 => (window.x, &mut *window.columns),
        _ => (window.right(), &mut [][..]),
    };
    let mut x = pen.x - left;
    let rest = Cells { bytes: font.packed, start, width, first, count }.copy(text, &mut x, columns);
    pen.x = left + x;
    rest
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

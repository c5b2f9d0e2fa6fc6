//! The gaps between glyphs: trimming, tabular digits, letter spacing and the bounds of kerning.

use std::collections::BTreeMap;

use super::chars::describe;
use super::glyph::Glyph;
use super::limits::{self, MAX_PAIRS, MAX_ROWS};
use super::raster::Kerning;
use super::settings::Settings;
use crate::Error;

pub(super) fn adjust(
    glyphs: &mut BTreeMap<char, Glyph>,
    kerning: &mut Kerning,
    settings: &Settings,
) -> Result<(), Error> {
    if settings.proportional {
        glyphs.values_mut().for_each(trim);
        // The pairs were made for the bearings that have just gone.
        kerning.clear();
    }
    if settings.tabular {
        make_tabular(glyphs);
        kerning.retain(|(left, right), _| !left.is_ascii_digit() && !right.is_ascii_digit());
    }
    for (&character, glyph) in glyphs.iter_mut() {
        // A combining mark stays over its letter.
        if glyph.advance > 0 {
            glyph.advance = (glyph.advance + settings.spacing).max(0);
        }
        glyph.check_metrics().map_err(|cause| {
            let character = describe(character);
            Error::new(format!("cannot space {character}: {cause}")).on_value("spacing")
        })?;
    }
    kerning.retain(|(left, _), shift| {
        *shift = (*shift).clamp(-glyphs[left].advance.min(127), 127);
        *shift != 0
    });
    if kerning.len() > MAX_PAIRS {
        return Err(limits::too_many_pairs());
    }
    Ok(())
}

/// Leaves one blank column after the ink, and half of a space. A combining mark stays as it is.
fn trim(glyph: &mut Glyph) {
    if glyph.is_blank() {
        glyph.advance = (glyph.advance + 1) / 2;
    } else if glyph.advance > 0 {
        (glyph.left, glyph.advance) = (0, glyph.width() + 1);
    }
}

/// Centres each digit in the advance of the widest.
fn make_tabular(glyphs: &mut BTreeMap<char, Glyph>) {
    let advances = glyphs.range('0'..='9').map(|(_, digit)| digit.advance);
    let widest = advances.max().unwrap_or(0);
    for (_, digit) in glyphs.range_mut('0'..='9') {
        if !digit.is_blank() {
            digit.left += (widest - digit.advance) / 2;
        }
        digit.advance = widest;
    }
}

/// As much of `shift` as leaves the two glyphs apart. Kerning is designed for outlines; rounded
/// to whole pixels it would often close the only blank column between two small letters.
pub(super) fn kern_without_touching(left: &Glyph, right: &Glyph, shift: i32) -> i32 {
    let closest = (shift..0).rev().find(|&shift| touch(left, right, shift));
    closest.map_or(shift, |touching| touching + 1)
}

/// Whether any ink of the one is next to ink of the other, diagonals included.
pub(super) fn touch(left: &Glyph, right: &Glyph, shift: i32) -> bool {
    let top = left.top.min(right.top);
    if left.bottom().max(right.bottom()) - top > MAX_ROWS {
        return false;
    }
    let pen = left.advance + shift;
    (pen + right.left..=left.right()).any(|x| {
        let near = left.column(x - 1, top) | left.column(x, top) | left.column(x + 1, top);
        (near << 1 | near | near >> 1) & right.column(x - pen, top) != 0
    })
}

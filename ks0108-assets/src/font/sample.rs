//! Previews.

use super::glyph::Glyph;
use super::raster::RasterFont;
use crate::Picture;

const SENTENCE: &str = "The quick brown fox jumps over the lazy dog.";
const LINE_GAP: usize = 1;

pub(super) fn specimen(font: &RasterFont, width: usize) -> Picture {
    let mut lines = Vec::new();
    if SENTENCE.chars().all(|c| font.glyphs.contains_key(&c)) {
        lines.extend(wrap(font, SENTENCE.split_inclusive(' '), width));
    }
    let all: String = font.glyphs.keys().filter(|&&c| c != ' ').collect();
    lines.extend(wrap(font, all.split_inclusive(|_| true), width));
    draw(font, &lines)
}

/// `None` if the font cannot spell it.
#[cfg(feature = "cli")]
pub(super) fn text(font: &RasterFont, text: &str, width: usize) -> Option<Picture> {
    let lines = text.lines().flat_map(|line| wrap(font, line.split_inclusive(' '), width));
    let is_spelt = text.lines().flat_map(str::chars).all(|c| font.glyphs.contains_key(&c));
    is_spelt.then(|| draw(font, &lines.collect::<Vec<_>>()))
}

fn wrap<'a>(font: &RasterFont, pieces: impl Iterator<Item = &'a str>, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    let mut used = 0;
    for piece in pieces {
        // Even a glyph with no advance counts, so that no line grows without end.
        let needed = (place(font, piece).1 as usize).max(1);
        match lines.last_mut() {
            Some(line) if used + needed <= width => line.push_str(piece),
            _ => {
                lines.push(piece.into());
                used = 0;
            }
        }
        used += needed;
    }
    lines
}

/// Each glyph with its pen, and the pen after the last.
fn place<'a>(font: &'a RasterFont, text: &str) -> (Vec<(i32, &'a Glyph)>, i32) {
    let mut placed = Vec::new();
    let (mut pen, mut previous) = (0, None);
    for character in text.chars() {
        let pair = previous.replace(character).map(|left| (left, character));
        pen += pair.and_then(|pair| font.kerning.get(&pair)).unwrap_or(&0);
        let glyph = font.glyphs.get(&character).unwrap_or(&font.mark);
        placed.push((pen, glyph));
        pen += glyph.advance;
    }
    (placed, pen)
}

fn draw(font: &RasterFont, lines: &[String]) -> Picture {
    let lines: Vec<_> = lines.iter().map(|line| place(font, line)).collect();
    let (mut left, mut right) = (0, 1);
    for (placed, end) in &lines {
        right = right.max(*end);
        for (pen, glyph) in placed {
            left = left.min(pen + glyph.left);
            right = right.max(pen + glyph.right());
        }
    }
    let pitch = font.line.height() as usize + LINE_GAP;
    let mut picture = Picture::new((right - left) as usize, lines.len().max(1) * pitch - LINE_GAP);
    for (row, (placed, _)) in lines.iter().enumerate() {
        for (pen, glyph) in placed {
            let top = row * pitch + (font.line.ascent + glyph.top) as usize;
            for (x, column) in ((pen + glyph.left - left) as usize..).zip(&glyph.columns) {
                for y in (0..glyph.height as usize).filter(|y| column >> y & 1 == 1) {
                    picture.set(x, top + y, true);
                }
            }
        }
    }
    picture
}

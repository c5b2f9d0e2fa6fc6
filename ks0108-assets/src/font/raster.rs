//! A font as pixels: what every source becomes, and what the packed bytes hold.

use std::collections::BTreeMap;

use super::glyph::Glyph;

/// Pixels added to the pen between a left and a right character.
pub(super) type Kerning = BTreeMap<(char, char), i32>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct RasterFont {
    pub line: Line,
    /// Drawn for a character that the font lacks.
    pub mark: Glyph,
    pub glyphs: BTreeMap<char, Glyph>,
    pub kerning: Kerning,
}

impl RasterFont {
    pub fn glyphs_and_mark(&self) -> impl Iterator<Item = &Glyph> {
        self.glyphs.values().chain([&self.mark])
    }

    /// The most columns by which ink lies left of the pen as it stood before kerning.
    pub fn reach(&self) -> i32 {
        let alone = self.glyphs_and_mark().map(|glyph| -glyph.left);
        let kerned = self.kerning.iter().filter_map(|((_, right), shift)| {
            let right = self.glyphs.get(right).filter(|glyph| !glyph.is_blank())?;
            Some(-(right.left + shift))
        });
        alone.chain(kerned).fold(0, i32::max)
    }
}

/// The rows of a line above and below the baseline.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Line {
    pub ascent: i32,
    pub descent: i32,
}

impl Line {
    pub fn height(self) -> i32 {
        self.ascent + self.descent
    }

    /// Grown to hold the glyph's ink.
    pub fn holding(self, glyph: &Glyph) -> Self {
        Self { ascent: self.ascent.max(-glyph.top), descent: self.descent.max(glyph.bottom()) }
    }

    /// Grown to `rows`, with the odd row below.
    pub fn padded(self, rows: i32) -> Self {
        let ascent = self.ascent + (rows - self.height()) / 2;
        Self { ascent, descent: rows - ascent }
    }
}

/// The width of a cell, if all glyphs have one advance and keep their ink within it.
pub(super) fn cell_width<'a>(mut glyphs: impl Iterator<Item = &'a Glyph>) -> Option<i32> {
    let first = glyphs.next()?;
    let width = first.advance;
    let fits = |glyph: &Glyph| glyph.advance == width && glyph.left >= 0 && glyph.right() <= width;
    (width > 0 && fits(first) && glyphs.all(fits)).then_some(width)
}

//! The room that a glyph gets, and the blank columns on its sides.
//!
//! All ink lies right of the pen and ends a column short of the next pen, so no two glyphs can
//! touch. In an italic those two bounds lean with the letters.

use super::judge::Width;
use super::outline::{Outline, Span, X};
use super::style::{Fitted, Style};
use super::{Design, Designs};
use crate::font::glyph::Glyph;

pub(super) struct Bearings {
    /// Columns to the right for each row upwards.
    slant: f32,
    /// What the design leaves on one side of an ordinary letter.
    usual: f32,
    /// The columns between two such letters.
    gap: i32,
    stem: Fitted,
    /// Half the x-height, about which letters lean.
    pivot: f32,
    /// The factor by which letters are drawn wider than designed.
    pub stretch: f32,
    /// The one advance of a monospaced font.
    pub cell: Option<i32>,
}

impl Bearings {
    /// `None` if the letters are meant to run into each other, as in handwriting.
    pub fn measure(designs: &impl Designs, style: &Style) -> Option<Self> {
        let [n, o, i, m] = ['n', 'o', 'i', 'm'].map(|character| designs.design(character));
        let (n, o) = (n?, o?);
        if [&n, &o].iter().all(|it| it.outline.bounds(X).len() > it.advance * 0.99) {
            return None;
        }
        let pivot = style.x_height.design / 2.0;
        let stem_at = |y| n.outline.cut(X, y).first().map(|span| span.middle());
        let slant = (stem_at(pivot * 1.1)? - stem_at(pivot * 0.6)?) / (pivot * 0.5);
        let stem = style.strokes[X];
        let mut bearings = Self {
            slant: if (0.1..1.0).contains(&slant) { slant } else { 0.0 },
            usual: 0.0,
            gap: 1,
            stem,
            pivot,
            stretch: 1.0,
            cell: None,
        };
        let room = |design: &Design| design.advance - bearings.upright(&design.outline).len();
        bearings.usual = (room(&n) + room(&o)) / 4.0;
        bearings.gap = (bearings.usual * 2.0 - stem.growth() - 0.3).round().max(1.0) as i32;
        let is_monospaced = i.zip(m).is_some_and(|(i, m)| i.advance == m.advance);
        bearings.cell = is_monospaced.then(|| n.advance.round() as i32);
        Some(bearings)
    }

    /// The columns that the design would cover if it did not lean.
    fn upright(&self, outline: &Outline) -> Span {
        outline.map(|[x, y]| [x - (y - self.pivot) * self.slant, y]).bounds(X)
    }

    /// Between what the shape asks for and what its advance has room for, and within any `cell`.
    pub fn width(&self, body: &Outline, advance: f32, cell: Option<i32>) -> Width {
        let design = body.bounds(X).len();
        let overhang = design - self.upright(body).len();
        let room = advance + overhang - self.gap as f32;
        let own = design + self.stem.growth();
        let wish = own.min(own * 0.35 + room * 0.65);
        let stem = self.stem.pixels;
        // `r` and `t` need a column beside the stem, and `s` needs one between two.
        let least = match design / self.stem.design {
            _ if design > self.pivot * 1.35 && design > self.stem.design * 3.0 => stem + 2.0,
            2.0.. => stem + 1.0,
            _ => 1.0,
        };
        Width {
            wish: (wish + (wish - stem).max(0.0) * (self.stretch - 1.0)).max(least),
            least: least as i32,
            limit: cell.map_or(i32::MAX, |cell| cell - 1 + overhang.round().max(0.0) as i32),
        }
    }

    /// The ink's first column and the one after its last, against the leaning bounds.
    pub fn extent(&self, glyph: &Glyph) -> (i32, i32) {
        let lean = |y: i32| ((-y as f32 - 0.5 - self.pivot) * self.slant).round() as i32;
        let (mut first, mut end) = (i32::MAX, i32::MIN);
        for (x, column) in (glyph.left..).zip(&glyph.columns).filter(|(_, column)| **column != 0) {
            let highest = glyph.top + column.trailing_zeros() as i32;
            let below_lowest = glyph.top + (u128::BITS - column.leading_zeros()) as i32;
            first = first.min(x - lean(highest));
            end = end.max(x + 1 - lean(below_lowest));
        }
        (first, end)
    }

    /// The least advance that leaves the usual gap.
    pub fn tight_advance(&self, glyph: &Glyph) -> i32 {
        let (first, end) = self.extent(glyph);
        end - first + self.gap
    }

    /// In the middle of `advance`, which grows only if the ink leaves no blank column.
    pub fn centre(&self, glyph: Glyph, advance: i32) -> Glyph {
        let (first, end) = self.extent(&glyph);
        let advance = advance.max(end - first + 1);
        let left = (advance - (end - first) - self.gap % 2) / 2;
        Glyph { advance, left: glyph.left - first + left, ..glyph }
    }

    /// With the usual gap, unless the design has clearly more or less on a side.
    pub fn space(&self, glyph: Glyph, design: &Design) -> Glyph {
        let (first, end) = self.extent(&glyph);
        let ink = self.upright(&design.outline);
        let extra = |bearing: f32| (bearing - self.usual - 0.15).round() as i32;
        let left = (self.gap / 2 + extra(ink.from)).max(0);
        let right = (self.gap - self.gap / 2 + extra(design.advance - ink.to)).max(1);
        Glyph { advance: left + end - first + right, left: glyph.left - first + left, ..glyph }
    }
}

//! Where a shape is open to the left and to the right. Parts and holes cannot tell `s` from `ɜ`.

use super::outline::Span;
use crate::font::glyph::Glyph;

const BANDS: f32 = 8.0;
/// As shares of the width.
const SHALLOW: f32 = 0.34;
const DEEP: f32 = 0.49;

/// The bays of one side, with a bit for each band of the height.
#[derive(Clone, Copy, Default)]
struct Side {
    any: u8,
    deep: u8,
}

#[derive(Clone, Copy)]
pub(super) struct Bays([Side; 2]);

impl Bays {
    /// Of rows that run from the bottom up.
    pub fn of_rows(rows: &[Vec<Span>], width: f32) -> Self {
        let left = rows.iter().map(|row| row.first().map(|span| span.from / width));
        let right = rows.iter().map(|row| row.last().map(|span| 1.0 - span.to / width));
        Self([Side::new(left.collect()), Side::new(right.collect())])
    }

    pub fn of_glyph(glyph: &Glyph) -> Self {
        let share = |columns: usize| columns as f32 / glyph.width() as f32;
        let rows = || (0..glyph.height).rev().map(|y| move |column: &u128| column >> y & 1 == 1);
        let left = rows().map(|is_ink| glyph.columns.iter().position(is_ink).map(share));
        let right = rows().map(|is_ink| glyph.columns.iter().rev().position(is_ink).map(share));
        Self([Side::new(left.collect()), Side::new(right.collect())])
    }

    pub fn are_symmetric(self) -> bool {
        self.mismatches(Self([self.0[1], self.0[0]])) == 0
    }

    /// The deep bays of either that the other has no trace of.
    pub fn mismatches(self, other: Self) -> u32 {
        self.0.into_iter().zip(other.0).map(|(a, b)| a.unmatched(b) + b.unmatched(a)).sum()
    }
}

impl Side {
    /// From how far in each row's ink starts.
    fn new(insets: Vec<Option<f32>>) -> Self {
        let mut above = vec![1.0f32; insets.len() + 1];
        for (y, inset) in insets.iter().enumerate().rev() {
            above[y] = above[y + 1].min(inset.unwrap_or(1.0));
        }
        let (mut side, mut below) = (Self::default(), 1.0f32);
        for (y, inset) in insets.iter().enumerate() {
            let Some(inset) = *inset else { continue };
            below = below.min(inset);
            let depth = inset - below.max(above[y]);
            let band = ((y as f32 + 0.5) / insets.len() as f32 * BANDS) as u8;
            side.any |= u8::from(depth > SHALLOW) << band;
            side.deep |= u8::from(depth > DEEP) << band;
        }
        side
    }

    fn unmatched(self, other: Self) -> u32 {
        let widen = |bands: u8| bands | bands << 1 | bands >> 1;
        let mut matched = self.deep & widen(other.any);
        for _ in 0..BANDS as u8 {
            matched = self.deep & widen(matched);
        }
        let left = self.deep & !matched;
        (left & !(left << 1)).count_ones()
    }
}

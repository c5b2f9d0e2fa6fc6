//! One character's pixels. The pen is the origin, y runs downwards, and row 0 is the first below
//! the baseline.

use std::ops::Range;

use super::limits::{MAX_COLUMNS, MAX_ROWS};
use crate::Error;

/// A glyph cropped to its ink, so that two which look the same are equal.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Glyph {
    pub advance: i32,
    pub left: i32,
    pub top: i32,
    pub height: i32,
    /// From left to right, each with the row `top` in bit 0.
    pub columns: Vec<u128>,
}

impl Glyph {
    /// Crops `columns`, whose first pixel is at `left` and `top`.
    pub fn from_columns(advance: i32, left: i32, top: i32, columns: &[u128]) -> Self {
        let inked = |column: &u128| *column != 0;
        let (Some(first), Some(last)) =
            (columns.iter().position(inked), columns.iter().rposition(inked))
        else {
            return Self::blank(advance);
        };
        let rows = columns.iter().fold(0, |rows, column| rows | column);
        let above = rows.trailing_zeros();
        Self {
            advance,
            left: left + first as i32,
            top: top + above as i32,
            height: (u128::BITS - rows.leading_zeros() - above) as i32,
            columns: columns[first..=last].iter().map(|c| c >> above).collect(),
        }
    }

    /// Asks `ink(x, y)` about each pixel of a box that passes [`check_box`].
    pub fn from_fn(
        advance: i32,
        xs: Range<i32>,
        ys: Range<i32>,
        ink: impl Fn(usize, usize) -> bool,
    ) -> Result<Self, Error> {
        check_box(&xs, &ys)?;
        let column = |x| (0..ys.len()).fold(0, |bits, y| bits | u128::from(ink(x, y)) << y);
        let columns: Vec<_> = (0..xs.len()).map(column).collect();
        Ok(Self::from_columns(advance, xs.start, ys.start, &columns))
    }

    pub fn blank(advance: i32) -> Self {
        Self { advance, ..Self::default() }
    }

    /// A hollow box that stands on row `bottom`.
    pub fn hollow_box(advance: i32, left: i32, width: i32, bottom: i32, height: i32) -> Self {
        let side = u128::MAX >> (MAX_ROWS - height);
        let ends = 1 | 1 << (height - 1);
        let column = |x| if x == 0 || x == width - 1 { side } else { ends };
        let columns: Vec<_> = (0..width).map(column).collect();
        Self::from_columns(advance, left, bottom - height, &columns)
    }

    pub fn is_blank(&self) -> bool {
        self.columns.is_empty()
    }

    pub fn width(&self) -> i32 {
        self.columns.len() as i32
    }

    /// How many are ink.
    pub fn pixels(&self) -> u32 {
        self.columns.iter().map(|column| column.count_ones()).sum()
    }

    /// The column after the ink.
    pub fn right(&self) -> i32 {
        self.left + self.width()
    }

    /// The row after the ink.
    pub fn bottom(&self) -> i32 {
        self.top + self.height
    }

    /// Column `x` with the row `top`, which is not below the glyph's own, in bit 0.
    pub fn column(&self, x: i32, top: i32) -> u128 {
        let index = usize::try_from(x - self.left).ok();
        let column = index.and_then(|index| self.columns.get(index));
        column.map_or(0, |column| column << (self.top - top))
    }

    /// Whether the packed format can hold its advance and position.
    pub fn check_metrics(&self) -> Result<(), Error> {
        if !(0..=MAX_COLUMNS).contains(&self.advance) {
            return Err(Error::new(format!(
                "its advance is {} pixels; the limits are 0 and {MAX_COLUMNS}",
                self.advance
            )));
        }
        if i8::try_from(self.left).is_err() {
            return Err(Error::new(format!(
                "its ink starts {} pixels from the pen; the limits are -128 and 127",
                self.left
            )));
        }
        Ok(())
    }
}

/// Refuses a box that no glyph may have, before anything is allocated for it.
pub(super) fn check_box(xs: &Range<i32>, ys: &Range<i32>) -> Result<(), Error> {
    let (width, height) = (xs.len(), ys.len());
    if width > MAX_COLUMNS as usize || height > MAX_ROWS as usize {
        return Err(Error::new(format!(
            "it is {width}x{height} pixels; the limit is {MAX_COLUMNS}x{MAX_ROWS}"
        )));
    }
    Ok(())
}

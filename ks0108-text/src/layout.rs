//! Rectangles in few words, and a screen divided at compile time.
//!
//! ```
//! use ks0108_text::Rectangle;
//! use ks0108_text::layout::{Length::*, rect, split_columns, split_rows};
//!
//! const ROWS: [Rectangle; 3] = split_rows(rect(0, 0, 128, 64), [Pixels(8), Rest, Pixels(16)]);
//! const PANES: [Rectangle; 2] = split_columns(ROWS[1], [Rest; 2]);
//! assert_eq!(PANES, [rect(0, 8, 64, 40), rect(64, 8, 64, 40)]);
//! ```

use ks0108_bus::{Point, Rectangle, Size};

/// The height of a row, or the width of a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Length {
    /// So many pixels, or as many as the parts before it have left.
    Pixels(u32),
    /// An equal share of what all the [`Pixels`](Self::Pixels) leave. The first shares get the odd
    /// pixels.
    Rest,
}

/// A rectangle by its top left corner and its size.
#[inline]
pub const fn rect(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// Divides `area` into rows, from the top down. None reaches outside it.
#[inline]
pub const fn split_rows<const N: usize>(area: Rectangle, heights: [Length; N]) -> [Rectangle; N] {
    let mut parts = split_columns(transposed(area), heights);
    let mut index = 0;
    while index < N {
        parts[index] = transposed(parts[index]);
        index += 1;
    }
    parts
}

/// Divides `area` into columns, from left to right. None reaches outside it.
#[inline]
pub const fn split_columns<const N: usize>(area: Rectangle, widths: [Length; N]) -> [Rectangle; N] {
    let Rectangle { top_left: Point { mut x, y }, size: Size { width: mut unused, height } } = area;
    let (mut spare, mut shares, mut index) = (unused, 0_u32, 0);
    while index < N {
        match widths[index] {
            Length::Pixels(pixels) => spare = spare.saturating_sub(pixels),
            Length::Rest => shares += 1,
        }
        index += 1;
    }

    let (mut parts, mut index) = ([area; N], 0);
    while index < N {
        let width = match widths[index] {
            Length::Pixels(pixels) if pixels < unused => pixels,
            Length::Pixels(_) => unused,
            Length::Rest => {
                let share = if shares > 1 { spare.div_ceil(shares) } else { spare };
                (spare, shares) = (spare - share, shares - 1);
                share
            }
        };
        parts[index] = rect(x, y, width, height);
        (x, unused, index) = (x.saturating_add_unsigned(width), unused - width, index + 1);
    }
    parts
}

const fn transposed(area: Rectangle) -> Rectangle {
    rect(area.top_left.y, area.top_left.x, area.size.height, area.size.width)
}

//! The ways in which a table's bytes hold a glyph.

use crate::font::cells::Cell;
use crate::font::glyph::Glyph;
use crate::font::limits::{MAX_COLUMNS, MAX_ROWS};

/// The values of the option `layout`. The first four mean what they do for an image.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::font) enum Layout {
    /// Page after page, with the top row in bit 0, as the chips take them.
    VerticalLsb,
    VerticalMsb,
    /// Row after row, with the left column in bit 7.
    HorizontalMsb,
    HorizontalLsb,
    /// Column after column, each from its top page down.
    ColumnsLsb,
    ColumnsMsb,
    /// Each column is one number with the top row in bit 0, and its high byte comes first.
    ColumnsBigEndian,
}

impl Layout {
    pub const NAMES: &[&str] = &[
        "vertical_lsb",
        "vertical_msb",
        "horizontal_msb",
        "horizontal_lsb",
        "columns_lsb",
        "columns_msb",
        "columns_big_endian",
    ];
    pub(super) const ALL: [Self; 7] = [
        Self::VerticalLsb,
        Self::VerticalMsb,
        Self::HorizontalMsb,
        Self::HorizontalLsb,
        Self::ColumnsLsb,
        Self::ColumnsMsb,
        Self::ColumnsBigEndian,
    ];

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|&layout| Self::NAMES[layout as usize] == name)
    }

    fn has_rows(self) -> bool {
        matches!(self, Self::HorizontalMsb | Self::HorizontalLsb)
    }
}

/// What the bytes of a glyph start with.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Start {
    Pixels,
    /// One byte: how many of the cell's columns the glyph uses.
    Width,
}

/// One way to cut a table into glyphs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Format {
    pub layout: Layout,
    pub start: Start,
    /// Padded to whole bytes.
    pub cell: Cell,
}

impl Format {
    pub fn new(layout: Layout, start: Start, Cell { width, height }: Cell) -> Self {
        let cell = match layout.has_rows() {
            true => Cell { width: width.next_multiple_of(8), height },
            false => Cell { width, height: height.next_multiple_of(8) },
        };
        // In a single page, the order of pages and columns is all one.
        let layout = match layout {
            Layout::ColumnsLsb | Layout::ColumnsBigEndian if height <= 8 => Layout::VerticalLsb,
            Layout::ColumnsMsb if height <= 8 => Layout::VerticalMsb,
            _ => layout,
        };
        Self { layout, start, cell }
    }

    /// Those in which a glyph takes so many bytes, and has the proportions of a letter.
    pub fn of_length(layout: Layout, start: Start, length: usize) -> impl Iterator<Item = Self> {
        let pixel_bytes = length - usize::from(start == Start::Width);
        let depths = (1..=8).filter(move |&depth| pixel_bytes.is_multiple_of(depth));
        let cells = depths.map(move |depth| match layout.has_rows() {
            true => Cell { width: 8 * depth, height: pixel_bytes / depth },
            false => Cell { width: pixel_bytes / depth, height: 8 * depth },
        });
        let is_plausible =
            |cell: &Cell| cell.width <= 2 * cell.height && cell.height <= 4 * cell.width;
        cells.filter(is_plausible).map(move |cell| Self::new(layout, start, cell))
    }

    /// The bytes of one glyph.
    pub fn length(self) -> usize {
        usize::from(self.start == Start::Width) + self.cell.width * self.cell.height / 8
    }

    pub fn is_within_limits(self) -> bool {
        self.cell.width <= MAX_COLUMNS as usize && self.cell.height <= MAX_ROWS as usize
    }

    /// Whether the cell's width is only that of whole bytes, and not one that anybody chose.
    pub fn is_padded_across(self) -> bool {
        self.layout.has_rows()
    }

    /// Its advance is the width that it gives, or else the cell's.
    pub fn glyph(self, bytes: &[u8]) -> Glyph {
        let Cell { width, height } = self.cell;
        let (advance, bytes) = match self.start {
            Start::Pixels => (width as i32, bytes),
            Start::Width => (bytes[0].into(), &bytes[1..]),
        };
        let (pages, row_bytes) = (height / 8, width / 8);
        let mut columns = vec![0; width];
        for (at, &byte) in bytes.iter().enumerate().filter(|(_, byte)| **byte != 0) {
            let byte = match self.layout {
                Layout::VerticalMsb | Layout::HorizontalMsb | Layout::ColumnsMsb => {
                    byte.reverse_bits()
                }
                _ => byte,
            };
            let (x, page) = match self.layout {
                Layout::VerticalLsb | Layout::VerticalMsb => (at % width, at / width),
                Layout::ColumnsLsb | Layout::ColumnsMsb => (at / pages, at % pages),
                Layout::ColumnsBigEndian => (at / pages, pages - 1 - at % pages),
                Layout::HorizontalMsb | Layout::HorizontalLsb => {
                    for (bit, column) in columns[at % row_bytes * 8..][..8].iter_mut().enumerate() {
                        *column |= u128::from(byte >> bit & 1) << (at / row_bytes);
                    }
                    continue;
                }
            };
            columns[x] |= u128::from(byte) << (8 * page);
        }
        Glyph::from_columns(advance, 0, 0, &columns)
    }
}

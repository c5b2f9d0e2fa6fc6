//! Where the title, the rows and the scrollbar lie.

use ks0108_bus::raster::{Area, LIMIT};

use super::Menu;
use crate::Font;

/// Between the edge of a row and what is in it.
pub(super) const PADDING: i16 = 2;
/// Between an icon, a label and a value.
pub(super) const GAP: i16 = 3;
pub(super) const SCROLLBAR: i16 = 3;

/// How all the menus of a navigator look.
#[derive(Debug)]
pub(super) struct Style {
    pub area: Area,
    pub font: &'static Font,
    pub title_font: &'static Font,
    /// At least 1.
    pub row_height: u8,
}

/// A style applied to one menu.
pub(super) struct Layout {
    /// All the rows, without the title and the scrollbar.
    pub list: Area,
    pub label_left: i16,
    /// The rows in sight: 1 or more, even if that one is clipped.
    pub rows: usize,
    row_height: i16,
}

impl Layout {
    pub fn new<S, E>(style: &Style, menu: &Menu<S, E>) -> Self {
        let (mut list, mut row_height) = (style.area, i16::from(style.row_height));
        if !menu.title.is_empty() {
            list.top += row_height.max(style.title_font.height() as i16);
        }
        let mut indent = 0;
        for icon in menu.items.iter().filter_map(|item| item.icon) {
            indent = indent.max(icon.width().min(255) as i16 + GAP);
            row_height = row_height.max(icon.height().min(255) as i16);
        }
        let rows = (list.height() as u16 / row_height.max(1) as u16).max(1).into();
        if menu.items.len() > rows {
            list.right -= SCROLLBAR + 1;
        }
        Self { list, label_left: (list.left + PADDING + indent).min(LIMIT), rows, row_height }
    }

    /// The row that is `index` from the top, which is less than [`Self::rows`].
    pub fn row(&self, index: usize) -> Area {
        let top = self.list.top + index as i16 * self.row_height;
        Area { top, bottom: top + self.row_height, ..self.list }
    }

    /// The part of a row from the start of its label on.
    pub fn label(&self, row: Area) -> Area {
        Area { left: self.label_left, right: row.right - PADDING, ..row }
    }
}

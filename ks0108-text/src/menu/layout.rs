//! Where the title, the rows and the scrollbar lie.

use ks0108_bus::canvas::{Area, Canvas, LIMIT, solid};
use ks0108_bus::{Bitmap, Mode};

use crate::Font;

/// Between the edge of a row and what is in it.
pub(super) const PADDING: i16 = 2;
/// Between an icon, a label and a value.
pub(super) const GAP: i16 = 3;
/// The rule under a header, and a blank row.
pub(super) const HEADER_RULE: i16 = 2;
const SEPARATOR: i16 = 3;
/// What a button's frame adds to the height of its text.
const FRAME: i16 = 4;

/// How all the menus of a browser look.
#[derive(Debug)]
pub(super) struct MenuStyle<F> {
    pub font: F,
    pub title_font: F,
    /// At least 1.
    pub row_height: u8,
}

/// What can be known of a menu without asking for the rows of its lists.
#[derive(Clone, Copy, Default)]
pub(super) struct Outline {
    pub count: usize,
    pub has_title: bool,
    /// Of the widest icon, with the gap after it.
    indent: i16,
    icon_height: i16,
}

impl Outline {
    pub fn make_room(&mut self, icon: &Bitmap) {
        let (width, height) = icon_size(icon);
        self.indent = self.indent.max(width + GAP);
        self.icon_height = self.icon_height.max(height);
    }
}

pub(super) fn icon_size(icon: &Bitmap) -> (i16, i16) {
    (icon.width().min(255) as i16, icon.height().min(255) as i16)
}

/// The room that a row takes, and whether the cursor stops on it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Shape {
    Line,
    TwoLines,
    /// All the buttons of a dialog share its last line.
    Button,
    Heading,
    Title,
    /// A title that is set like the rows, above a rule.
    Header,
    Separator,
    /// All of a dialog but its last line.
    Message,
    Hidden,
}

impl Shape {
    pub const fn is_selectable(self) -> bool {
        matches!(self, Self::Line | Self::TwoLines | Self::Button)
    }
}

/// A row's shape, and the height of its text where a span makes that taller than the font.
#[derive(Clone, Copy)]
pub(super) struct Extent {
    pub shape: Shape,
    pub tall_text: i16,
}

impl Extent {
    pub const fn of(shape: Shape) -> Self {
        Self { shape, tall_text: 0 }
    }
}

/// A style applied to one menu.
pub struct MenuLayout<'a> {
    pub(super) style: &'a MenuStyle<&'a Font>,
    pub area: Area,
    /// All the rows, without the title and the scrollbar.
    pub list: Area,
    pub label_left: i16,
    pub row_height: i16,
    /// The row at the top, or in a dialog the line of its message.
    pub first: usize,
}

impl<'a> MenuLayout<'a> {
    /// It has no title yet.
    pub(super) fn new(
        style: &'a MenuStyle<&'a Font>,
        area: Area,
        outline: &Outline,
        first: usize,
    ) -> Self {
        let label_left = (area.left + PADDING + outline.indent).min(LIMIT);
        let row_height = i16::from(style.row_height).max(outline.icon_height);
        Self { style, area, list: area, label_left, row_height, first }
    }

    pub(super) fn make_room_for_title(&mut self, title: Extent) {
        let rows = i16::from(self.style.row_height).max(self.style.title_font.rows());
        let rule = if title.shape == Shape::Header { HEADER_RULE } else { 0 };
        self.list.top += rows.max(title.tall_text) + rule;
    }

    pub const fn title(&self) -> Area {
        Area { bottom: self.list.top, ..self.area }
    }

    /// The room for a dialog's message.
    pub fn message(&self) -> Area {
        let row = self.row(self.list.top, Extent::of(Shape::Message));
        Area { left: row.left + PADDING, right: row.right - PADDING, ..row }
    }

    /// How far a row pushes the next one down.
    pub(super) fn advance(&self, row: Extent) -> i16 {
        let line = self.row_height.max(row.tall_text);
        match row.shape {
            Shape::Line | Shape::Heading => line,
            Shape::TwoLines => 2 * line,
            Shape::Separator => SEPARATOR,
            Shape::Message => (self.list.height() - self.style.font.rows() - FRAME - 1).max(0),
            Shape::Button | Shape::Hidden | Shape::Title | Shape::Header => 0,
        }
    }

    pub(super) fn row(&self, top: i16, row: Extent) -> Area {
        let bottom = match row.shape {
            Shape::Button => top + self.style.font.rows() + FRAME,
            _ => top + self.advance(row),
        };
        Area { top, bottom, ..self.list }
    }
}

#[inline(never)] // On AVR, each copy of the code that makes a band is large.
pub(super) fn cover(canvas: &mut dyn Canvas, area: &Area, mode: Mode) {
    solid(canvas, *area, mode);
}

/// The top of something `height` high in the middle of `area`.
pub(super) const fn centred(area: Area, height: i16) -> i16 {
    (area.top + area.bottom - height) >> 1
}

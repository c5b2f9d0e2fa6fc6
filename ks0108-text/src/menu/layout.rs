//! Where the title, the rows and the scrollbar lie.

use ks0108_bus::Bitmap;
use ks0108_bus::canvas::{Area, LIMIT};

use crate::Font;

/// Between the edge of a row and what is in it.
pub(super) const PADDING: i16 = 2;
/// Between an icon, a label and a value.
pub(super) const GAP: i16 = 3;
pub(super) const SCROLLBAR: i16 = 3;
const SEPARATOR: i16 = 3;
/// What a button's frame adds to the height of its text.
const FRAME: i16 = 4;

/// How all the menus of a browser look.
#[derive(Debug)]
pub(super) struct Style {
    pub area: Area,
    pub font: &'static Font,
    pub title_font: &'static Font,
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

/// A style applied to one menu.
pub(super) struct Layout<'a> {
    pub style: &'a Style,
    /// All the rows, without the title and the scrollbar.
    pub list: Area,
    pub label_left: i16,
    pub row_height: i16,
}

impl<'a> Layout<'a> {
    #[inline]
    pub fn new(style: &'a Style, outline: &Outline) -> Self {
        let (mut list, row_height) = (style.area, i16::from(style.row_height));
        if outline.has_title {
            list.top += row_height.max(style.title_font.rows());
        }
        let label_left = (list.left + PADDING + outline.indent).min(LIMIT);
        Self { style, list, label_left, row_height: row_height.max(outline.icon_height) }
    }

    pub const fn title(&self) -> Area {
        Area { bottom: self.list.top, ..self.style.area }
    }

    /// How far a row pushes the next one down.
    #[inline]
    pub fn advance(&self, shape: Shape) -> i16 {
        match shape {
            Shape::Line | Shape::Heading => self.row_height,
            Shape::TwoLines => 2 * self.row_height,
            Shape::Separator => SEPARATOR,
            Shape::Message => (self.list.height() - self.style.font.rows() - FRAME - 1).max(0),
            Shape::Button | Shape::Hidden => 0,
        }
    }

    #[inline]
    pub fn row(&self, top: i16, shape: Shape) -> Area {
        let bottom = match shape {
            Shape::Button => top + self.style.font.rows() + FRAME,
            _ => top + self.advance(shape),
        };
        Area { top, bottom, ..self.list }
    }
}

/// The top of something `height` high in the middle of `area`.
pub(super) const fn centred(area: Area, height: i16) -> i16 {
    area.top + ((area.height() - height) >> 1)
}

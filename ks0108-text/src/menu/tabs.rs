//! A row of names, for pages or for the keys beneath the screen.

use ks0108_bus::canvas::{Area, Canvas, LIMIT, solid};
use ks0108_bus::{Mode, Rectangle, Region, Surface, Viewport};

use super::key::{Key, Stroke, Way};
use crate::replace::replace;
use crate::{Content, Font, Label, VerticalAlign};

/// Tabs above a page, or the names of soft keys below it. The selected one is inverted.
///
/// A rule takes one row of the region, on the side of the page.
///
/// ```
/// use ks0108_text::menu::{Key, Tabs};
/// use ks0108_text::{Font, Point, Rectangle, Size, Surface};
///
/// fn show(surface: &mut impl Surface, font: &Font) {
///     let bar = |y| Rectangle::new(Point::new(0, y), Size::new(128, 10));
///     let mut pages = Tabs::new(&["Main", "Plot", "Setup"], font, bar(0));
///     pages.press(Key::Right);
///     assert_eq!(pages.selected(), Some(1));
///     pages.draw(surface);
///     Tabs::soft_keys(&["On", "Hold", "", "Back"], font, bar(54)).draw(surface);
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Tabs<'a, C = &'a str, R = Rectangle> {
    names: &'a [C],
    font: &'a Font,
    region: R,
    purpose: Purpose,
    selected: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Purpose {
    Pages,
    SoftKeys,
}

impl<'a, C: Content, R: Region> Tabs<'a, C, R> {
    /// Tabs, of which the first is selected. Each is as wide as its name and a share of the room
    /// that is left. If the names do not fit, all are equally wide, and long ones are shortened.
    pub const fn new(names: &'a [C], font: &'a Font, region: R) -> Self {
        let selected = if names.is_empty() { None } else { Some(0) };
        Self { names, font, region, purpose: Purpose::Pages, selected }
    }

    /// Soft keys, of which none is selected. They are equally wide, as the keys are.
    pub const fn soft_keys(names: &'a [C], font: &'a Font, region: R) -> Self {
        Self { names, font, region, purpose: Purpose::SoftKeys, selected: None }
    }

    /// The index of the name that is inverted.
    pub const fn selected(&self) -> Option<usize> {
        self.selected
    }

    /// Selects a name, or none. An index past the last selects none.
    pub fn select(&mut self, index: Option<usize>) {
        self.selected = index.filter(|index| *index < self.names.len());
    }

    /// Moves the selection round for left, right and a knob. It ignores other keys.
    pub fn press(&mut self, stroke: impl Into<Stroke>) {
        let way = match stroke.into().key {
            Key::Right | Key::Clockwise => Way::Forward,
            Key::Left | Key::Anticlockwise => Way::Backward,
            _ => return,
        };
        self.select(Some(way.next_round(self.selected.unwrap_or(usize::MAX), self.names.len())));
    }

    /// Draws all of its region.
    pub fn draw(&self, surface: &mut impl Surface) {
        let area = Area::on(surface, self.region);
        replace(surface, area, |canvas| self.paint(canvas, area));
    }

    fn paint(&self, canvas: &mut dyn Canvas, area: Area) {
        let (mut cell, mut rule) = (area, area);
        match self.purpose {
            Purpose::Pages => (cell.bottom, rule.top) = (area.bottom - 1, area.bottom - 1),
            Purpose::SoftKeys => (cell.top, rule.bottom) = (area.top + 1, area.top + 1),
        }
        solid(canvas, rule, Mode::Transparent);
        // Each cell ends in a divider, of which the last lies beyond the region.
        let room = area.width() as usize + 1;
        let needed = |name: &C| self.font.width(*name).min(LIMIT as u32) as usize + 2;
        let spare = match self.purpose {
            Purpose::Pages => {
                self.names.iter().try_fold(room, |left, name| left.checked_sub(needed(name)))
            }
            Purpose::SoftKeys => None,
        };
        let mut shared = spare.unwrap_or(room);
        for (index, name) in self.names.iter().enumerate() {
            let share = shared.checked_div(self.names.len() - index).unwrap_or(0);
            shared -= share;
            let needed = needed(name);
            cell.right = cell.left + (share + spare.map_or(0, |_| needed)).min(room) as i16 - 1;
            // A glyph has a blank column after it, so the name gets one before it too.
            let inside = Area { left: cell.left + 1, ..cell };
            // The width is known by now, so the label need not measure it again to be centred.
            let margin = (inside.width() + 2 - needed as i16).max(0) / 2;
            let place = Area { left: inside.left + margin, ..inside };
            let label =
                Label::new(*name, self.font).ellipsis().vertical_align(VerticalAlign::Middle);
            label.draw_in(&mut Viewport::clipping(&mut *canvas, place), place);
            if self.selected == Some(index) {
                solid(canvas, cell, Mode::Xor);
            }
            let divider = Area { left: cell.right, right: cell.right + 1, ..cell };
            solid(canvas, divider.intersection(area), Mode::Transparent);
            cell.left = divider.right.min(area.right);
        }
    }
}

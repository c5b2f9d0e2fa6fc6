//! The open menu as the state has it now: where the cursor is, and which rows are in sight.

use core::ops::Range;

use super::View;
use super::entry::Identifier;
use super::fingerprint::Fingerprint;
use super::key::Direction;
use super::layout::{Layout, SCROLLBAR, Shape, Style};
use super::position::Place;
use super::view::{Rows, Task, Wanted};

pub(super) struct Scene<'a, V, S> {
    menu: V,
    state: &'a S,
    pub layout: Layout<'a>,
    pub count: usize,
    pub selected: usize,
    pub in_sight: Range<usize>,
}

impl<'a, S, V: View<S>> Scene<'a, V, S> {
    /// Stays as near to `place` as the rows allow.
    #[inline(never)]
    pub fn new(style: &'a Style, place: &Place<V>, state: &'a S) -> Self {
        let mut rows = Rows::new(Wanted::Outline, Task::Nothing);
        place.menu.rows(state, &mut rows);
        let (layout, count) = (Layout::new(style, &rows.query.outline), rows.query.outline.count);
        let mut scene =
            Self { menu: place.menu, state, layout, count, selected: 0, in_sight: 0..0 };
        if count > 0 {
            scene.selected = scene.nearest_selectable(place.selected.min(count - 1));
            scene.in_sight = scene.window(place.first);
        }
        if scene.scrolls() {
            scene.layout.list.right -= SCROLLBAR + 1;
        }
        scene
    }

    pub fn scrolls(&self) -> bool {
        self.in_sight.len() < self.count
    }

    /// Performs `task` on the title or a row, if there is one.
    #[inline(always)] // The task is then made in place, with no copy on the stack.
    pub fn visit(&self, wanted: Wanted, task: Task<'_>) {
        self.menu.rows(self.state, &mut Rows::new(wanted, task));
    }

    pub fn identify(&self, wanted: Wanted, by: Identifier) -> Option<Fingerprint> {
        let mut print = None;
        self.visit(wanted, Task::Identify { by, font: self.layout.style.font, print: &mut print });
        print
    }

    pub fn shape(&self, index: usize) -> Shape {
        if V::IS_TABLE {
            return Shape::Line;
        }
        let mut shape = Shape::Hidden;
        self.visit(Wanted::Row(index), Task::Shape(&mut shape));
        shape
    }

    /// The row that a key moves the cursor to.
    pub fn neighbour(&self, direction: Direction) -> usize {
        let mut index = self.selected;
        loop {
            index = direction.next(index, self.count);
            if index == self.selected || self.shape(index).is_selectable() {
                return index;
            }
        }
    }

    fn nearest_selectable(&self, index: usize) -> usize {
        if V::IS_TABLE {
            return index;
        }
        let mut candidates = (index..self.count).chain((0..index).rev());
        candidates.find(|index| self.shape(*index).is_selectable()).unwrap_or(index)
    }

    /// Grows from the selected row for as long as rows fit: up to the one that was at the top,
    /// then down, and then up again if the menu has ended.
    fn window(&self, first: usize) -> Range<usize> {
        let height = |index| self.layout.advance(self.shape(index));
        let mut room = (self.layout.list.height() - height(self.selected)).max(0);
        let mut fits = |index| {
            let left = room - height(index);
            room = if left < 0 { room } else { left };
            left >= 0
        };
        // The cursor cannot go to a heading, so that comes into sight with the row below it.
        let (mut start, mut end) = (self.selected, self.selected + 1);
        while start > 0 && !self.shape(start - 1).is_selectable() && fits(start - 1) {
            start -= 1;
        }
        while start > first && fits(start - 1) {
            start -= 1;
        }
        while end < self.count && fits(end) {
            end += 1;
        }
        while start > 0 && fits(start - 1) {
            start -= 1;
        }
        start..end
    }
}

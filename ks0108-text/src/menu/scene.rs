//! The open menu as the state has it now: where the cursor is, and which rows are in sight.

use core::ops::Range;

use super::View;
use super::entry::Identifier;
use super::fingerprint::Fingerprint;
use super::key::Way;
use super::layout::{Layout, SCROLLBAR, Shape, Style};
use super::position::Place;
use super::view::{Rows, Task, Traits, Wanted};

pub(super) struct Scene<'a, V, S> {
    menu: V,
    state: &'a S,
    pub layout: Layout<'a>,
    pub count: usize,
    pub selected: usize,
    pub in_sight: Range<usize>,
}

/// What the cursor does at the first and the last row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Ends {
    GoRound,
    Stop,
}

impl<'a, S, V: View<S>> Scene<'a, V, S> {
    /// Puts the cursor as near to `place` as the rows allow. No rows are in sight until
    /// [`scroll_from`](Self::scroll_from).
    #[inline(never)] // Its query stays off the stack while rows are drawn.
    pub fn new(style: &'a Style, place: &Place<V>, state: &'a S) -> Self {
        let mut rows = Rows::new(Wanted::Outline, Task::Nothing);
        place.menu.rows(state, &mut rows);
        let (layout, count) = (Layout::new(style, &rows.query.outline), rows.query.outline.count);
        let selected = place.selected.min(count.saturating_sub(1));
        let mut scene = Self { menu: place.menu, state, layout, count, selected, in_sight: 0..0 };
        if !scene.is_selectable(selected) {
            scene.move_cursor(Way::Forward, Ends::Stop);
            if scene.selected == selected {
                scene.move_cursor(Way::Backward, Ends::Stop);
            }
        }
        scene
    }

    /// Brings the cursor into sight, with the row `first` at the top if it can stay there.
    pub fn scroll_from(&mut self, first: usize) {
        if self.count > 0 {
            self.in_sight = self.window(first);
        }
        if self.scrolls() {
            self.layout.list.right -= SCROLLBAR + 1;
        }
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

    /// Takes a row's fingerprint and its traits.
    pub fn examine(&self, index: usize, by: Identifier) -> (Option<Fingerprint>, Traits) {
        let mut print = None;
        let task = Task::Identify { by, font: self.layout.style.font, print: &mut print };
        let mut rows = Rows::new(Wanted::Row(index), task);
        self.menu.rows(self.state, &mut rows);
        let traits = rows.query.traits;
        drop(rows);
        (print, traits)
    }

    pub fn shape(&self, index: usize) -> Shape {
        if V::IS_TABLE { Shape::Line } else { self.ask_shape(index) }
    }

    #[inline(never)] // It has many callers, and a query is large.
    fn ask_shape(&self, index: usize) -> Shape {
        let mut shape = Shape::Hidden;
        self.visit(Wanted::Row(index), Task::Shape(&mut shape));
        shape
    }

    fn is_selectable(&self, index: usize) -> bool {
        self.shape(index).is_selectable()
    }

    /// Moves to the next row that the cursor can be on, if there is one.
    pub fn move_cursor(&mut self, way: Way, ends: Ends) {
        let mut index = self.selected;
        while ends == Ends::GoRound || way.next(index, self.count).is_some() {
            index = way.next_round(index, self.count);
            if index == self.selected || self.is_selectable(index) {
                self.selected = index;
                return;
            }
        }
    }

    /// Grows from the selected row for as long as rows fit: up to the one that was at the top,
    /// then down, and then up again if the menu has ended.
    fn window(&self, first: usize) -> Range<usize> {
        let height = self.layout.advance(self.shape(self.selected));
        let mut room = (self.layout.list.height() - height).max(0);
        let mut fits = |shape| {
            let left = room - self.layout.advance(shape);
            room = if left < 0 { room } else { left };
            left >= 0
        };
        let (mut start, mut end) = (self.selected, self.selected + 1);
        // The cursor cannot go to a heading, so that comes into sight with the row below it.
        let mut has_passed_a_stop = false;
        while start > 0 {
            let shape = self.shape(start - 1);
            has_passed_a_stop |= shape.is_selectable();
            if has_passed_a_stop && start <= first || !fits(shape) {
                break;
            }
            start -= 1;
        }
        while end < self.count && fits(self.shape(end)) {
            end += 1;
        }
        while start > 0 && fits(self.shape(start - 1)) {
            start -= 1;
        }
        start..end
    }
}

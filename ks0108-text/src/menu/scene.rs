//! The open menu as the state has it now: where the cursor is, and which rows are in sight.

use core::ops::Range;

use ks0108_bus::canvas::Area;

use super::entry::{self, Answer, Question};
use super::key::{Key, Way};
use super::layout::{Extent, MenuLayout, MenuStyle, Shape};
use super::position::Level;
use super::scrollbar;
use super::view::{Rows, Task, View, Wanted};
use crate::Font;

/// The row after a dialog's message.
const FIRST_BUTTON: usize = 1;

pub(super) struct Scene<'a, V, S> {
    menu: V,
    state: &'a S,
    pub layout: MenuLayout<'a>,
    pub count: usize,
    pub selected: usize,
    pub in_sight: Range<usize>,
}

/// What the cursor does at the first and the last row.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum AtEnds {
    GoRound,
    Stop,
}

impl<'a, S, V: View<S>> Scene<'a, V, S> {
    /// Puts the cursor as near to `place` as the rows allow. No rows are in sight until
    /// [`scroll`](Self::scroll).
    pub fn new(style: &'a MenuStyle<&'a Font>, area: Area, place: &Level<V>, state: &'a S) -> Self {
        let mut rows = Rows::new(Wanted::Outline, Task::Nothing, place.selected);
        place.menu.rows(state, &mut rows);
        let outline = &rows.query.outline;
        let (layout, count) = (MenuLayout::new(style, area, outline, place.first), outline.count);
        let selected = place.selected.min(count.saturating_sub(1));
        let mut scene = Self { menu: place.menu, state, layout, count, selected, in_sight: 0..0 };
        if outline.has_title {
            let title =
                if V::IS_TABLE { Extent::of(Shape::Title) } else { scene.measure(Wanted::Title) };
            scene.layout.make_room_for_title(title);
        }
        if !scene.is_selectable(selected) {
            scene.move_cursor(Way::Forward, AtEnds::Stop);
            if scene.selected == selected {
                scene.move_cursor(Way::Backward, AtEnds::Stop);
            }
        }
        scene
    }

    /// Brings the cursor into sight, with the same row at the top if that can stay there.
    pub fn scroll(&mut self) {
        if self.count > 0 {
            self.in_sight = self.window(self.layout.first);
        }
        if self.scrolls() {
            self.layout.list.right -= scrollbar::WIDTH + 1;
        }
    }

    pub fn scrolls(&self) -> bool {
        self.in_sight.len() < self.count
    }

    /// Performs `task` on the title or a row, if there is one.
    pub fn visit(&self, wanted: Wanted, task: Task<'_>) {
        self.menu.rows(self.state, &mut Rows::new(wanted, task, self.selected));
    }

    #[inline(never)] // It has many callers, and a query is large.
    pub fn ask(&self, wanted: Wanted, question: Question) -> Answer {
        let mut answer = Answer::NO_ROW;
        self.visit(wanted, Task::Ask { question, layout: &self.layout, answer: &mut answer });
        answer
    }

    pub fn extent(&self, index: usize) -> Extent {
        if V::IS_TABLE { Extent::of(Shape::Line) } else { self.measure(Wanted::Row(index)) }
    }

    fn measure(&self, wanted: Wanted) -> Extent {
        self.ask(wanted, entry::extent).extent
    }

    pub fn is_selectable(&self, index: usize) -> bool {
        self.extent(index).shape.is_selectable()
    }

    /// Moves the cursor for a key. In a dialog, it returns the line of the message that is to be at
    /// the top: down reads on to the end before it comes to the next button.
    pub fn follow_key(&mut self, key: Option<Key>, ends: AtEnds) -> Option<usize> {
        let (mut way, mut top_line) = (key.and_then(Way::in_list), None);
        if self.extent(self.selected).shape == Shape::Button {
            let last = self.ask(Wanted::Row(0), entry::spare_lines).spare_lines.into();
            let line = top_line.insert(self.layout.first.min(last));
            match (key, way) {
                (Some(Key::Left), _) => way = Some(Way::Backward),
                (Some(Key::Right), _) => way = Some(Way::Forward),
                (_, Some(Way::Forward)) if *line < last => (*line, way) = (*line + 1, None),
                (_, Some(Way::Backward)) if *line > 0 && self.selected == FIRST_BUTTON => {
                    (*line, way) = (*line - 1, None);
                }
                _ => {}
            }
        }
        if let Some(way) = way {
            self.move_cursor(way, ends);
        }
        top_line
    }

    /// Moves to the next row that the cursor can be on, if there is one.
    fn move_cursor(&mut self, way: Way, ends: AtEnds) {
        let mut index = self.selected;
        while ends == AtEnds::GoRound || way.next(index, self.count).is_some() {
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
        let height = self.layout.advance(self.extent(self.selected));
        let mut room = (self.layout.list.height() - height).max(0);
        let mut fits = |row| {
            let left = room - self.layout.advance(row);
            room = if left < 0 { room } else { left };
            left >= 0
        };
        let (mut start, mut end) = (self.selected, self.selected + 1);
        // The cursor cannot go to a heading, so that comes into sight with the row below it.
        let mut has_passed_a_stop = false;
        while start > 0 {
            let row = self.extent(start - 1);
            has_passed_a_stop |= row.shape.is_selectable();
            if has_passed_a_stop && start <= first || !fits(row) {
                break;
            }
            start -= 1;
        }
        while end < self.count && fits(self.extent(end)) {
            end += 1;
        }
        while start > 0 && fits(self.extent(start - 1)) {
            start -= 1;
        }
        start..end
    }
}

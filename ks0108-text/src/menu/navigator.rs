use ks0108_bus::raster::Area;
use ks0108_bus::{Rectangle, Surface};

use super::item::{Direction, Item, Kind};
use super::layout::{Layout, Style};
use super::trail::Trail;
use super::{Key, Menu};
use crate::{Font, Marquee};

/// The columns' worth of steps for which a long label stands still, so that its start can be read.
const PAUSE: u8 = 16;

/// Shows a [`Menu`] and its submenus, and keeps the user's place in them.
///
/// Back retraces six levels. From deeper down, it first jumps to the sixth.
#[derive(Debug)]
#[must_use]
pub struct Navigator<S: 'static, E: 'static> {
    pub(super) style: Style,
    pub(super) trail: Trail<S, E>,
    /// During an edit, the value so far, or for a live item the value from before.
    pub(super) edit: Option<i32>,
    pub(super) marquee: Option<Marquee<'static>>,
    pause: u8,
    /// The item highlighted at the last update, unless the rows have moved since.
    shown: Option<usize>,
}

impl<S, E: Copy> Navigator<S, E> {
    /// Starts at the first item of `root`.
    pub const fn new(root: &'static Menu<S, E>, font: &'static Font, area: Rectangle) -> Self {
        let style = Style { area: Area::of(area), font, title_font: font, row_height: 1 };
        Self {
            style,
            trail: Trail::new(root),
            edit: None,
            marquee: None,
            pause: PAUSE,
            shown: None,
        }
        .row_height(font.height() as u8)
    }

    /// Sets the pixels from one row to the next: the font's height at first, 1 at the least.
    pub const fn row_height(mut self, rows: u8) -> Self {
        self.style.row_height = if rows == 0 { 1 } else { rows };
        self
    }

    /// Sets a font for the titles.
    pub const fn title_font(mut self, font: &'static Font) -> Self {
        self.style.title_font = font;
        self
    }

    /// Whether up and down now change a value. A knob may want to swap them meanwhile, so that
    /// clockwise is both the next item and a greater number.
    pub const fn is_editing(&self) -> bool {
        self.edit.is_some()
    }

    /// Takes a key, and returns the event that it causes, if any. It draws nothing.
    #[must_use = "a value changes only when the application acts on the event"]
    #[inline(never)]
    pub fn press(&mut self, key: Key, state: &S) -> Option<E> {
        let item = self.trail.here.item();
        if let (Some(item), Some(held)) = (item, self.edit) {
            return self.press_in_edit(key, item, held, state);
        }
        match (key, item.map(|item| &item.kind)) {
            (Key::Back, _) | (Key::Select, Some(Kind::Back)) => return self.back(),
            (Key::Up, _) => self.move_highlight(Direction::Up),
            (Key::Down, _) => self.move_highlight(Direction::Down),
            (Key::Select, Some(Kind::Action(event))) => return Some(*event),
            (Key::Select, Some(Kind::Toggle { get, event })) => return Some(event(!get(state))),
            (Key::Select, Some(Kind::Submenu(menu))) => {
                self.trail.enter(menu);
                self.start_afresh();
            }
            (Key::Select, _) => {
                let (item, value) = (item?, item?.read(state)?);
                self.edit = Some(if item.live { value } else { item.moved(value, None) });
            }
        }
        None
    }

    fn press_in_edit(&mut self, key: Key, item: &Item<S, E>, held: i32, state: &S) -> Option<E> {
        let direction = match key {
            Key::Up => Direction::Up,
            Key::Down => Direction::Down,
            Key::Select | Key::Back => {
                self.edit = None;
                let sets = key == if item.live { Key::Back } else { Key::Select };
                return if sets { item.event(held) } else { None };
            }
        };
        let old = if item.live { item.read(state)? } else { held };
        let new = item.moved(old, Some(direction));
        if !item.live {
            self.edit = Some(new);
        }
        if item.live && new != old { item.event(new) } else { None }
    }

    fn back(&mut self) -> Option<E> {
        let event = self.trail.here.menu.on_back;
        if self.trail.leave() {
            self.start_afresh();
        }
        event
    }

    fn move_highlight(&mut self, direction: Direction) {
        let rows = self.layout().rows;
        let here = &mut self.trail.here;
        here.selected = direction.next(here.selected, here.menu.items.len());
        let first = here.first.min(here.selected).max((here.selected + 1).saturating_sub(rows));
        if first != here.first {
            (here.first, self.shown) = (first, None);
        }
        (self.marquee, self.pause) = (None, PAUSE);
    }

    fn start_afresh(&mut self) {
        (self.marquee, self.pause, self.shown) = (None, PAUSE, None);
    }

    /// Moves the highlighted label left if it is too long for its row, after a pause of 16
    /// columns. Call it at a steady rate.
    #[inline(never)]
    pub fn step(&mut self, columns: u8) {
        let Some(item) = self.trail.here.item() else { return };
        let waited = columns.min(self.pause);
        self.pause -= waited;
        if self.marquee.is_none() {
            let layout = self.layout();
            let area = layout.label(self.row_of(&layout, self.trail.here.selected));
            self.marquee = Some(Marquee::new(item.label, self.style.font, area.rectangle()));
        }
        if let Some(marquee) = &mut self.marquee {
            marquee.step(columns - waited);
        }
    }

    /// Draws all of its area. Call it also when a value has changed by other means than a key.
    pub fn draw(&self, surface: &mut impl Surface, state: &S) {
        self.draw_rows(surface, &self.layout(), self.style.area, state);
    }

    /// Draws what keys and steps have changed since the last update: the highlighted row and the
    /// one before, or everything at first and when the list has scrolled.
    #[inline(never)]
    pub fn update(&mut self, surface: &mut impl Surface, state: &S) {
        let selected = self.trail.here.selected;
        let Some(before) = self.shown.replace(selected) else { return self.draw(surface, state) };
        let layout = self.layout();
        if before != selected {
            self.draw_rows(surface, &layout, self.row_of(&layout, before), state);
        }
        self.draw_rows(surface, &layout, self.row_of(&layout, selected), state);
    }

    /// Goes by whole pages, since a stream cannot draw less.
    fn draw_rows(&self, surface: &mut impl Surface, layout: &Layout, part: Area, state: &S) {
        let mut top = part.top.max(0) & !7;
        while top < part.bottom {
            let band = Area { top, bottom: top + 8, ..part }.intersection(self.style.area);
            surface.redraw(band.rectangle(), |strip| self.paint(strip, layout, band, state));
            top += 8;
        }
    }

    fn layout(&self) -> Layout {
        Layout::new(&self.style, self.trail.here.menu)
    }

    fn row_of(&self, layout: &Layout, item: usize) -> Area {
        layout.row(item.saturating_sub(self.trail.here.first).min(layout.rows - 1))
    }
}

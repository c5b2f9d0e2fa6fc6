use ks0108_bus::raster::Area;
use ks0108_bus::{Rectangle, Surface};

use super::action::Go;
use super::control::Draft;
use super::entry::label_print;
use super::fingerprint::{Fingerprint, PagePrints, Pages};
use super::frame::Frame;
use super::key::Direction;
use super::layout::Style;
use super::running::Running;
use super::scene::Scene;
use super::view::{Rows, Task, Wanted};
use super::{Key, Position, View};
use crate::Font;

/// Shows a [`View`] and its submenus, and keeps the user's place in them.
///
/// Back retraces six levels. From deeper down, it first jumps to the sixth.
#[derive(Debug)]
#[must_use]
pub struct Browser<V> {
    style: Style,
    running: Option<Running>,
    /// The value so far, during an edit.
    draft: Option<Draft>,
    /// The row that the draft is for.
    edited: Landmarks,
    /// What the last update left on the screen, if that is known.
    shown: Option<PagePrints>,
    position: Position<V>,
}

/// How a row is known again. Its index is not enough, since rows above it may come and go.
#[derive(Clone, Copy, Debug)]
struct Landmarks {
    label: Fingerprint,
    rows_in_menu: usize,
}

impl<V: Copy> Browser<V> {
    /// Starts at the first row of `root`.
    pub const fn new(root: V, font: &'static Font, area: Rectangle) -> Self {
        let style = Style { area: Area::of(area), font, title_font: font, row_height: 1 };
        let edited = Landmarks { label: Fingerprint::EMPTY, rows_in_menu: 0 };
        let position = Position::new(root);
        Self { style, running: None, draft: None, edited, shown: None, position }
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
        self.draft.is_some()
    }

    /// The menu that is open.
    pub const fn menu(&self) -> V {
        self.position.here.menu
    }

    /// The index of the row that the cursor is on, among all that the menu adds, hidden ones too.
    /// If the rows have changed, it follows at the next key or update.
    pub const fn selected(&self) -> usize {
        self.position.here.selected
    }

    /// Moves the cursor to a row, or the nearest that it can be on. Like the other jumps, it ends
    /// an edit with no event.
    pub fn select(&mut self, row: usize) {
        self.position.here.selected = row;
        (self.draft, self.running) = (None, None);
    }

    /// Opens `menu` as a submenu of the one that is open.
    pub fn open(&mut self, menu: V) {
        self.position.enter(menu);
        self.start_afresh();
    }

    /// Goes to the first row of the root menu.
    pub fn home(&mut self) {
        self.restore(Position::new(self.position.root()));
    }

    /// Where the user is, to [`restore`](Self::restore) later.
    pub const fn position(&self) -> Position<V> {
        self.position
    }

    /// Goes back to a [`position`](Self::position).
    pub fn restore(&mut self, position: Position<V>) {
        self.position = position;
        self.start_afresh();
    }

    /// Makes the next [`update`](Self::update) draw everything. Call it when something else has
    /// drawn in the menu's area.
    pub const fn invalidate(&mut self) {
        self.shown = None;
    }

    fn start_afresh(&mut self) {
        (self.draft, self.running, self.shown) = (None, None, None);
    }

    /// Takes a key, and returns the event that it causes, if any. It draws nothing.
    #[must_use = "a value changes only when the application acts on the event"]
    #[inline(never)]
    pub fn press<S>(&mut self, key: Key, state: &S) -> Option<V::Event>
    where
        V: View<S>,
    {
        let was_editing = self.is_editing();
        // Nothing but a key moves the rows of a table.
        if !V::IS_TABLE {
            self.settle(state);
        }
        match Direction::of(key) {
            // The key was meant for a row that has gone.
            _ if was_editing && !self.is_editing() => None,
            Some(direction) if !was_editing => {
                self.select(self.scene(state).neighbour(direction));
                self.settle(state);
                None
            }
            _ => self.press_row(key, state),
        }
    }

    #[inline(never)]
    fn press_row<S>(&mut self, key: Key, state: &S) -> Option<V::Event>
    where
        V: View<S>,
    {
        let leaves = key == Key::Back && !self.is_editing();
        // A value that may be new is read from its start.
        if let Some(running) = &mut self.running {
            running.value = 0;
        }
        let (menu, wanted) = (self.menu(), Wanted::Row(self.selected()));
        let task = if leaves { Task::Nothing } else { Task::Press { key, draft: &mut self.draft } };
        let mut rows = Rows::new(wanted, task);
        menu.rows(state, &mut rows);
        let Rows { reaction, on_back, .. } = rows;
        match if leaves { Some(Go::Back) } else { reaction.go } {
            Some(Go::Into(menu)) => self.open(menu),
            Some(Go::Back) => {
                if self.position.leave() {
                    self.start_afresh();
                }
                return reaction.event.or(on_back);
            }
            None => {}
        }
        reaction.event
    }

    /// Moves text in the highlighted row left if it is too long, after a pause of 16 columns. Call
    /// it at a steady rate.
    pub fn step(&mut self, columns: u8) {
        self.running.get_or_insert(Running::new()).step(columns);
    }

    /// Draws all of its area. Unlike [`update`](Self::update), it works inside a
    /// [`redraw`](Surface::redraw).
    pub fn draw<S>(&self, surface: &mut impl Surface, state: &S)
    where
        V: View<S>,
    {
        self.draw_pages(surface, state, Pages::ALL);
    }

    /// Draws the highlighted row, and the rows that keys or the state have changed since the last
    /// update. The first update draws everything.
    pub fn update<S>(&mut self, surface: &mut impl Surface, state: &S)
    where
        V: View<S>,
    {
        self.settle(state);
        let stale = self.take_stale_pages(state);
        self.draw_pages(surface, state, stale);
    }

    // Apart from the drawing, so that the two do not need their stack at once.
    #[inline(never)]
    fn take_stale_pages<S>(&mut self, state: &S) -> Pages
    where
        V: View<S>,
    {
        let frame = Frame { scene: self.scene(state), draft: None, running: None };
        let mut prints = PagePrints::all(Fingerprint::EMPTY);
        let selected = frame.fingerprints(&mut prints);
        let changed = self.shown.as_ref().map_or(Pages::ALL, |shown| shown.differences(&prints));
        self.shown = Some(prints);
        changed.union(selected)
    }

    // Inlined, its strip can share the stack with one of the caller's.
    #[inline]
    fn draw_pages<S>(&self, surface: &mut impl Surface, state: &S, pages: Pages)
    where
        V: View<S>,
    {
        if surface.crowds_ram() {
            self.draw_in_place(surface, state, pages);
        } else {
            self.frame(state).draw(surface, pages);
        }
    }

    // With no strip, a pixel may be drawn twice, so a mirror takes more to have changed than has.
    #[inline(never)] // Its frame would lie under the fingerprints too.
    fn draw_in_place<S>(&self, surface: &mut impl Surface, state: &S, pages: Pages)
    where
        V: View<S>,
    {
        self.frame(state).draw_in_place(surface, pages);
    }

    #[inline(never)] // Its locals would lie under the drawing.
    fn frame<'a, S>(&'a self, state: &'a S) -> Frame<'a, V, S>
    where
        V: View<S>,
    {
        let scene = self.scene(state);
        let draft = self.draft.as_ref().filter(|_| self.edit_goes_on(&scene));
        Frame { scene, draft, running: self.running.as_ref() }
    }

    fn scene<'a, S>(&'a self, state: &'a S) -> Scene<'a, V, S>
    where
        V: View<S>,
    {
        Scene::new(&self.style, &self.position.here, state)
    }

    /// Brings the cursor, the rows in sight and the edit into line with the state.
    #[inline(never)]
    fn settle<S>(&mut self, state: &S)
    where
        V: View<S>,
    {
        let scene = Scene::new(&self.style, &self.position.here, state);
        if !V::IS_TABLE {
            let landmarks = Landmarks::of(&scene);
            if !self.edit_goes_on(&scene) {
                self.draft = None;
            }
            self.edited = landmarks.unwrap_or(self.edited);
        }
        let here = &mut self.position.here;
        if here.first != scene.in_sight.start {
            self.shown = None;
        }
        (here.selected, here.first) = (scene.selected, scene.in_sight.start);
    }

    /// A label may change with the language, and a list below may grow. When both have happened at
    /// once, it is taken for another row.
    fn edit_goes_on<S>(&self, scene: &Scene<'_, V, S>) -> bool
    where
        V: View<S>,
    {
        let is_same = |now: Landmarks| {
            now.label == self.edited.label || now.rows_in_menu == self.edited.rows_in_menu
        };
        V::IS_TABLE
            || self.is_editing()
                && scene.selected == self.selected()
                && Landmarks::of(scene).is_some_and(is_same)
    }
}

impl Landmarks {
    /// Those of the selected row, if it takes keys.
    fn of<S, V: View<S>>(scene: &Scene<'_, V, S>) -> Option<Self> {
        let label = scene.identify(Wanted::Row(scene.selected), label_print)?;
        Some(Self { label, rows_in_menu: scene.count })
    }
}

use ks0108_bus::canvas::Area;
use ks0108_bus::{Rectangle, Region, Surface};

use super::action::Go;
use super::control::{Draft, Keystroke};
use super::drawing::Drawing;
use super::fingerprint::{PagePrints, Pages};
use super::key::{Key, Stroke, Way};
use super::layout::Style;
use super::placement::{Fixed, Followed, Placement};
use super::position::Position;
use super::running::Running;
use super::scene::{Ends, Scene};
use super::sighting::{Drawn, Fate, Seen, Sighting, Stake};
use super::view::{Rows, Task, View, Wanted};
use crate::Font;

/// Shows a [`View`] and its submenus, and keeps the user's place in them.
///
/// Back retraces six levels. From deeper down, it first jumps to the sixth.
///
/// `F` and `R` are the font's reference and the region of one that is made [`within`](Self::within).
#[derive(Debug)]
#[must_use]
pub struct Browser<V, F = &'static Font, R: Placement = Fixed> {
    style: Style<F>,
    place: R::Kept,
    running: Option<Running>,
    /// The value so far, during an edit.
    draft: Option<Draft>,
    /// The row that keys are meant for.
    seen: Seen,
    ends: Ends,
    /// What the last update left on the screen, if that is known.
    shown: Option<PagePrints>,
    position: Position<V>,
}

impl<V: Copy> Browser<V> {
    /// Starts at the first row of `root`.
    pub const fn new(root: V, font: &'static Font, area: Rectangle) -> Self {
        Self::placed(root, font, Area::of(area))
    }
}

impl<'f, V: Copy, R: Region> Browser<V, &'f Font, R> {
    /// Like [`new`](Browser::new), in any region and with a font that is borrowed.
    pub const fn within(root: V, font: &'f Font, region: R) -> Self {
        Self::placed(root, font, Followed::new(region))
    }
}

impl<'f, V: Copy, R: Placement> Browser<V, &'f Font, R> {
    const fn placed(root: V, font: &'f Font, place: R::Kept) -> Self {
        let style = Style { font, title_font: font, row_height: 1 };
        let (position, seen, ends) = (Position::new(root), Seen::new(), Ends::GoRound);
        Self { style, place, running: None, draft: None, seen, ends, shown: None, position }
            .row_height(font.height() as u8)
    }

    /// Sets the pixels from one row to the next: the font's height at first, 1 at the least.
    pub const fn row_height(mut self, rows: u8) -> Self {
        self.style.row_height = if rows == 0 { 1 } else { rows };
        self
    }

    /// Sets a font for the titles.
    pub const fn title_font(mut self, font: &'f Font) -> Self {
        self.style.title_font = font;
        self
    }

    /// Makes the cursor stop at the first and the last row, rather than go round.
    pub const fn stop_at_ends(mut self) -> Self {
        self.ends = Ends::Stop;
        self
    }

    /// Whether keys now change a value.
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
        self.seen.forget();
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
        self.seen.forget();
    }

    /// Takes a key, and returns the event that it causes, if any. It draws nothing.
    ///
    /// The key goes to the row that the user saw highlighted. If the state has put another in its
    /// place since, select does nothing and an edit ends.
    #[must_use = "a value changes only when the application acts on the event"]
    pub fn press<S>(&mut self, key: Key, state: &S) -> Option<V::Event>
    where
        V: View<S>,
    {
        self.take(Keystroke::plain(key), state)
    }

    /// Like [`press`](Self::press), for a [`Stroke`] from a knob or a held key.
    #[must_use = "a value changes only when the application acts on the event"]
    pub fn input<S>(&mut self, stroke: impl Into<Stroke>, state: &S) -> Option<V::Event>
    where
        V: View<S>,
    {
        self.take(Keystroke::boosted(stroke.into()), state)
    }

    fn take<S>(&mut self, stroke: Keystroke, state: &S) -> Option<V::Event>
    where
        V: View<S>,
    {
        let (key, was_editing) = (stroke.key, self.is_editing());
        let is_for_row = was_editing || matches!(key, Key::Select | Key::Back);
        match self.settle(state, Some(key)) {
            Fate::Same if is_for_row => return self.press_row(stroke, state),
            // Every button goes back, so that much of the key still holds.
            Fate::OtherButton => self.leave(),
            Fate::Same | Fate::Gone => {}
        }
        None
    }

    fn leave(&mut self) {
        if self.position.leave() {
            self.start_afresh();
        }
    }

    #[inline(never)] // Its query and the one in `settle` need not be on the stack at once.
    fn press_row<S>(&mut self, stroke: Keystroke, state: &S) -> Option<V::Event>
    where
        V: View<S>,
    {
        let leaves = stroke.key == Key::Back && !self.is_editing();
        // A value that may be new is read from its start.
        if let Some(running) = &mut self.running {
            running.value = 0;
        }
        let (menu, wanted) = (self.menu(), Wanted::Row(self.selected()));
        let task =
            if leaves { Task::Nothing } else { Task::Press { stroke, draft: &mut self.draft } };
        let mut rows = Rows::new(wanted, task, self.position.here.selected);
        menu.rows(state, &mut rows);
        let Rows { reaction, on_back, .. } = rows;
        match if leaves { Some(Go::Back) } else { reaction.go } {
            Some(Go::Into(menu)) => self.open(menu),
            Some(Go::Back) => {
                self.leave();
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
        R::follow(&self.place, surface);
        self.drawing(state).draw(surface, Pages::ALL);
    }

    /// Draws the highlighted row, and the rows that keys or the state have changed since the last
    /// update. The first update draws everything.
    pub fn update<S>(&mut self, surface: &mut impl Surface, state: &S)
    where
        V: View<S>,
    {
        R::follow(&self.place, surface);
        self.settle(state, None);
        let stale = self.take_stale_pages(state);
        self.drawing(state).draw(surface, stale);
    }

    #[inline(never)] // The fingerprints stay off the stack while rows are drawn.
    fn take_stale_pages<S>(&mut self, state: &S) -> Pages
    where
        V: View<S>,
    {
        let (prints, selected) = self.drawing(state).fingerprints();
        let changed = self.shown.as_ref().map_or(Pages::ALL, |shown| shown.differences(&prints));
        self.shown = Some(prints);
        changed.union(selected)
    }

    #[inline(never)] // Its locals stay off the stack while rows are drawn.
    fn drawing<'a, S>(&'a self, state: &'a S) -> Drawing<'a, V, S>
    where
        V: View<S>,
    {
        let (mut scene, fate) = self.scene(state, Stake::Cursor);
        let is_same_row = fate == Fate::Same;
        scene.scroll();
        if !V::IS_TABLE {
            self.seen.set(Sighting::of(&scene));
            self.seen.set_drawn(if is_same_row { Drawn::Rows } else { Drawn::LostEdit });
        }
        let draft = self.draft.as_ref().filter(|_| is_same_row);
        Drawing { scene, draft, running: self.running.as_ref() }
    }

    /// Also says what has become of the row that the user saw, where that is at `stake`.
    fn scene<'a, S>(&'a self, state: &'a S, stake: Stake) -> (Scene<'a, V, S>, Fate)
    where
        V: View<S>,
    {
        let mut scene = Scene::new(&self.style, R::area(&self.place), &self.position.here, state);
        let stake = Stake::of(self.draft.as_ref(), stake);
        // Nothing but a key moves the rows of a table.
        if V::IS_TABLE {
            return (scene, Fate::Same);
        }
        let fate = self.seen.get().map_or(Fate::Same, |row| row.fate(&mut scene, stake));
        let is_lost = self.is_editing() && self.seen.drawn() == Drawn::LostEdit;
        (scene, if is_lost { Fate::Gone } else { fate })
    }

    /// Brings the cursor, the rows in sight and the edit into line with the state, and moves them
    /// for a `key`. Returns what had become of the row that the user saw.
    #[inline(never)] // Its scene stays off the stack while rows are drawn.
    fn settle<S>(&mut self, state: &S, key: Option<Key>) -> Fate
    where
        V: View<S>,
    {
        let stake = if key == Some(Key::Select) { Stake::Select } else { Stake::Cursor };
        let (mut scene, fate) = self.scene(state, stake);
        let is_same_row = fate == Fate::Same;
        let found = scene.selected;
        let key = key.filter(|_| !self.is_editing());
        let line = scene.follow_key(key, self.ends);
        scene.scroll();
        let (selected, first) = (scene.selected, line.unwrap_or(scene.in_sight.start));
        if !V::IS_TABLE {
            let is_known = is_same_row && (stake == Stake::Select || self.is_editing());
            // Otherwise the row takes no select until it has been drawn, if anything ever is.
            if is_known || selected != found || self.seen.drawn() == Drawn::Never {
                self.seen.set(Sighting::of(&scene));
            }
            if self.seen.drawn() == Drawn::LostEdit {
                self.seen.set_drawn(Drawn::Rows);
            }
        }
        if !is_same_row {
            self.draft = None;
        }
        if key.and_then(Way::in_list).is_some() {
            self.running = None;
        }
        if self.position.here.first != first {
            self.shown = None;
        }
        (self.position.here.selected, self.position.here.first) = (selected, first);
        fate
    }
}

use ks0108_bus::canvas::Area;
use ks0108_bus::{Rectangle, Region, Surface};

use super::action::Go;
use super::browsing::Browsing;
use super::control::Keystroke;
use super::fingerprint::Pages;
use super::key::{Key, Stroke};
use super::layout::MenuStyle;
use super::placement::{FixedArea, Followed, KeptArea, Placement};
use super::position::{Level, Position};
use super::running::Running;
use super::scene::{AtEnds, Scene};
use super::sighting::{Fate, Stake};
use super::view::View;
use crate::Font;

/// Shows a [`View`] and its submenus, and keeps the user's place in them.
///
/// Back retraces six levels. From deeper down, it first jumps to the sixth.
///
/// `F` and `R` are the font's reference and the region of one that is made [`within`](Self::within).
#[derive(Debug)]
#[must_use]
pub struct Browser<V, F = &'static Font, R: Placement = FixedArea> {
    now: Browsing<V>,
    appearance: Appearance<F, R::Kept>,
}

/// What a scene borrows of a browser, while the rest of that changes.
#[derive(Debug)]
struct Appearance<F, K> {
    style: MenuStyle<F>,
    place: K,
}

impl<K: KeptArea> Appearance<&Font, K> {
    #[inline(never)] // Its query stays off the stack while rows are drawn.
    fn scene<'a, S, V: View<S>>(&'a self, level: &Level<V>, state: &'a S) -> Scene<'a, V, S> {
        Scene::new(&self.style, self.place.area(), level, state)
    }
}

impl<V: Copy> Browser<V> {
    /// Starts at the first row of `root`.
    #[inline(never)] // In the caller's frame, its fields would lie beyond AVR's short reach.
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
        let style = MenuStyle { font, title_font: font, row_height: 1 };
        Self { appearance: Appearance { style, place }, now: Browsing::new(root) }
            .row_height(font.height() as u8)
    }

    /// Sets the pixels from one row to the next: the font's height at first, 1 at the least.
    pub const fn row_height(mut self, rows: u8) -> Self {
        self.appearance.style.row_height = if rows == 0 { 1 } else { rows };
        self
    }

    /// Sets a font for the titles.
    pub const fn title_font(mut self, font: &'f Font) -> Self {
        self.appearance.style.title_font = font;
        self
    }

    /// Makes the cursor stop at the first and the last row, rather than go round.
    pub const fn stop_at_ends(mut self) -> Self {
        self.now.ends = AtEnds::Stop;
        self
    }

    /// Whether keys now change a value.
    pub const fn is_editing(&self) -> bool {
        self.now.draft.is_some()
    }

    /// The menu that is open.
    pub const fn menu(&self) -> V {
        self.now.position.here.menu
    }

    /// The index of the row that the cursor is on, among all that the menu adds, hidden ones too.
    /// If the rows have changed, it follows at the next key or update.
    pub const fn selected(&self) -> usize {
        self.now.position.here.selected
    }

    /// Moves the cursor to a row, or the nearest that it can be on. Like the other jumps, it ends
    /// an edit with no event.
    pub fn select(&mut self, row: usize) {
        self.now.position.here.selected = row;
        self.now.forget_row();
    }

    /// Opens `menu` as a submenu of the one that is open.
    pub fn open(&mut self, menu: V) {
        self.now.go(Go::Into(menu));
    }

    /// Goes to the first row of the root menu.
    pub fn home(&mut self) {
        self.restore(Position::new(self.now.position.root()));
    }

    /// Where the user is, to [`restore`](Self::restore) later.
    pub const fn position(&self) -> Position<V> {
        self.now.position
    }

    /// Goes back to a [`position`](Self::position).
    pub fn restore(&mut self, position: Position<V>) {
        self.now.position = position;
        self.now.forget_menu();
    }

    /// Makes the next [`update`](Self::update) draw everything. Call it when something else has
    /// drawn in the menu's area.
    pub const fn invalidate(&mut self) {
        self.now.is_shown = false;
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

    #[inline(never)] // Its scene stays off the stack while the caller draws.
    fn take<S>(&mut self, stroke: Keystroke, state: &S) -> Option<V::Event>
    where
        V: View<S>,
    {
        let (key, was_editing) = (stroke.key, self.is_editing());
        let is_for_row = was_editing || matches!(key, Key::Select | Key::Back);
        let scene = &mut self.appearance.scene(&self.now.position.here, state);
        match self.now.settle(scene, Some(key)) {
            Fate::Same if is_for_row => return self.now.press_row(stroke, state),
            // Every button goes back, so that much of the key still holds.
            Fate::OtherButton => self.now.go(Go::Back),
            Fate::Same | Fate::Gone => {}
        }
        None
    }

    /// Moves text in the highlighted row left if it is too long, after a pause of 16 columns. Call
    /// it at a steady rate.
    pub fn step(&mut self, columns: u8) {
        self.now.running.get_or_insert(Running::new()).step(columns);
    }

    /// Draws all of its area. Unlike [`update`](Self::update), it works inside a
    /// [`redraw`](Surface::redraw).
    pub fn draw<S>(&self, surface: &mut impl Surface, state: &S)
    where
        V: View<S>,
    {
        self.appearance.place.follow(surface);
        let scene = &mut self.appearance.scene(&self.now.position.here, state);
        let fate = self.now.locate(scene, Stake::Cursor);
        scene.scroll();
        self.now.note_drawing(scene, fate);
        let mut drawing = self.now.drawing(scene);
        if fate != Fate::Same {
            drawing.draft = &None;
        }
        drawing.draw(surface, Pages::ALL);
    }

    /// Draws the highlighted row, and the rows that keys or the state have changed since the last
    /// update. The first update draws everything.
    #[inline(never)] // Its scene and strip stay out of the caller's frame.
    pub fn update<S>(&mut self, surface: &mut impl Surface, state: &S)
    where
        V: View<S>,
    {
        self.appearance.place.follow(surface);
        let scene = &mut self.appearance.scene(&self.now.position.here, state);
        self.now.settle(scene, None);
        self.now.note_drawing(scene, Fate::Same);
        let stale = self.now.take_stale_pages(scene);
        self.now.drawing(scene).draw(surface, stale);
    }
}

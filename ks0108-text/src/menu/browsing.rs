//! All that a browser remembers from one key or drawing to the next.

use super::action::{Go, Reaction};
use super::control::{Draft, Keystroke};
use super::drawing::SceneDrawing;
use super::fingerprint::{Fingerprint, PagePrints, Pages};
use super::key::{Key, Way};
use super::position::Position;
use super::running::Running;
use super::scene::{AtEnds, Scene};
use super::sighting::{Drawn, Fate, Seen, Sighting, Stake};
use super::view::{Rows, Task, View, Wanted};

#[derive(Debug)]
#[repr(C)] // The small fields come first, since AVR reaches only 63 bytes from a pointer at once.
pub(super) struct Browsing<V> {
    pub ends: AtEnds,
    /// Whether the screen still has what `shown` says.
    pub is_shown: bool,
    updates: u8,
    pub running: Option<Running>,
    /// The row that keys are meant for.
    seen: Seen,
    /// The value so far, during an edit.
    pub draft: Option<Draft>,
    pub position: Position<V>,
    /// What the last update left on the screen.
    shown: PagePrints,
}

impl<V: Copy> Browsing<V> {
    pub const fn new(root: V) -> Self {
        let (position, seen, ends) = (Position::new(root), Seen::new(), AtEnds::GoRound);
        let (is_shown, shown) = (false, PagePrints::all(Fingerprint(0)));
        Self { ends, is_shown, updates: 0, running: None, seen, draft: None, position, shown }
    }

    /// Drops all that belonged to the highlighted row.
    pub fn forget_row(&mut self) {
        (self.draft, self.running) = (None, None);
        self.seen.forget();
    }

    pub fn forget_menu(&mut self) {
        self.forget_row();
        self.is_shown = false;
    }

    #[inline(never)] // It has several callers.
    pub fn go(&mut self, go: Go<V>) {
        match go {
            Go::Into(menu) => self.position.enter(menu),
            Go::Back if self.position.leave() => {}
            Go::Back => return,
        }
        self.forget_menu();
    }

    /// Says what has become of the row that the user saw, where that is at `stake` or being edited.
    /// The scene's cursor follows a row that has a key.
    pub fn locate<S>(&self, scene: &mut Scene<'_, V, S>, stake: Stake) -> Fate
    where
        V: View<S>,
    {
        // Nothing but a key moves the rows of a table.
        if V::IS_TABLE {
            return Fate::Same;
        }
        let stake = Stake::of(self.draft.as_ref(), stake);
        let fate = self.seen.get().map_or(Fate::Same, |row| row.fate(scene, stake));
        if self.draft.is_some() && self.seen.drawn() == Drawn::LostEdit { Fate::Gone } else { fate }
    }

    /// Brings the cursor, the rows in sight and the edit into line with the scene, and moves them
    /// for a `key`. Returns what had become of the row that the user saw.
    pub fn settle<S>(&mut self, scene: &mut Scene<'_, V, S>, key: Option<Key>) -> Fate
    where
        V: View<S>,
    {
        let stake = if key == Some(Key::Select) { Stake::Select } else { Stake::Cursor };
        let fate = self.locate(scene, stake);
        let (found, is_editing) = (scene.selected, self.draft.is_some());
        let key = key.filter(|_| !is_editing);
        let line = scene.follow_key(key, self.ends);
        scene.scroll();
        if !V::IS_TABLE {
            let (is_known, drawn) =
                (fate == Fate::Same && (stake == Stake::Select || is_editing), self.seen.drawn());
            // Otherwise the row takes no select until it has been drawn, if anything ever is.
            if is_known || scene.selected != found || drawn == Drawn::Never {
                self.seen.set(Sighting::of(scene));
            }
            if drawn == Drawn::LostEdit {
                self.seen.set_drawn(Drawn::Rows);
            }
        }
        if fate != Fate::Same {
            self.draft = None;
        }
        if key.and_then(Way::in_list).is_some() {
            self.running = None;
        }
        let (here, first) = (&mut self.position.here, line.unwrap_or(scene.in_sight.start));
        if here.first != first {
            self.is_shown = false;
        }
        (here.selected, here.first) = (scene.selected, first);
        fate
    }

    /// Gives select, back, or any key of an edit to the highlighted row.
    #[inline(never)] // Its query and the scene need not be on the stack at once.
    pub fn press_row<S>(&mut self, stroke: Keystroke, state: &S) -> Option<V::Event>
    where
        V: View<S>,
    {
        let (here, leaves) = (self.position.here, stroke.key == Key::Back && self.draft.is_none());
        // A value that may be new is read from its start.
        if let Some(running) = &mut self.running {
            running.value = 0;
        }
        let task = Task::Press { stroke, draft: &mut self.draft };
        let mut rows = Rows::new(Wanted::Row(here.selected), task, here.selected);
        if leaves {
            rows.leave();
        }
        here.menu.rows(state, &mut rows);
        let Rows { reaction: Reaction { mut event, go }, on_back, .. } = rows;
        if let Some(go) = go {
            if event.is_none() && matches!(go, Go::Back) {
                event = on_back;
            }
            self.go(go);
        }
        event
    }

    /// Notes that the user is about to see the scene, in which the row before has met `fate`.
    pub fn note_drawing<S>(&self, scene: &Scene<'_, V, S>, fate: Fate)
    where
        V: View<S>,
    {
        if !V::IS_TABLE {
            self.seen.set(Sighting::of(scene));
            self.seen.set_drawn(if fate == Fate::Same { Drawn::Rows } else { Drawn::LostEdit });
        }
    }

    pub fn drawing<'a, S>(&'a self, scene: &'a Scene<'a, V, S>) -> SceneDrawing<'a, V, S> {
        SceneDrawing { scene, draft: &self.draft, running: &self.running }
    }

    /// The highlighted row's pages, and those that have changed since the last call.
    #[inline(never)] // The fingerprints stay off the stack while rows are drawn.
    pub fn take_stale_pages<S>(&mut self, scene: &Scene<'_, V, S>) -> Pages
    where
        V: View<S>,
    {
        self.updates = self.updates.wrapping_add(1);
        let drawing = self.drawing(scene);
        let mut prints = PagePrints::all(drawing.common_print());
        drawing.fingerprints(&mut prints, self.updates);
        let changed = self.shown.replace(&prints);
        if core::mem::replace(&mut self.is_shown, true) { changed } else { Pages::ALL }
    }
}

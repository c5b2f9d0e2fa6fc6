use super::{Item, Menu};

/// The levels that back can retrace.
const DEPTH: usize = 6;

/// A menu, and where the user is in it.
#[derive(Debug)]
pub(super) struct Place<S: 'static, E: 'static> {
    pub menu: &'static Menu<S, E>,
    pub selected: usize,
    /// The item in the top row.
    pub first: usize,
}

impl<S, E> Clone for Place<S, E> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, E> Copy for Place<S, E> {}

impl<S, E> Place<S, E> {
    const fn top_of(menu: &'static Menu<S, E>) -> Self {
        Self { menu, selected: 0, first: 0 }
    }

    pub fn item(&self) -> Option<&'static Item<S, E>> {
        self.menu.items.get(self.selected)
    }
}

/// The way from the root to the open menu.
#[derive(Debug)]
pub(super) struct Trail<S: 'static, E: 'static> {
    pub here: Place<S, E>,
    /// The root comes first. Levels for which there is no room are skipped on the way back.
    parents: [Place<S, E>; DEPTH],
    depth: u8,
}

impl<S, E> Trail<S, E> {
    pub const fn new(root: &'static Menu<S, E>) -> Self {
        Self { here: Place::top_of(root), parents: [Place::top_of(root); DEPTH], depth: 0 }
    }

    pub fn enter(&mut self, menu: &'static Menu<S, E>) {
        let parent = core::mem::replace(&mut self.here, Place::top_of(menu));
        if let Some(slot) = self.parents.get_mut(usize::from(self.depth)) {
            (*slot, self.depth) = (parent, self.depth + 1);
        }
    }

    /// False at the root.
    pub fn leave(&mut self) -> bool {
        let parent = self.parents.get(usize::from(self.depth).wrapping_sub(1));
        if let Some(parent) = parent {
            (self.here, self.depth) = (*parent, self.depth - 1);
        }
        parent.is_some()
    }
}

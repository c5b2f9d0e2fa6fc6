/// The levels that back can retrace.
const DEPTH: usize = 6;

/// A menu, and where the user is in it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Level<V> {
    pub menu: V,
    pub selected: usize,
    /// The row at the top, or in a dialog the line of its message.
    pub first: usize,
}

impl<V> Level<V> {
    const fn top_of(menu: V) -> Self {
        Self { menu, selected: 0, first: 0 }
    }
}

/// The way from the root to the cursor. See [`Browser::position`](super::Browser::position).
#[derive(Clone, Copy, Debug)]
#[repr(C)] // `here` comes first, where AVR reaches it with the least code.
pub struct Position<V> {
    pub(super) here: Level<V>,
    depth: u8,
    /// The root comes first. Levels for which there is no room are skipped on the way back.
    parents: [Level<V>; DEPTH],
}

impl<V: Copy> Position<V> {
    pub(super) const fn new(root: V) -> Self {
        Self { here: Level::top_of(root), parents: [Level::top_of(root); DEPTH], depth: 0 }
    }

    /// Each open menu with its selected row, from the root on. To come back after a restart, store
    /// these, and then [`open`](super::Browser::open) and [`select`](super::Browser::select) them.
    pub fn path(&self) -> impl Iterator<Item = (V, usize)> {
        let parents = self.parents.iter().take(self.depth.into());
        parents.chain([&self.here]).map(|place| (place.menu, place.selected))
    }

    pub(super) const fn root(&self) -> V {
        self.parents[0].menu
    }

    pub(super) fn enter(&mut self, menu: V) {
        if let Some(slot) = self.parents.get_mut(usize::from(self.depth)) {
            (*slot, self.depth) = (self.here, self.depth + 1);
        }
        self.here = Level::top_of(menu);
    }

    /// False at the root.
    pub(super) fn leave(&mut self) -> bool {
        let parent = self.parents.get(usize::from(self.depth).wrapping_sub(1));
        // Copied whole, it would link `memmove`.
        if let Some(&Level { menu, selected, first }) = parent {
            (self.here, self.depth) = (Level { menu, selected, first }, self.depth - 1);
        }
        parent.is_some()
    }
}

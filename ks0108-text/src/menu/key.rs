/// What the user can do, with buttons or a rotary encoder.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// The item above, or round to the last.
    Up,
    /// The item below, or round to the first.
    Down,
    /// Acts on the highlighted item, or ends an edit.
    Select,
    /// Leaves a submenu, or cancels an edit.
    Back,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Up,
    Down,
}

impl Direction {
    pub const fn of(key: Key) -> Option<Self> {
        match key {
            Key::Up => Some(Self::Up),
            Key::Down => Some(Self::Down),
            Key::Select | Key::Back => None,
        }
    }

    pub const fn reversed(self) -> Self {
        match self {
            Self::Up => Self::Down,
            Self::Down => Self::Up,
        }
    }

    /// The neighbour of `index` in a list of `count` that goes round.
    pub fn next(self, index: usize, count: usize) -> usize {
        match self {
            Self::Up => index.checked_sub(1).unwrap_or(count.saturating_sub(1)),
            Self::Down if index + 1 < count => index + 1,
            Self::Down => 0,
        }
    }
}

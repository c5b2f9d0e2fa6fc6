//! What the user does to a menu.

/// What the user can do, with buttons or a rotary encoder.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// The item above, or a greater number.
    Up,
    /// The item below, or a smaller number.
    Down,
    /// Acts on the highlighted item, or ends an edit.
    Select,
    /// Leaves a submenu, or cancels an edit.
    Back,
    /// The digit or field before the one that is being edited.
    Left,
    /// The digit or field after the one that is being edited.
    Right,
    /// A detent of a knob: the next item, or a greater number.
    Clockwise,
    /// A detent the other way.
    Anticlockwise,
}

/// A key, and how far it moves a number. An [`Encoder`](super::Encoder) or a
/// [`KeyRepeat`](super::KeyRepeat) makes these, and a plain [`Key`] converts into one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Stroke {
    /// What was pressed.
    pub key: Key,
    /// How many times a number's step is multiplied by ten. No step grows beyond a tenth of its
    /// range, and rows, choices and single digits always move by one.
    pub boost: u8,
}

impl From<Key> for Stroke {
    fn from(key: Key) -> Self {
        Self { key, boost: 0 }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Way {
    Forward,
    Backward,
}

impl Way {
    /// Forward is the next row or name.
    pub const fn in_list(key: Key) -> Option<Self> {
        match key {
            Key::Down | Key::Clockwise => Some(Self::Forward),
            Key::Up | Key::Anticlockwise => Some(Self::Backward),
            _ => None,
        }
    }

    /// Forward is towards the end of a number's range.
    pub const fn in_range(key: Key) -> Option<Self> {
        match key {
            Key::Up | Key::Clockwise => Some(Self::Forward),
            Key::Down | Key::Anticlockwise => Some(Self::Backward),
            _ => None,
        }
    }

    /// The neighbour of `index` in a list of `count`, unless the list ends there.
    pub fn next(self, index: usize, count: usize) -> Option<usize> {
        match self {
            Self::Forward => Some(index.wrapping_add(1)),
            Self::Backward => index.checked_sub(1),
        }
        .filter(|next| *next < count)
    }

    /// The neighbour of `index` in a list of `count` that goes round.
    pub fn next_round(self, index: usize, count: usize) -> usize {
        let far_end = if self == Self::Forward { 0 } else { count.saturating_sub(1) };
        self.next(index, count).unwrap_or(far_end)
    }
}

use core::fmt;

/// One controller of a panel. Each drives 64x64 pixels.
///
/// They are counted as the viewer sees them: left to right, then top to bottom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Chip {
    /// The leftmost chip: CS1's on a standard panel.
    First,
    /// The next to the right.
    Second,
    /// The third across, or the bottom left of a 128x128 panel.
    Third,
    /// The fourth across, or the bottom right of a 128x128 panel.
    Fourth,
}

impl Chip {
    #[inline]
    pub(crate) const fn nth(index: usize) -> Self {
        match index % 4 {
            0 => Self::First,
            1 => Self::Second,
            2 => Self::Third,
            _ => Self::Fourth,
        }
    }
}

impl fmt::Display for Chip {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "chip {}", *self as u8 + 1)
    }
}

/// A set of chips: bit 0 is the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Chips(pub u8);

impl Chips {
    pub const NONE: Self = Self(0);

    #[inline]
    pub const fn all(count: usize) -> Self {
        Self((1 << count) - 1)
    }

    #[inline]
    pub const fn only(chip: usize) -> Self {
        Self(1 << chip)
    }

    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub const fn has(self, chip: usize) -> bool {
        self.0 & Self::only(chip).0 != 0
    }

    #[inline]
    pub const fn insert(&mut self, chip: usize) {
        self.0 |= Self::only(chip).0;
    }

    #[inline]
    pub const fn remove(&mut self, chip: usize) {
        self.0 &= !Self::only(chip).0;
    }
}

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
    pub const fn has(self, chip: usize) -> bool {
        self.meets(Self::only(chip))
    }

    #[inline]
    pub const fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    #[inline]
    pub const fn insert(&mut self, chip: usize) {
        self.0 |= Self::only(chip).0;
    }

    /// The set without its first chip.
    #[inline]
    pub const fn rest(self) -> Self {
        Self(self.0 & self.0.wrapping_sub(1))
    }

    /// The chip of a set of one.
    #[inline]
    pub const fn single(self) -> Chip {
        // Maps 1, 2, 4 and 8 to 0 to 3. Small CPUs have no instruction for `trailing_zeros`.
        Chip::nth((self.0 / 2 - self.0 / 8) as usize)
    }
}

/// Runs the body for each index below the `CHIPS` that is in scope, unrolled.
macro_rules! each_chip {
    (|$chip:ident| $body:expr) => {
        $crate::unroll::each_index!(CHIPS, $chip, $body, 0 1 2 3)
    };
}
pub(crate) use each_chip;

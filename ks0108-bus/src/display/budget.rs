/// How much one call of [`Display::flush_within`](crate::Display::flush_within) may send.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Budget(u16);

impl Budget {
    /// More than two whole frames of the largest panel.
    pub(super) const UNLIMITED: Self = Self(u16::MAX);

    /// At most this many write strobes, though never fewer than two for each chip.
    ///
    /// A strobe holds the caller for at most the busy time and one cycle of E: 13 µs with the
    /// default timing, and half that while two chips take turns.
    pub const fn strobes(count: u16) -> Self {
        Self(count)
    }

    /// A step sends each chip at most one byte. One is held back, as the settings take two.
    #[inline]
    pub(super) fn steps(self, chips: usize) -> u16 {
        (self.0 / chips as u16).max(2) - 1
    }
}

/// Whether a flush on a [`Budget`] got to the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use]
pub enum Progress {
    /// The glass shows all that has been drawn.
    Done,
    /// There is more to send.
    Pending,
}

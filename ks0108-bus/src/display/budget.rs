/// How much one call of [`Display::flush_within`](crate::Display::flush_within) may send.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Budget(u16);

impl Budget {
    /// At most this many write strobes, though never fewer than two for each chip.
    ///
    /// A strobe holds the caller for at most the busy time and one cycle of E: 13 µs with the
    /// default timing, and half that while two chips take turns.
    pub const fn strobes(count: u16) -> Self {
        Self(count)
    }

    #[inline]
    pub(super) fn steps(self, chips: usize) -> Steps {
        Steps((self.0 / chips as u16).max(2))
    }
}

/// Counts a flush's steps, each of which sends every chip one byte at most.
pub(super) trait Limit {
    fn left(&self) -> u16;

    /// Spends up to `wanted` steps, and returns how many.
    fn spend(&mut self, wanted: u8) -> u8;
}

pub(super) struct Steps(u16);

impl Limit for Steps {
    fn left(&self) -> u16 {
        self.0
    }

    fn spend(&mut self, wanted: u8) -> u8 {
        let granted = self.0.min(wanted.into());
        self.0 -= granted;
        granted as u8
    }
}

/// A type of its own, so that a plain flush carries no counting.
pub(super) struct Unlimited;

impl Limit for Unlimited {
    fn left(&self) -> u16 {
        u16::MAX
    }

    fn spend(&mut self, wanted: u8) -> u8 {
        wanted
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

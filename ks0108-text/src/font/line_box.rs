use super::Font;

/// The rows that a line of text takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct LineBox {
    /// The rows above the baseline.
    pub(crate) ascent: i16,
    pub(crate) rows: i16,
}

impl LineBox {
    /// A line with these many rows above its baseline, and below it.
    #[inline]
    pub const fn new(above: u8, below: u8) -> Self {
        Self { ascent: above as i16, rows: above as i16 + below as i16 }
    }

    /// The line of a font.
    #[inline]
    pub const fn of(font: &Font) -> Self {
        Self { ascent: font.ascent as i16, rows: font.rows() }
    }

    /// Its height.
    pub const fn rows(self) -> i16 {
        self.rows
    }

    /// The line that holds both, on one baseline.
    #[inline]
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        let ascent = self.ascent.max(other.ascent);
        Self { ascent, rows: ascent + (self.rows - self.ascent).max(other.rows - other.ascent) }
    }
}

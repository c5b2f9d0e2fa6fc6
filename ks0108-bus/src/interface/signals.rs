//! What a strobe puts on the control lines.

use crate::chip::{Chip, Chips};

/// What the RS line (D/I on some modules) chooses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// RS low: commands are written, and the status is read.
    Command,
    /// RS high: display RAM.
    Data,
}

/// Which way the data pins face, seen from the microcontroller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// The panel drives the pin.
    Input,
    /// The microcontroller drives the pin.
    Output,
}

/// The chips that a strobe is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Select(
    /// The levels and the chips. As two fields they would take two registers in every call.
    [u8; 2],
);

impl Select {
    #[inline]
    pub(crate) const fn new(levels: u8, chips: Chips) -> Self {
        Self([levels, chips.0])
    }

    /// The chips that it [`involves`](Self::involves).
    #[inline]
    pub(crate) const fn chips(self) -> Chips {
        Chips(self.0[1])
    }

    /// The levels for the select lines, with CS1 in bit 0. No bit past the interface's
    /// [`SELECT_LINES`](super::Interface::SELECT_LINES) is set.
    #[inline]
    pub const fn levels(self) -> u8 {
        self.0[0]
    }

    /// Whether `chip` must be idle before the strobe, and counts as busy after it.
    #[inline]
    pub const fn involves(self, chip: Chip) -> bool {
        self.chips().has(chip as usize)
    }
}

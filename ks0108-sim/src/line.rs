//! The module's sixteen signal lines, and what the host does to them.

use std::fmt;

// Sets of lines are `u16` masks in the order of `Line`.
pub(crate) const DATA: u16 = 0x00FF;
pub(crate) const RS: u16 = Line::Rs.mask();
pub(crate) const RW: u16 = Line::Rw.mask();
pub(crate) const E: u16 = Line::E.mask();
pub(crate) const RST: u16 = Line::Rst.mask();
pub(crate) const SELECTS: u16 = 0xF000;

/// One signal line of the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Line {
    /// Data bit 0.
    D0,
    /// Data bit 1.
    D1,
    /// Data bit 2.
    D2,
    /// Data bit 3.
    D3,
    /// Data bit 4.
    D4,
    /// Data bit 5.
    D5,
    /// Data bit 6.
    D6,
    /// Data bit 7.
    D7,
    /// Register select, also called D/I: high for display data.
    Rs,
    /// High to read. Low until driven, as on a write-only board.
    Rw,
    /// The strobe. Low until driven.
    E,
    /// Reset, active low. High until driven.
    Rst,
    /// The first select line.
    Cs1,
    /// The second select line.
    Cs2,
    /// The third select line.
    Cs3,
    /// The fourth select line.
    Cs4,
}

impl Line {
    /// D0 to D7.
    pub const DATA: [Self; 8] = {
        use Line::*;
        [D0, D1, D2, D3, D4, D5, D6, D7]
    };

    /// CS1 to CS4.
    pub const SELECTS: [Self; 4] = [Self::Cs1, Self::Cs2, Self::Cs3, Self::Cs4];

    pub(crate) const CONTROL: [Self; 8] = {
        use Line::*;
        [Rs, Rw, E, Rst, Cs1, Cs2, Cs3, Cs4]
    };

    pub(crate) const fn mask(self) -> u16 {
        1 << self as u16
    }

    /// The lowest line of a set that is not empty.
    pub(crate) fn first_of(set: u16) -> Self {
        match set.trailing_zeros() as usize {
            bit @ 0..8 => Self::DATA[bit],
            bit => Self::CONTROL[bit - 8],
        }
    }
}

#[cfg(feature = "cli")]
impl Line {
    pub(crate) fn all_of(set: u16) -> impl Iterator<Item = Self> {
        Self::DATA.into_iter().chain(Self::CONTROL).filter(move |line| set & line.mask() != 0)
    }

    pub(crate) fn list(set: u16) -> String {
        Self::all_of(set).map(|line| line.to_string()).collect::<Vec<_>>().join(", ")
    }
}

impl fmt::Display for Line {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_uppercase())
    }
}

/// What the host does to one line. `true` and `false` convert to `High` and `Low`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Drive {
    /// Drives it low.
    Low,
    /// Drives it high.
    High,
    /// Holds it high weakly, so that the panel may drive it.
    PullUp,
    /// Leaves it alone.
    Floating,
}

impl From<bool> for Drive {
    fn from(high: bool) -> Self {
        if high { Self::High } else { Self::Low }
    }
}

/// What the host does to all the lines, for [`Simulator::set_lines`](crate::Simulator::set_lines).
///
/// ```
/// use ks0108_sim::{Drive, Line, Lines};
///
/// let lines = Lines::FLOATING.with_data(0x3F).with(Line::Rs, false);
/// assert_eq!(lines.get(Line::D5), Drive::High);
/// assert_eq!(lines.with_data_released().get(Line::D5), Drive::Floating);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lines {
    pub(crate) driven: u16,
    /// A line that is high but not driven is pulled up.
    pub(crate) high: u16,
}

impl Lines {
    /// Nothing is driven, as at power-up.
    pub const FLOATING: Self = Self { driven: 0, high: 0 };

    /// Changes one line.
    #[must_use]
    pub fn with(self, line: Line, drive: impl Into<Drive>) -> Self {
        let (driven, high) = match drive.into() {
            Drive::Low => (!0, 0),
            Drive::High => (!0, !0),
            Drive::PullUp => (0, !0),
            Drive::Floating => (0, 0),
        };
        self.replace(line.mask(), driven, high)
    }

    /// Drives a byte on D0 to D7.
    #[must_use]
    pub const fn with_data(self, byte: u8) -> Self {
        self.replace(DATA, DATA, byte as u16)
    }

    /// Lets D0 to D7 float, ready for a read.
    #[must_use]
    pub const fn with_data_released(self) -> Self {
        self.replace(DATA, 0, 0)
    }

    /// What the host does to one line.
    pub const fn get(self, line: Line) -> Drive {
        match (self.driven & line.mask() != 0, self.high & line.mask() != 0) {
            (true, false) => Drive::Low,
            (true, true) => Drive::High,
            (false, true) => Drive::PullUp,
            (false, false) => Drive::Floating,
        }
    }

    pub(crate) const fn replace(self, set: u16, driven: u16, high: u16) -> Self {
        Self { driven: self.driven & !set | driven & set, high: self.high & !set | high & set }
    }

    pub(crate) const fn floating(self) -> u16 {
        !(self.driven | self.high)
    }
}

/// What can be written to a chip. With [`Lcd::read_status`](crate::Lcd::read_status) and
/// [`Lcd::read_data`](crate::Lcd::read_data), these are its seven instructions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Instruction {
    /// Shows or blanks the picture.
    SetPower(Power),
    /// Sets the column, 0 to 63: "Y" in the data sheets.
    SetColumn(u8),
    /// Sets the page, 0 to 7: "X" in the data sheets.
    SetPage(u8),
    /// Sets the RAM row that is shown on top, 0 to 63: "Z" in the data sheets.
    SetStartLine(u8),
    /// Stores eight pixels and moves one column on, from 63 round to 0.
    WriteData(u8),
}

/// Whether the glass shows the chips' RAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Power {
    /// Blank. RAM is kept, and can be written.
    Off,
    /// Showing.
    On,
}

/// A chip's status byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Status(pub(crate) u8);

impl Status {
    const BUSY: u8 = 0x80;
    const OFF: u8 = 0x20;
    const RESET: u8 = 0x10;

    /// Whether the chip is still working on the last instruction.
    pub const fn is_busy(self) -> bool {
        self.0 & Self::BUSY != 0
    }

    /// Whether the chip is in reset.
    pub const fn is_in_reset(self) -> bool {
        self.0 & Self::RESET != 0
    }

    /// Whether the chip shows its RAM.
    pub const fn power(self) -> Power {
        if self.0 & Self::OFF == 0 { Power::On } else { Power::Off }
    }

    #[inline]
    pub(crate) const fn is_ready(self) -> bool {
        self.0 & (Self::BUSY | Self::RESET) == 0
    }

    /// A chip reads 0 in every other bit; a floating bus need not.
    #[inline]
    pub(crate) const fn is_plausible(self) -> bool {
        self.0 & !(Self::BUSY | Self::OFF | Self::RESET) == 0
    }
}

/// A register of a chip that a command sets, and that the driver keeps track of.
#[derive(Clone, Copy)]
pub(crate) enum Setting {
    Column,
    Page,
    StartLine,
    Power,
}

impl Setting {
    /// The command that sets this register to 0.
    #[inline]
    pub const fn opcode(self) -> u8 {
        match self {
            Self::Column => 0x40,
            Self::Page => 0xB8,
            Self::StartLine => 0xC0,
            Self::Power => 0x3E,
        }
    }
}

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
    const IS_OFF: u8 = 0x20;
    const RESET: u8 = 0x10;

    /// Ready, and switched off.
    pub(crate) const OFF: Self = Self(Self::IS_OFF);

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
        if self.0 & Self::IS_OFF == 0 { Power::On } else { Power::Off }
    }

    #[inline]
    pub(crate) const fn is_ready(self) -> bool {
        self.0 & (Self::BUSY | Self::RESET) == 0
    }

    /// With the other bits cleared, which spares a port the work of gathering them.
    #[inline]
    pub(crate) const fn power_alone(self) -> Self {
        Self(self.0 & Self::IS_OFF)
    }

    /// A chip reads 0 in every other bit; a floating bus need not.
    #[inline]
    pub(crate) const fn is_plausible(self) -> bool {
        self.0 & !(Self::BUSY | Self::IS_OFF | Self::RESET) == 0
    }
}

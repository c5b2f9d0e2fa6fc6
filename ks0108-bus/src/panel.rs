use embedded_graphics_core::geometry::Size;

use crate::canvas::Area;
use crate::chip::{Chips, each_chip};
use crate::interface::Select;
use crate::orientation::Orientation;

/// How a module's `CHIPS` controllers are selected and arranged.
///
/// Start from a preset or from your own table, then add what is special about your module:
///
/// ```
/// use ks0108_bus::Panel;
///
/// const PANEL: Panel = Panel::ACTIVE_LOW_128X64.upside_down();
/// const WIDE: Panel<3> = Panel::decoded([0b01, 0b10, 0b11]);
/// ```
///
/// In a table, each chip has one entry, left to right, and bit 0 of an entry is the level of CS1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Panel<const CHIPS: usize = 2> {
    /// For each chip, the levels that select it alone.
    levels: [u8; CHIPS],
    /// The levels that select none, where there are such.
    pub(crate) idle: u8,
    /// Whether several chips can be selected at once.
    pub(crate) shares: bool,
    /// The chips that must be idle before any other is written.
    exclusive: Chips,
    pub(crate) orientation: Orientation,
    stacked: bool,
}

impl Panel<1> {
    /// 64x64, with CS1 active high or tied active.
    pub const SINGLE_64X64: Self = Self::one_line_each([0b1], 0);
}

impl Panel<2> {
    /// The usual 128x64: CS1 high for the left half, CS2 high for the right.
    pub const STANDARD_128X64: Self = Self::one_line_each([0b01, 0b10], 0);
    /// 128x64: CS1 low for the left half, CS2 low for the right.
    pub const ACTIVE_LOW_128X64: Self = Self::one_line_each([0b10, 0b01], 0b11);
    /// 128x64 with one line and an inverter: low for the left half.
    pub const ONE_LINE_128X64: Self = Self::decoded([0, 1]);
}

impl Panel<3> {
    /// 192x64 with three lines, active high.
    pub const ACTIVE_HIGH_192X64: Self = Self::one_line_each([0b001, 0b010, 0b100], 0);
    /// 192x64 with three lines, active low.
    pub const ACTIVE_LOW_192X64: Self = Self::one_line_each([0b110, 0b101, 0b011], 0b111);
    /// 192x64 with two lines: both low for the left third, CS1 high for the middle, CS2 high
    /// for the right.
    pub const DECODED_CS1_MIDDLE_192X64: Self = Self::decoded([0b00, 0b01, 0b10]);
    /// 192x64 with two lines: both low for the left third, CS2 high for the middle, CS1 high
    /// for the right.
    pub const DECODED_CS2_MIDDLE_192X64: Self = Self::decoded([0b00, 0b10, 0b01]);
}

impl Panel<4> {
    /// 256x64 with four lines, active high.
    pub const ACTIVE_HIGH_256X64: Self = Self::one_line_each([1, 2, 4, 8], 0);
    /// 256x64 with two lines: neither high, then CS1, both, and CS2.
    pub const DECODED_256X64: Self = Self::decoded([0b00, 0b01, 0b11, 0b10]);
    /// 128x128, selected like [`Self::ACTIVE_HIGH_256X64`].
    pub const ACTIVE_HIGH_128X128: Self = Self::ACTIVE_HIGH_256X64.stacked();
    /// 128x128, selected like [`Self::DECODED_256X64`].
    pub const DECODED_128X128: Self = Self::DECODED_256X64.stacked();

    /// The third and fourth chips lie below the first two, which makes 128x128.
    #[must_use]
    pub const fn stacked(mut self) -> Self {
        self.stacked = true;
        self
    }
}

impl<const CHIPS: usize> Panel<CHIPS> {
    /// A panel on which each chip has a select line of its own, so that several can be written at
    /// once. `idle` gives the levels that select none.
    pub const fn one_line_each(levels: [u8; CHIPS], idle: u8) -> Self {
        const { assert!(CHIPS >= 1 && CHIPS <= 4, "a panel has 1 to 4 chips") };
        Self {
            levels,
            idle,
            shares: true,
            exclusive: Chips::NONE,
            orientation: Orientation::UPRIGHT,
            stacked: false,
        }
    }

    /// A panel whose select lines go through a decoder or an inverter, so that one chip is
    /// written at a time.
    pub const fn decoded(levels: [u8; CHIPS]) -> Self {
        Self { shares: false, ..Self::one_line_each(levels, 0) }
    }

    /// The chips come in the opposite order: CS1 drives the right half.
    #[must_use]
    pub const fn swapped_halves(mut self) -> Self {
        self.levels.reverse();
        self
    }

    /// Each chip counts its columns from the right, as its ADC pin can make it.
    #[must_use]
    pub const fn reversed_columns(mut self) -> Self {
        self.orientation = self.orientation.mirrored();
        self
    }

    /// The module is mounted turned by 180°.
    #[must_use]
    pub const fn upside_down(mut self) -> Self {
        self.orientation = self.orientation.flipped();
        self.swapped_halves().reversed_columns()
    }

    /// Never selects several chips, nor writes to one while another is busy. This halves the
    /// speed, for a module that shows stray pixels otherwise.
    #[must_use]
    pub const fn one_chip_at_a_time(mut self) -> Self {
        self.shares = false;
        self.exclusive = Chips::all(CHIPS);
        self
    }

    /// The size in pixels.
    pub const fn size(&self) -> Size {
        let area = self.area();
        Size::new(area.right as u32, area.bottom as u32)
    }

    /// Whether one chip may be written while another is busy.
    #[inline]
    pub(crate) const fn overlaps(&self) -> bool {
        self.exclusive.0 == 0
    }

    /// Constant for all but four chips, so that other panels carry no code for it.
    #[inline]
    pub(crate) const fn is_stacked(&self) -> bool {
        CHIPS == 4 && self.stacked
    }

    #[inline]
    pub(crate) const fn area(&self) -> Area {
        Area { left: 0, top: 0, ..self.tile(CHIPS - 1) }
    }

    /// The part of the screen that a chip drives.
    #[inline]
    pub(crate) const fn tile(&self, chip: usize) -> Area {
        let (across, down) = if self.is_stacked() { (chip % 2, chip / 2) } else { (chip, 0) };
        let (left, top) = (64 * across as i16, 64 * down as i16);
        Area { left, top, right: left + 64, bottom: top + 64 }
    }

    /// Selects one chip.
    #[inline]
    pub(crate) const fn select(&self, chip: usize) -> Select {
        Select::new(self.levels[chip % CHIPS], Chips::only(chip))
    }

    /// Selects one chip for writing.
    #[inline]
    pub(crate) const fn select_to_write(&self, chip: usize) -> Select {
        Select::new(self.levels[chip % CHIPS], Chips(Chips::only(chip).0 | self.exclusive.0))
    }

    /// Selects several chips, on a panel that `shares`, or else one.
    #[inline]
    pub(crate) fn select_all(&self, chips: Chips) -> Select {
        let mut levels = self.idle;
        each_chip!(|chip| if chips.has(chip) {
            levels ^= self.levels[chip] ^ self.idle;
        });
        Select::new(levels, Chips(chips.0 | self.exclusive.0))
    }

    /// Takes from `chips` as many as one strobe can serve: all of them, or the first.
    #[inline]
    pub(crate) const fn take_group(&self, chips: &mut Chips) -> Chips {
        let later = if self.shares { Chips::NONE } else { chips.rest() };
        Chips(core::mem::replace(chips, later).0 ^ later.0)
    }

    /// Whether its table needs no more than `count` select lines.
    #[inline]
    pub(crate) const fn fits_lines(&self, count: u8) -> bool {
        let mut used = self.idle;
        each_chip!(|chip| used |= self.levels[chip]);
        used.unbounded_shr(count as u32) == 0
    }
}

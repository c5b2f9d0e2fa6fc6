use super::{Area, Mode};
use crate::chip::Chips;
use crate::interface::Select;

/// The visible part of an area in one page, as it is filled from left to right.
#[doc(hidden)]
pub struct Row {
    /// Where the next run starts, and the columns from there on.
    pub(crate) x: u8,
    pub(crate) y: u8,
    pub(crate) room: u16,
    /// The columns to drop before the first that shows.
    pub(crate) hidden: u16,
    /// What a column with no ink becomes, and the pixels that ink changes in that.
    blank: u8,
    inked: u8,
    /// The columns that are left of the run at hand, and its chip.
    pub(crate) run: u8,
    pub(crate) to: Select,
}

impl Row {
    /// A row with no columns.
    pub(crate) const FULL: Self = Self {
        x: 0,
        y: 0,
        room: 0,
        hidden: 0,
        blank: 0,
        inked: 0,
        run: 0,
        to: Select { levels: 0, chips: Chips::NONE },
    };

    /// The page that starts at row `y` of the `screen`.
    #[inline]
    pub(crate) fn new(area: &Area, y: i16, mode: Mode, screen: Area) -> Self {
        let (left, right) = (area.left.max(0), area.right.min(screen.right));
        let rows = if (0..screen.bottom).contains(&y) { area.rows_from(y) } else { 0 };
        Self {
            x: left as u8,
            y: y as u8,
            room: if left < right && rows != 0 { (right - left) as u16 } else { 0 },
            hidden: (left - area.left) as u16,
            blank: if mode == Mode::Inverted { rows } else { 0 },
            inked: if mode == Mode::Erase { 0 } else { rows },
            ..Self::FULL
        }
    }

    /// Has it begin that many `columns` further left, which are dropped.
    #[inline]
    pub fn hide(&mut self, columns: u16) {
        self.hidden += columns;
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        u16::from(self.run) | self.room == 0
    }

    #[inline]
    pub(crate) fn byte(&self, ink: u8) -> u8 {
        ink & self.inked ^ self.blank
    }

    /// Takes on a run, and counts its first column as sent.
    #[inline]
    pub(crate) fn take_run(&mut self, longest: u8) {
        let len = self.room.min(longest.into()) as u8;
        (self.x, self.room) = (self.x.wrapping_add(len), self.room - u16::from(len));
        self.run = len.wrapping_sub(1);
    }
}

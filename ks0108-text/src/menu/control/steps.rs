use core::ops::RangeInclusive;

use crate::menu::key::Direction;

/// How keys move a number through its range, which may run either way.
#[derive(Clone, Copy, Debug)]
pub struct Steps {
    start: i32,
    end: i32,
    size: u32,
    /// Where a step out of the range leads, if not to its edge.
    round: Option<fn(&Self, Direction) -> i32>,
}

impl Steps {
    pub const fn new(range: &RangeInclusive<i32>) -> Self {
        Self { start: *range.start(), end: *range.end(), size: 1, round: None }
    }

    pub const fn set_size(&mut self, size: u32) {
        self.size = if size == 0 { 1 } else { size };
    }

    pub const fn go_round(&mut self) {
        self.round = Some(Self::other_end);
    }

    #[inline(never)]
    pub fn nearest(&self, value: i32) -> i32 {
        value.max(self.start.min(self.end)).min(self.start.max(self.end))
    }

    #[inline(never)]
    pub fn moved(&self, value: i32, direction: Direction) -> i32 {
        let moved = if (direction == Direction::Up) == (self.start <= self.end) {
            value.saturating_add_unsigned(self.size)
        } else {
            value.saturating_sub_unsigned(self.size)
        };
        let nearest = self.nearest(moved);
        match self.round {
            Some(round) if nearest != moved || moved == value => round(self, direction),
            _ => nearest,
        }
    }

    /// Keeps to whole steps from the start, so that minutes in fives go from 0 to 55.
    fn other_end(&self, direction: Direction) -> i32 {
        let spare = self.start.abs_diff(self.end).checked_rem(self.size).unwrap_or(0);
        match direction {
            Direction::Up => self.start,
            Direction::Down if self.start <= self.end => self.end.wrapping_sub_unsigned(spare),
            Direction::Down => self.end.wrapping_add_unsigned(spare),
        }
    }
}

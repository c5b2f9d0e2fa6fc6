use core::ops::RangeInclusive;

use crate::menu::key::{Key, Stroke, Way};

/// A [`Stroke`] as controls take it.
#[derive(Clone, Copy)]
pub struct Keystroke {
    pub key: Key,
    boost: u8,
    /// Only a stroke names the code that boosts, so a program with plain keys does not link it.
    step_size: fn(&Stepping, u8) -> u32,
}

impl Keystroke {
    pub fn plain(key: Key) -> Self {
        Self { key, boost: 0, step_size: |steps, _| steps.size }
    }

    pub fn boosted(Stroke { key, boost }: Stroke) -> Self {
        Self { key, boost, step_size: Stepping::boosted_size }
    }
}

/// How keys move a number through its range, which may run either way.
#[derive(Clone, Copy, Debug)]
pub struct Stepping {
    lowest: i32,
    highest: i32,
    /// Whether the range starts at its highest.
    is_reversed: bool,
    size: u32,
    /// Where a step back from the start leads, in a range that goes round.
    last_step: Option<fn(&Self) -> i32>,
}

impl Stepping {
    pub const fn new(range: &RangeInclusive<i32>) -> Self {
        let (start, end) = (*range.start(), *range.end());
        let (lowest, highest) = if start <= end { (start, end) } else { (end, start) };
        Self { lowest, highest, is_reversed: start > end, size: 1, last_step: None }
    }

    /// Steps of one that go round. Unlike [`go_round`](Self::go_round), it links no division.
    pub const fn cycle(lowest: i32, highest: i32) -> Self {
        Self {
            lowest,
            highest,
            is_reversed: false,
            size: 1,
            last_step: Some(|steps| steps.highest),
        }
    }

    pub const fn set_size(&mut self, size: u32) {
        self.size = if size == 0 { 1 } else { size };
    }

    pub const fn go_round(&mut self) {
        self.last_step = Some(Self::last_whole_step);
    }

    /// Differs between most ranges.
    pub const fn digest(&self) -> i32 {
        self.lowest.rotate_left(8) ^ self.highest.rotate_left(16)
    }

    pub fn nearest(&self, value: i32) -> i32 {
        value.max(self.lowest).min(self.highest)
    }

    /// Ten times as large for each `boost` that leaves ten steps in the range.
    fn boosted_size(&self, boost: u8) -> u32 {
        let (mut size, span) = (self.size, self.highest.wrapping_sub(self.lowest).cast_unsigned());
        for _ in 0..boost {
            if size <= u32::MAX / 100 && size * 100 <= span {
                size *= 10;
            }
        }
        size
    }

    pub fn moved(&self, value: i32, way: Way, stroke: Keystroke) -> i32 {
        let size = (stroke.step_size)(self, stroke.boost);
        // With its sign bit flipped, and all bits for a step down, a number only has to be added to.
        let flip = if (way == Way::Forward) != self.is_reversed { i32::MIN } else { i32::MAX };
        let moved = ((value ^ flip) as u32).saturating_add(size) as i32 ^ flip;
        let nearest = self.nearest(moved);
        match self.last_step {
            Some(last_step) if nearest != moved || moved == value => match way {
                Way::Forward if self.is_reversed => self.highest,
                Way::Forward => self.lowest,
                Way::Backward => last_step(self),
            },
            _ => nearest,
        }
    }

    /// Keeps to whole steps from the start, so that minutes in fives go from 0 to 55.
    fn last_whole_step(&self) -> i32 {
        let spare = self
            .highest
            .wrapping_sub(self.lowest)
            .cast_unsigned()
            .checked_rem(self.size)
            .unwrap_or(0);
        if self.is_reversed {
            self.lowest.wrapping_add_unsigned(spare)
        } else {
            self.highest.wrapping_sub_unsigned(spare)
        }
    }
}

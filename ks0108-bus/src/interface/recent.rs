//! Tells how busy a chip may be from the order of the strobes alone, with no clock.

use core::mem::replace;

use crate::chip::Chips;

/// When a strobe's chips were last written.
#[derive(Clone, Copy)]
pub enum Written {
    /// They are idle.
    LongAgo,
    /// Two or more strobes ago: wait for the busy time less two strobes.
    Earlier,
    /// By the strobe before: wait for the busy time less one strobe.
    Last,
}

/// The chips that may still be busy.
#[derive(Debug)]
pub(super) struct Recent {
    last: Chips,
    earlier: Chips,
}

impl Recent {
    pub const NONE: Self = Self { last: Chips::NONE, earlier: Chips::NONE };
    pub const ALL: Self = Self { last: Chips::all(4), earlier: Chips::NONE };

    /// Takes note of a strobe. The caller must then wait as the result says. After either wait and
    /// the strobe itself, all other chips are idle in time for the next strobe.
    #[inline]
    pub fn note(&mut self, chips: Chips) -> Written {
        let (last, earlier) =
            (replace(&mut self.last, chips), replace(&mut self.earlier, Chips::NONE));
        if chips.meets(last) {
            Written::Last
        } else if chips.meets(earlier) {
            Written::Earlier
        } else {
            self.earlier = Chips(earlier.0 | last.0);
            Written::LongAgo
        }
    }
}

//! Cutting the traffic into the frames of an animation.

use std::time::Duration;

use crate::{
    Address, Recorder, Screen,
    timing::{Nanos, duration},
};

/// When there are this many, every second one goes, so that memory is bounded.
const MOST_FRAMES: usize = 512;

/// A bus that rests this long has finished a frame.
const PAUSE: Nanos = 15_000_000;

/// A frame shows for as long as it did on the glass, within what an eye can follow.
const SHORTEST: Duration = Duration::from_millis(50);
const LONGEST: Duration = Duration::from_secs(2);

#[derive(Default)]
pub(super) struct Frames {
    kept: Vec<(Nanos, Screen)>,
    count: u64,
    /// One frame in two to the power of this is kept.
    thinning: u32,
    last_write: Option<Nanos>,
    /// For each chip and page, the columns that the frame under way has written.
    written: [[u64; 8]; 4],
}

impl Frames {
    /// A frame ends with a pause, or before one of its bytes is written again.
    pub fn before_write(
        &mut self,
        time: Nanos,
        addresses: impl Iterator<Item = Address> + Clone,
        screen: impl FnOnce() -> Screen,
    ) {
        let place = |at: Address| (at.chip, usize::from(at.page), 1u64 << at.column);
        let mut places = addresses.clone().map(place);
        let overwrites = places.any(|(chip, page, bit)| self.written[chip][page] & bit != 0);
        if let Some(last) = self.last_write.replace(time)
            && (overwrites || time - last >= PAUSE)
        {
            self.cut(last, screen);
        }
        addresses.map(place).for_each(|(chip, page, bit)| self.written[chip][page] |= bit);
    }

    fn cut(&mut self, time: Nanos, screen: impl FnOnce() -> Screen) {
        self.written = Default::default();
        if self.count.trailing_zeros() >= self.thinning {
            self.kept.push((time, screen()));
        }
        self.count += 1;
        if self.kept.len() == MOST_FRAMES {
            self.kept = self.kept.drain(..).step_by(2).collect();
            self.thinning += 1;
        }
    }

    /// One frame in so many is kept.
    pub fn stride(&self) -> u64 {
        1 << self.thinning
    }

    pub fn finish(self, last: Screen) -> Recorder {
        let ends = self.kept.iter().skip(1).map(|(time, _)| *time).chain(self.last_write);
        let mut recorder = Recorder::new();
        for ((start, screen), end) in self.kept.iter().zip(ends) {
            recorder.push(screen.clone(), duration(end - start).clamp(SHORTEST, LONGEST));
        }
        recorder.push(last, LONGEST);
        recorder
    }
}

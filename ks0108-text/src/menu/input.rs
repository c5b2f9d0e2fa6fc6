//! From a knob and held buttons to keys. Times are milliseconds of any clock, which may wrap.

use super::key::{Key, Stroke};

/// Quick detents or repeats for each tenfold growth of a step.
const STROKES_PER_BOOST: u8 = 8;

/// Turns a rotary encoder's counts and pushes into [`Stroke`]s.
///
/// A number's step grows tenfold with every eight detents that come within 50 ms of each other. It
/// keeps its size while they come within 150 ms, and is back to one after a pause or a reversal.
///
/// ```
/// use ks0108_text::menu::{Encoder, Key};
///
/// let mut knob = Encoder::new(4);
/// assert!(knob.turn(9, 1_000).map(|stroke| stroke.key).eq([Key::Clockwise; 2]));
/// assert_eq!(knob.button(true, 2_000), None);
/// assert_eq!(knob.button(false, 2_100), Some(Key::Select.into()));
/// ```
#[derive(Clone, Debug)]
pub struct Encoder {
    counts_per_detent: u8,
    /// The counts that have not yet made a detent.
    counts: i32,
    last_key: Option<Key>,
    last_detent_ms: u32,
    quick_detents: u8,
    push: Push,
}

#[derive(Clone, Copy, Debug)]
enum Push {
    Released,
    Since(u32),
    /// It has given its key, and the button is still down.
    Spent,
}

impl Encoder {
    const QUICK_MS: u32 = 50;
    const PAUSE_MS: u32 = 150;
    const BOUNCE_MS: u32 = 20;
    const LONG_PUSH_MS: u32 = 600;

    /// For a knob that counts `counts_per_detent` from one click to the next: often 4 from a
    /// timer's quadrature mode, and 1 from a driver that reports clicks. 0 counts as 1.
    pub const fn new(counts_per_detent: u8) -> Self {
        Self {
            counts_per_detent: if counts_per_detent == 0 { 1 } else { counts_per_detent },
            counts: 0,
            last_key: None,
            last_detent_ms: 0,
            quick_detents: 0,
            push: Push::Released,
        }
    }

    /// Takes the counts since the last call, of which clockwise ones are positive, and gives a
    /// stroke for each whole detent.
    pub fn turn(&mut self, counts: i16, now_ms: u32) -> impl Iterator<Item = Stroke> + use<'_> {
        self.counts = self.counts.saturating_add(counts.into());
        core::iter::from_fn(move || self.next_detent(now_ms))
    }

    /// Takes the state of the button, at every poll. A push gives [`Key::Select`] when it ends, or
    /// [`Key::Back`] once it has lasted 600 ms. One of less than 20 ms is the contact's bounce.
    pub fn button(&mut self, is_down: bool, now_ms: u32) -> Option<Stroke> {
        let held_ms = match self.push {
            Push::Since(start) => now_ms.wrapping_sub(start),
            Push::Released | Push::Spent => 0,
        };
        let (push, key) = match self.push {
            _ if !is_down => (Push::Released, (held_ms >= Self::BOUNCE_MS).then_some(Key::Select)),
            Push::Released => (Push::Since(now_ms), None),
            _ if held_ms >= Self::LONG_PUSH_MS => (Push::Spent, Some(Key::Back)),
            push => (push, None),
        };
        self.push = push;
        key.map(Stroke::from)
    }

    fn next_detent(&mut self, now_ms: u32) -> Option<Stroke> {
        let detent = i32::from(self.counts_per_detent);
        let (key, counts) = match self.counts {
            counts if counts >= detent => (Key::Clockwise, counts - detent),
            counts if counts <= -detent => (Key::Anticlockwise, counts + detent),
            _ => return None,
        };
        let gap_ms = now_ms.wrapping_sub(self.last_detent_ms);
        if self.last_key != Some(key) || gap_ms > Self::PAUSE_MS {
            self.quick_detents = 0;
        } else if gap_ms <= Self::QUICK_MS {
            self.quick_detents = self.quick_detents.saturating_add(1);
        }
        (self.counts, self.last_key, self.last_detent_ms) = (counts, Some(key), now_ms);
        Some(Stroke { key, boost: self.quick_detents / STROKES_PER_BOOST })
    }
}

/// Turns buttons that are held into [`Stroke`]s.
///
/// A key gives one at once. After 400 ms, any but select and back repeats every 100 ms, and a
/// number's step grows tenfold with every eight repeats.
#[derive(Clone, Debug, Default)]
pub struct KeyRepeat {
    held: Option<Key>,
    last_stroke_ms: u32,
    repeats: u8,
}

impl KeyRepeat {
    const FIRST_MS: u32 = 400;
    const NEXT_MS: u32 = 100;

    /// With no key down.
    pub const fn new() -> Self {
        Self { held: None, last_stroke_ms: 0, repeats: 0 }
    }

    /// Takes the key that is down now, if any, at every poll. It must be free of bounce, as it is
    /// when polls are 20 ms apart.
    pub fn poll(&mut self, held: Option<Key>, now_ms: u32) -> Option<Stroke> {
        let is_new = core::mem::replace(&mut self.held, held) != held;
        let key = held?;
        let wait_ms = if self.repeats == 0 { Self::FIRST_MS } else { Self::NEXT_MS };
        let is_due = now_ms.wrapping_sub(self.last_stroke_ms) >= wait_ms;
        self.repeats = match key {
            _ if is_new => 0,
            Key::Select | Key::Back => return None,
            _ if is_due => self.repeats.saturating_add(1),
            _ => return None,
        };
        self.last_stroke_ms = now_ms;
        Some(Stroke { key, boost: self.repeats / STROKES_PER_BOOST })
    }
}

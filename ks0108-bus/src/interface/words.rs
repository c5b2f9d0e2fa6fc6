//! Strobes as words, one for each slot of time, for hardware that plays a buffer.

use core::time::Duration;

use super::timing::{longer, nanoseconds};
use super::{Control, Direction, Register, Select, Timing};
use crate::chip::Chips;

/// Hardware that plays words at a steady rate: a PIO, a timer with DMA, or a timer's interrupt.
///
/// In each [`SLOT`](Self::SLOT) it puts a word's lines on the pins with E low. If the word has E
/// set, it raises E at [`Words::RISE`] or later, and lowers it after the high time. A word without
/// E is a rest. Gaps between words do no harm. R/W is tied low, and RST high.
///
/// A rest also selects no chip, so hardware may pulse E in every slot, unless the panel's selects
/// are [decoded](crate::Panel::decoded).
///
/// ```
/// use core::time::Duration;
/// use ks0108_bus::interface::{Control, Sequencer, Words};
/// use ks0108_bus::{Display, FullScreen, Panel, Surface};
/// # fn play(_: &[u16]) {}
///
/// /// D0 to D7 on bits 0 to 7, then RS, E, CS1 and CS2.
/// struct Dma;
///
/// impl Sequencer for Dma {
///     type Word = u16;
///     const SLOT: Duration = Duration::from_micros(6);
///
///     fn word(&self, data: u8, lines: Control) -> u16 {
///         u16::from(data) | u16::from(lines.rs() | lines.e() << 1 | lines.selects() << 2) << 8
///     }
/// }
///
/// let mut display = Display::new(Words::new(Dma), Panel::STANDARD_128X64);
/// display.outline(FullScreen);
/// let mut buffer = [0; 128];
/// while let words @ [_, ..] = display.next_words(&mut buffer) {
///     play(words);
/// }
/// ```
///
/// A slot that cannot hold a strobe fails the build:
///
/// ```compile_fail,E0080
/// # use core::time::Duration;
/// # use ks0108_bus::interface::{Control, Sequencer, Words};
/// struct Hasty;
///
/// impl Sequencer for Hasty {
///     type Word = u8;
///     const SLOT: Duration = Duration::from_nanos(900);
///     # fn word(&self, data: u8, _: Control) -> u8 { data }
/// }
///
/// let words = Words::new(Hasty);
/// ```
pub trait Sequencer {
    /// What the hardware plays.
    type Word: Copy;

    /// The least time from one word to the next. Half the busy time keeps two chips at work with
    /// the fewest words.
    const SLOT: Duration;

    /// The module's timing.
    const TIMING: Timing = Timing::KS0108B;

    /// The word for these levels of D0 to D7 and the control lines.
    fn word(&self, data: u8, lines: Control) -> Self::Word;
}

/// The interface of a [`Display`](crate::Display) that is sent by a [`Sequencer`]. It touches no
/// pin: [`Display::next_words`](crate::Display::next_words) fills a buffer for you to play.
#[derive(Debug)]
pub struct Words<S> {
    sequencer: S,
    /// The chips that may be busy, and the rests after which they are not.
    busy: Chips,
    owed: u32,
}

impl<S: Sequencer> Words<S> {
    /// The earliest time in a slot at which E may rise.
    pub const RISE: Duration = Duration::from_nanos(S::TIMING.setup_ns as u64);
    /// The earliest time in a slot at which E may fall, if it rose at [`RISE`](Self::RISE).
    pub const FALL: Duration =
        Self::RISE.saturating_add(Duration::from_nanos(S::TIMING.high_ns as u64));

    const SLOT_NS: u32 = longer(nanoseconds(S::SLOT), 1);
    /// From one write to a chip to the next.
    pub(crate) const BUSY_SLOTS: u32 = longer(S::TIMING.busy_ns.div_ceil(Self::SLOT_NS), 1);

    /// Words for `sequencer`. The build fails if its slot is too short for a strobe.
    pub const fn new(sequencer: S) -> Self {
        const {
            let Timing { setup_ns, hold_ns, high_ns, .. } = S::TIMING;
            let low_ns = longer(S::TIMING.rest_ns(), setup_ns.saturating_add(hold_ns));
            assert!(
                Self::SLOT_NS >= high_ns.saturating_add(low_ns),
                "the sequencer's SLOT is shorter than a strobe of its TIMING"
            );
        }
        Self { sequencer, busy: Chips::NONE, owed: 0 }
    }

    /// Gives the sequencer back.
    pub fn release(self) -> S {
        self.sequencer
    }

    /// Has the next words rest while the module starts.
    pub(crate) fn wait_for_startup(&mut self) {
        let slots =
            const { longer(S::TIMING.startup_ns.div_ceil(Self::SLOT_NS), Self::BUSY_SLOTS) };
        (self.busy, self.owed) = (Chips::all(4), slots);
    }

    /// Whether the rests for the module's start have all been written.
    pub(crate) const fn has_started(&self) -> bool {
        self.owed < Self::BUSY_SLOTS
    }

    /// Has the next words rest, since it is not known which word was played last.
    pub(crate) fn wait_for_all(&mut self) {
        (self.busy, self.owed) = (Chips::all(4), Self::BUSY_SLOTS - 1);
    }

    /// Claims the slots for up to `rounds` rounds of `width` strobes to `chips`, from the start of
    /// `room`, and fills those that are rests. `idle` is the levels that select no chip.
    #[inline]
    pub(crate) fn claim<'a>(
        &mut self,
        chips: Chips,
        (rounds, width): (u8, usize),
        idle: u8,
        room: &mut &'a mut [S::Word],
    ) -> Option<Rounds<'a, S::Word>> {
        let nobody = Select::new(idle, Chips::NONE);
        let rest =
            self.sequencer.word(0, Control::new(nobody, Register::Command, Direction::Output));
        if chips.meets(self.busy) {
            while self.owed > 0 {
                *room.split_off_first_mut()? = rest;
                self.owed -= 1;
            }
            self.busy = Chips::NONE;
        }
        // The rests after the last round are only owed, since the next strobe may not need them.
        let period = width.max(Self::BUSY_SLOTS.try_into().unwrap_or(usize::MAX));
        let later = (room.len().checked_sub(width)? / period).min(rounds.wrapping_sub(1).into());
        let words = room.split_off_mut(..later * period + width)?;
        if period > width && later > 0 {
            words.fill(rest);
        }
        (self.busy.0, self.owed) = (self.busy.0 | chips.0, Self::BUSY_SLOTS - 1);
        Some(Rounds { words, period, rounds: later as u8 + 1 })
    }

    #[inline]
    pub(crate) fn put_command(&self, slots: &mut Rounds<'_, S::Word>, to: Select, byte: u8) {
        let lines = Control::new(to, Register::Command, Direction::Output).with_e(true);
        slots.words.iter_mut().for_each(|word| *word = self.sequencer.word(byte, lines));
    }

    /// Writes one chip's strobes, or shared ones, into the first free place of each round.
    #[inline]
    pub(crate) fn put_data(&self, slots: &mut Rounds<'_, S::Word>, to: Select, bytes: &[u8]) {
        let lines = move || Control::new(to, Register::Data, Direction::Output).with_e(true);
        spread(slots.words, slots.period, bytes, move |byte| self.sequencer.word(byte, lines()));
        slots.words.split_off_first_mut();
    }
}

/// Part of a buffer, in which a round of strobes starts every `period` words.
pub(crate) struct Rounds<'a, W> {
    words: &'a mut [W],
    period: usize,
    pub rounds: u8,
}

/// Puts a word for each byte into every `period`-th place, until the places run out.
#[inline(never)] // The loop needs all the registers.
fn spread<W>(words: &mut [W], period: usize, bytes: &[u8], word: impl Fn(u8) -> W) {
    let mut at = 0_usize;
    for byte in bytes {
        let Some(place) = words.get_mut(at) else { return };
        *place = word(*byte);
        at = at.wrapping_add(period);
    }
}

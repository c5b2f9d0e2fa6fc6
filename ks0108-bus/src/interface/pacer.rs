use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;

use super::pause::RESET_PULSE_US;
use super::recent::{Recent, Written};
use super::timing::longer;
use super::{Select, Timing};
use crate::chip::Chips;
use crate::cpu::delay::{MOMENT_NS, moment};

/// Times the strobes of an [`Interface`](super::Interface) that has a delay but no clock.
///
/// It knows which chips may still be busy, and counts the time spent on one chip towards the
/// others. Time that passes outside its own delays is not counted, so it never waits too little.
/// It waits in whole microseconds, and never calls `delay_ns`.
#[derive(Debug)]
pub struct Pacer<D> {
    pub(super) delay: D,
    pub(super) waits: StrobeTicks,
    pub(super) recent: Recent,
    pub(super) has_started: bool,
    pub(super) startup_ms: u16,
}

/// The waits of a strobe, in ticks. A small CPU handles bytes several times faster than words.
#[derive(Clone, Copy, Debug)]
pub(super) struct StrobeTicks {
    /// A tick is `1 << shift` µs: one, unless a wait would be more than 127.
    shift: u8,
    /// From the end of the hold time to the rise of E, for each kind of [`Written`].
    before_rise: [u8; 3],
    pub high: u8,
    /// Zero if the CPU takes that long anyway.
    pub hold: u8,
}

impl StrobeTicks {
    const fn of(timing: Timing) -> Self {
        let Timing { high_ns, setup_ns, hold_ns, busy_ns, .. } = timing;
        let rest_ns = timing.whole_microseconds().rest_ns();
        let longest = longer(longer(longer(high_ns, setup_ns), longer(hold_ns, busy_ns)), rest_ns);
        let shift = (longest / 127_000 * 2 + 1).ilog2();
        let tick = 1_000 << shift;

        let hold = if hold_ns > MOMENT_NS { hold_ns.div_ceil(tick) } else { 0 };
        let high = longer(high_ns.div_ceil(tick), 1);
        let idle = longer(rest_ns.div_ceil(tick).saturating_sub(hold), setup_ns.div_ceil(tick));
        // A chip takes a byte when E falls, so E may rise while it is still busy.
        let last = busy_ns.div_ceil(tick).saturating_sub(hold + high);
        let earlier = last.saturating_sub(hold + idle + high);
        Self {
            shift: shift as u8,
            before_rise: [idle as u8, longer(earlier, idle) as u8, longer(last, idle) as u8],
            high: high as u8,
            hold: hold as u8,
        }
    }

    #[inline]
    pub const fn before_rise(&self, written: Written) -> u8 {
        self.before_rise[written as usize]
    }

    #[inline]
    pub const fn microseconds(&self, ticks: u8) -> u32 {
        (ticks as u32).wrapping_shl(self.shift as u32)
    }
}

/// Whether the hold time of the last strobe has been waited.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Hold {
    Over,
    Owed,
}

impl<D> Pacer<D> {
    /// A pacer that keeps to `timing`.
    #[inline]
    pub const fn new(delay: D, timing: Timing) -> Self {
        let (waits, startup_ms) = (StrobeTicks::of(timing), timing.startup_ms());
        Self { delay, waits, recent: Recent::NONE, startup_ms, has_started: false }
    }

    /// Gives the delay back.
    pub fn release(self) -> D {
        self.delay
    }

    #[inline]
    pub(super) const fn set_timing(&mut self, timing: Timing) {
        (self.waits, self.startup_ms) = (StrobeTicks::of(timing), timing.startup_ms());
    }
}

impl<D: DelayNs> Pacer<D> {
    /// Waits until the chips are idle, then pulses E through `set_e`. All other lines must have
    /// their levels already. The first strobe also waits for the module to start.
    pub fn strobe<E>(
        &mut self,
        to: Select,
        mut set_e: impl FnMut(PinState) -> Result<(), E>,
    ) -> Result<(), E> {
        if !self.has_started {
            self.wait_for_startup();
        }
        self.before_rise(to.chips(), Hold::Over);
        let risen = set_e(PinState::High);
        self.before_fall();
        risen?;
        set_e(PinState::Low)?;
        self.hold();
        Ok(())
    }

    /// Waits for [`Timing::startup`]. Call it in [`Interface::reset`](super::Interface::reset), so
    /// that a module whose supply has been switched gets its time again.
    pub fn wait_for_startup(&mut self) {
        self.has_started = true;
        if self.startup_ms > 0 {
            self.delay.delay_ms(self.startup_ms.into());
        }
    }

    /// Ends a strobe that an error, or another user of the lines, may have left half done.
    #[inline(never)] // It runs once an operation, and would crowd the strobe's registers.
    pub(super) fn recover<E>(&mut self, lower_e: impl FnOnce() -> Result<(), E>) -> Result<(), E> {
        self.before_fall();
        self.recent = Recent::ALL;
        lower_e()?;
        self.hold();
        Ok(())
    }

    /// Ends a reset, once the module has had its time to start.
    pub(super) fn end_reset<E>(
        &mut self,
        raise_reset: impl FnOnce() -> Result<(), E>,
    ) -> Result<(), E> {
        self.delay.delay_us(RESET_PULSE_US);
        (self.has_started, self.recent) = (true, Recent::ALL);
        raise_reset()?;
        self.hold();
        Ok(())
    }

    /// Waits until `chips` are idle, and counts them as busy. So either `before_fall` or `recover`
    /// must follow.
    #[inline]
    pub(super) fn before_rise(&mut self, chips: Chips, hold: Hold) {
        let owed = if hold == Hold::Owed { self.waits.hold } else { 0 };
        let ticks = self.waits.before_rise(self.recent.note(chips));
        self.wait(ticks.wrapping_add(owed));
    }

    #[inline]
    pub(super) fn before_fall(&mut self) {
        self.wait(self.waits.high);
    }

    #[inline]
    pub(super) fn hold(&mut self) {
        match self.waits.hold {
            0 => moment(),
            ticks => self.wait(ticks),
        }
    }

    #[inline]
    fn wait(&mut self, ticks: u8) {
        if self.waits.shift == 0 {
            self.delay.delay_us(ticks.into())
        } else {
            self.wait_long(ticks)
        }
    }

    #[cold]
    #[inline(never)] // Few timings need it.
    fn wait_long(&mut self, ticks: u8) {
        self.delay.delay_us(self.waits.microseconds(ticks));
    }
}

#[cfg(feature = "async")]
impl<D: embedded_hal_async::delay::DelayNs> Pacer<D> {
    pub(super) async fn sleep(&mut self, ticks: u8) {
        if ticks > 0 {
            self.delay.delay_us(self.waits.microseconds(ticks)).await;
        }
    }
}

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;

use super::pause::RESET_PULSE_US;
use super::timing::longer;
use super::{Select, Timing};
use crate::chip::Chips;
use crate::loops::each_index;

/// An interface serves any panel.
const CHIPS: usize = 4;

/// Times the strobes of an [`Interface`](super::Interface) that has a delay but no clock.
///
/// It knows how long each chip may still be busy, and counts the time spent on one chip towards
/// the others. Time that passes outside its own delays is not counted, so it never waits too
/// little. It waits in whole microseconds, and never calls `delay_ns`.
#[derive(Debug)]
pub struct Pacer<D> {
    delay: D,
    ticks: Ticks,
    /// The ticks that it has waited so far.
    now: u8,
    written: Stamps,
    startup_ms: u16,
    has_started: bool,
}

/// A [`Timing`] in bytes, which any CPU adds and compares in a cycle.
#[derive(Clone, Copy, Debug)]
struct Ticks {
    /// A tick is `1 << shift` µs: one, unless a time is longer than 127.
    shift: u8,
    before_rise: u8,
    high: u8,
    hold: u8,
    /// From a fall of E to the next rise for the same chip. It is `before_rise` at the least.
    busy: u8,
}

impl Ticks {
    const fn of(timing: Timing) -> Self {
        let whole = timing.whole_microseconds();
        let before_rise = longer(longer(whole.rest_ns(), whole.setup_ns), whole.hold_ns);
        // A chip takes a byte when E falls, so E may rise while it is still busy.
        let busy = longer(whole.busy_ns.saturating_sub(whole.high_ns), before_rise);
        let longest = longer(whole.high_ns, busy);
        let shift = (longest / 1_000 / 128 * 2 + 1).ilog2();
        let tick = 1_000 << shift;
        Self {
            shift: shift as u8,
            before_rise: before_rise.div_ceil(tick) as u8,
            high: whole.high_ns.div_ceil(tick) as u8,
            hold: whole.hold_ns.div_ceil(tick) as u8,
            busy: busy.div_ceil(tick) as u8,
        }
    }
}

/// When each chip was last written, on a clock that wraps. A stamp that the clock has lapped can
/// cause a wait in vain, but never too short a one.
#[derive(Debug)]
pub(super) struct Stamps {
    each: [u8; CHIPS],
    latest: u8,
}

impl Stamps {
    pub const NEW: Self = Self { each: [0; CHIPS], latest: 0 };

    #[inline(always)] // Part of a leaf.
    #[allow(clippy::needless_return, reason = "it is needless only for the last chip")]
    pub fn set(&mut self, chips: Chips, now: u8) {
        self.latest = now;
        each_index!(CHIPS, |chip| if chips.has(chip) {
            self.each[chip] = now;
            if chips == Chips::only(chip) {
                return;
            }
        });
    }

    /// The stamp of one chip, or for several the latest of all.
    #[inline(always)] // Part of a leaf.
    pub fn get(&self, chips: Chips) -> u8 {
        each_index!(CHIPS, |chip| if chips == Chips::only(chip) {
            return self.each[chip];
        });
        self.latest
    }
}

impl<D: DelayNs> Pacer<D> {
    /// A pacer that keeps to `timing`.
    #[inline]
    pub const fn new(delay: D, timing: Timing) -> Self {
        let (ticks, startup_ms) = (Ticks::of(timing), timing.startup_ms());
        Self { delay, ticks, now: 0, written: Stamps::NEW, startup_ms, has_started: false }
    }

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
        self.before_rise(to.chips);
        set_e(PinState::High)?;
        self.fall(to.chips, || set_e(PinState::Low))?;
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

    /// Gives the delay back.
    pub fn release(self) -> D {
        self.delay
    }

    #[inline]
    pub(super) const fn set_timing(&mut self, timing: Timing) {
        (self.ticks, self.startup_ms) = (Ticks::of(timing), timing.startup_ms());
    }

    /// Ends a strobe that an error, or another user of the lines, may have left half done.
    #[inline(never)] // Once an operation.
    pub(super) fn recover<E>(&mut self, lower_e: impl FnOnce() -> Result<(), E>) -> Result<(), E> {
        self.fall(Chips::all(CHIPS), lower_e)?;
        self.hold();
        Ok(())
    }

    /// Keeps RST low while the module starts.
    pub(super) fn reset<E>(
        &mut self,
        mut set_reset: impl FnMut(PinState) -> Result<(), E>,
    ) -> Result<(), E> {
        set_reset(PinState::Low)?;
        self.wait_for_startup();
        self.wait(RESET_PULSE_US as u8);
        set_reset(PinState::High)?;
        self.written.set(Chips::all(CHIPS), self.now);
        Ok(())
    }

    #[inline]
    pub(super) fn before_rise(&mut self, chips: Chips) {
        let Ticks { busy, before_rise, .. } = self.ticks;
        let passed =
            self.now.wrapping_sub(self.written.get(chips)).min(busy.wrapping_sub(before_rise));
        self.wait(busy.wrapping_sub(passed));
    }

    #[inline]
    pub(super) fn fall<E>(
        &mut self,
        chips: Chips,
        lower_e: impl FnOnce() -> Result<(), E>,
    ) -> Result<(), E> {
        self.wait(self.ticks.high);
        self.written.set(chips, self.now);
        lower_e()
    }

    #[inline]
    pub(super) fn hold(&mut self) {
        self.wait(self.ticks.hold);
    }

    #[inline]
    fn wait(&mut self, ticks: u8) {
        self.now = self.now.wrapping_add(ticks);
        if self.ticks.shift == 0 {
            self.delay.delay_us(ticks.into());
        } else {
            wait_long(&mut self.delay, ticks, self.ticks.shift);
        }
    }
}

#[inline(never)] // Few timings need it.
fn wait_long(delay: &mut impl DelayNs, ticks: u8, shift: u8) {
    delay.delay_us(u32::from(ticks).wrapping_shl(shift.into()));
}

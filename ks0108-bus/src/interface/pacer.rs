use core::num::NonZeroU32;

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
    waits: Waits,
    /// The ticks that it has waited so far.
    now: u8,
    written: Stamps,
    startup_ms: u16,
    has_started: bool,
}

/// A [`Timing`], ready for the delay and for the clock. The clock counts ticks in a byte, which any
/// CPU adds and compares in a cycle.
#[derive(Clone, Copy, Debug)]
struct Waits {
    high_us: NonZeroU32,
    hold_us: NonZeroU32,
    /// A tick is `1 << shift` µs: one, unless `busy` would be more than 127.
    shift: u8,
    /// The ticks that those two waits count for, rounded down.
    high: u8,
    hold: u8,
    /// The ticks to wait before E rises, rounded up: for an idle chip, and for one just written.
    before_rise: u8,
    busy: u8,
}

impl Waits {
    const fn of(timing: Timing) -> Self {
        let whole = timing.whole_microseconds();
        let before_rise = longer(longer(whole.rest_ns(), whole.setup_ns), whole.hold_ns);
        // A chip takes a byte when E falls, so E may rise while it is still busy.
        let busy = longer(whole.busy_ns.saturating_sub(whole.high_ns), before_rise);
        let shift = (busy / 1_000 / 128 * 2 + 1).ilog2();
        let tick = 1_000 << shift;
        Self {
            high_us: microseconds(whole.high_ns),
            hold_us: microseconds(whole.hold_ns),
            shift: shift as u8,
            high: (whole.high_ns / tick) as u8,
            hold: (whole.hold_ns / tick) as u8,
            before_rise: before_rise.div_ceil(tick) as u8,
            busy: busy.div_ceil(tick) as u8,
        }
    }
}

/// One at the least, which spares an inlined delay its test for zero.
const fn microseconds(ns: u32) -> NonZeroU32 {
    match NonZeroU32::new(ns / 1_000) {
        Some(us) => us,
        None => NonZeroU32::MIN,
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
        let (waits, startup_ms) = (Waits::of(timing), timing.startup_ms());
        Self { delay, waits, now: 0, written: Stamps::NEW, startup_ms, has_started: false }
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

    /// Gives the delay back.
    pub fn release(self) -> D {
        self.delay
    }

    #[inline]
    pub(super) const fn set_timing(&mut self, timing: Timing) {
        (self.waits, self.startup_ms) = (Waits::of(timing), timing.startup_ms());
    }

    /// Ends a strobe that an error, or another user of the lines, may have left half done.
    #[inline(never)] // Once an operation.
    pub(super) fn recover<E>(&mut self, lower_e: impl FnOnce() -> Result<(), E>) -> Result<(), E> {
        self.before_fall();
        self.written.set(Chips::all(CHIPS), self.now);
        lower_e()?;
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
        self.delay.delay_us(RESET_PULSE_US);
        set_reset(PinState::High)?;
        self.written.set(Chips::all(CHIPS), self.now);
        Ok(())
    }

    /// Waits until `chips` are idle, and books the whole strobe. So either `before_fall` or
    /// `recover` must follow.
    #[inline]
    pub(super) fn before_rise(&mut self, chips: Chips) {
        let Waits { busy, before_rise, high, .. } = self.waits;
        let passed =
            self.now.wrapping_sub(self.written.get(chips)).min(busy.wrapping_sub(before_rise));
        let ticks = busy.wrapping_sub(passed);
        self.now = self.now.wrapping_add(ticks).wrapping_add(high);
        self.written.set(chips, self.now);
        if self.waits.shift == 0 {
            self.delay.delay_us(ticks.into());
        } else {
            wait_long(&mut self.delay, ticks, self.waits.shift);
        }
    }

    #[inline]
    pub(super) fn before_fall(&mut self) {
        self.delay.delay_us(self.waits.high_us.get());
    }

    #[inline]
    pub(super) fn hold(&mut self) {
        self.now = self.now.wrapping_add(self.waits.hold);
        self.delay.delay_us(self.waits.hold_us.get());
    }
}

#[inline(never)] // Few timings need it.
fn wait_long(delay: &mut impl DelayNs, ticks: u8, shift: u8) {
    delay.delay_us(u32::from(ticks).wrapping_shl(shift.into()));
}

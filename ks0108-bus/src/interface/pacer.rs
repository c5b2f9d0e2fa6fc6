use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;

use super::{Select, Timing};
use crate::chip::Chips;

const RESET_PULSE_NS: u32 = 2_000;

/// Times the strobes of an [`Interface`](super::Interface) that has a delay but no clock.
///
/// It knows how long each chip may still be busy, and counts the time spent on one chip towards
/// the others. Time that passes outside its own delays is not counted, so it never waits too little.
#[derive(Debug)]
pub struct Pacer<D> {
    delay: D,
    pub(super) timing: Timing,
    busy_ns: [u32; 4],
}

impl<D: DelayNs> Pacer<D> {
    /// A pacer that keeps to `timing`.
    pub const fn new(delay: D, timing: Timing) -> Self {
        Self { delay, timing, busy_ns: [0; 4] }
    }

    /// Waits until the chips are idle, then pulses E through `set_e`. All other lines must have
    /// their levels already.
    pub fn strobe<E>(
        &mut self,
        to: Select,
        mut set_e: impl FnMut(PinState) -> Result<(), E>,
    ) -> Result<(), E> {
        let rest = self.timing.rest_ns().saturating_sub(self.timing.hold_ns);
        let mut before = rest.max(self.timing.setup_ns);
        for (chip, busy) in self.busy_ns.iter().enumerate() {
            if to.chips.has(chip) {
                before = before.max(*busy);
            }
        }
        self.wait(before);
        set_e(PinState::High)?;
        self.finish(to.chips, || set_e(PinState::Low))
    }

    /// Gives the delay back.
    pub fn release(self) -> D {
        self.delay
    }

    /// Ends a strobe that an error may have left half done.
    pub(super) fn recover<E>(&mut self, lower_e: impl FnOnce() -> Result<(), E>) -> Result<(), E> {
        self.finish(Chips::all(4), lower_e)
    }

    pub(super) fn pulse_reset<E>(
        &mut self,
        mut set_reset: impl FnMut(PinState) -> Result<(), E>,
    ) -> Result<(), E> {
        set_reset(PinState::Low)?;
        self.wait(RESET_PULSE_NS);
        set_reset(PinState::High)?;
        self.wait(self.timing.busy_ns);
        Ok(())
    }

    pub(super) fn wait_for_startup(&mut self) {
        self.wait(self.timing.startup_ns);
    }

    fn finish<E>(
        &mut self,
        chips: Chips,
        lower_e: impl FnOnce() -> Result<(), E>,
    ) -> Result<(), E> {
        self.wait(self.timing.high_ns);
        lower_e()?;
        for (chip, busy) in self.busy_ns.iter_mut().enumerate() {
            if chips.has(chip) {
                *busy = self.timing.busy_ns;
            }
        }
        self.wait(self.timing.hold_ns);
        Ok(())
    }

    fn wait(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
        for busy in &mut self.busy_ns {
            *busy = busy.saturating_sub(ns);
        }
    }
}

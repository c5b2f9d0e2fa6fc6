use core::time::Duration;

use embedded_hal::delay::DelayNs;

/// A delay that watches a clock, for hosts whose own delay sleeps.
///
/// Linux wakes a sleeping thread some 60 µs late, and a frame has 3,000 waits.
///
/// ```
/// use ks0108_bus::interface::Spin;
///
/// let start = std::time::Instant::now();
/// let delay = Spin::new(move || start.elapsed());
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Spin<Clock>(Clock);

impl<Clock: FnMut() -> Duration> Spin<Clock> {
    /// `clock` gives the time since any fixed moment.
    pub const fn new(clock: Clock) -> Self {
        Self(clock)
    }
}

impl<Clock: FnMut() -> Duration> DelayNs for Spin<Clock> {
    fn delay_ns(&mut self, ns: u32) {
        let end = (self.0)().saturating_add(Duration::from_nanos(ns.into()));
        while (self.0)() < end {
            core::hint::spin_loop();
        }
    }
}

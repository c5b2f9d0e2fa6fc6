//! Totals of what crossed the bus.

use std::{ops::Sub, time::Duration};

/// Totals since power-up. Subtract an earlier value from a later one for the cost of a step.
///
/// ```
/// use embedded_hal::delay::DelayNs;
///
/// let sim = ks0108_sim::Model::new().build();
/// let before = sim.counters();
/// sim.delay().delay_us(5);
/// let step = sim.counters() - before;
/// assert_eq!((step.write_strobes, step.bus_time.as_micros()), (0, 5));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Counters {
    /// Pulses of E with R/W low. A pulse counts once, however many chips it selects.
    pub write_strobes: u64,
    /// Write strobes with RS low.
    pub commands: u64,
    /// Write strobes with RS high.
    pub data_writes: u64,
    /// Read strobes with RS low.
    pub status_reads: u64,
    /// Read strobes with RS high, dummy reads included.
    pub data_reads: u64,
    /// Write strobes that selected no chip, or that a selected chip dropped.
    pub lost_writes: u64,
    /// Calls that set or read a [`Pin`](crate::Pin) or a [`Port`](crate::Port).
    pub pin_calls: u64,
    /// Changes of level that the host made, one for each line.
    pub pin_changes: u64,
    /// I2C and SPI transactions.
    pub transactions: u64,
    /// Bytes in those transactions, I2C addresses included.
    pub transaction_bytes: u64,
    /// Calls of `delay_ns` on a [`Delay`](crate::Delay).
    pub delay_ns_calls: u64,
    /// Calls of `delay_us`.
    pub delay_us_calls: u64,
    /// Calls of `delay_ms`.
    pub delay_ms_calls: u64,
    /// Time on the virtual clock.
    pub bus_time: Duration,
}

impl Sub for Counters {
    type Output = Self;

    fn sub(self, earlier: Self) -> Self {
        Self {
            write_strobes: self.write_strobes - earlier.write_strobes,
            commands: self.commands - earlier.commands,
            data_writes: self.data_writes - earlier.data_writes,
            status_reads: self.status_reads - earlier.status_reads,
            data_reads: self.data_reads - earlier.data_reads,
            lost_writes: self.lost_writes - earlier.lost_writes,
            pin_calls: self.pin_calls - earlier.pin_calls,
            pin_changes: self.pin_changes - earlier.pin_changes,
            transactions: self.transactions - earlier.transactions,
            transaction_bytes: self.transaction_bytes - earlier.transaction_bytes,
            delay_ns_calls: self.delay_ns_calls - earlier.delay_ns_calls,
            delay_us_calls: self.delay_us_calls - earlier.delay_us_calls,
            delay_ms_calls: self.delay_ms_calls - earlier.delay_ms_calls,
            bus_time: self.bus_time - earlier.bus_time,
        }
    }
}

//! Bus timing profiles, and the virtual clock's unit.

use std::time::Duration;

/// A moment or a span in nanoseconds. Signed, so that "long before power-up" is a moment too.
pub(crate) type Nanos = i64;

/// Far enough to mean never, near enough that sums cannot overflow.
pub(crate) const FOREVER: Nanos = Nanos::MAX / 4;

pub(crate) fn nanos(duration: Duration) -> Nanos {
    duration.as_nanos().min(FOREVER as u128) as Nanos
}

pub(crate) fn duration(nanos: Nanos) -> Duration {
    Duration::from_nanos(nanos as u64)
}

/// The least times that the module accepts. They bind the shared lines, whichever chip is selected.
///
/// ```
/// use ks0108_sim::{Model, Timing};
///
/// let sim = Model::new().timing(Timing { e_cycle_ns: 2800, ..Timing::KS0108B }).build();
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timing {
    /// From one rise of E to the next.
    pub e_cycle_ns: u32,
    /// E high in a write.
    pub e_high_write_ns: u32,
    /// E high in a read.
    pub e_high_read_ns: u32,
    /// E low after a write.
    pub e_low_write_ns: u32,
    /// E low after a read.
    pub e_low_read_ns: u32,
    /// RS, R/W and the selects steady before E rises.
    pub address_setup_ns: u32,
    /// RS, R/W, the selects and written data steady after E falls.
    pub hold_ns: u32,
    /// Written data steady before E falls.
    pub data_setup_ns: u32,
    /// From the rise of E until read data is valid.
    pub data_delay_ns: u32,
}

impl Timing {
    /// The KS0108B data sheet: a 1 µs cycle.
    pub const KS0108B: Self = Self {
        e_cycle_ns: 1000,
        e_high_write_ns: 450,
        e_high_read_ns: 450,
        e_low_write_ns: 450,
        e_low_read_ns: 450,
        address_setup_ns: 140,
        hold_ns: 10,
        data_setup_ns: 200,
        data_delay_ns: 320,
    };

    /// A module on a prototyping board: an 8 µs cycle, otherwise as the KS0108B.
    pub const PROTOTYPING_BOARD: Self = Self {
        e_cycle_ns: 8000,
        e_high_write_ns: 4000,
        e_high_read_ns: 4000,
        e_low_write_ns: 4000,
        e_low_read_ns: 4000,
        ..Self::KS0108B
    };

    /// The data sheet of one slow module: a 7.254 µs cycle, with a long pause after a write.
    pub const SLOW_MODULE: Self = Self {
        e_cycle_ns: 7254,
        e_high_write_ns: 1980,
        e_high_read_ns: 2260,
        e_low_write_ns: 7150,
        e_low_read_ns: 104,
        address_setup_ns: 0,
        hold_ns: 0,
        data_setup_ns: 25,
        data_delay_ns: 170,
    };
}

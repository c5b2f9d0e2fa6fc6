use core::time::Duration;

/// The least times that a module needs. They hold however fast the pins are.
///
/// ```
/// use core::time::Duration;
/// use ks0108_bus::interface::Timing;
///
/// const SLOW_CLOCK: Timing = Timing::KS0108B.busy(Duration::from_micros(60));
/// ```
///
/// Each time can be up to 4 s; a longer one counts as that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timing {
    cycle_ns: u32,
    pub(super) high_ns: u32,
    low_ns: u32,
    pub(super) setup_ns: u32,
    pub(super) hold_ns: u32,
    pub(super) busy_ns: u32,
    pub(super) startup_ns: u32,
}

impl Timing {
    /// The KS0108B data sheet, with the worst busy time at the usual 250 kHz clock: 12 µs.
    /// This is the default.
    pub const KS0108B: Self = Self {
        cycle_ns: 1_000,
        high_ns: 450,
        low_ns: 450,
        setup_ns: 140,
        hold_ns: 10,
        busy_ns: 12_000,
        startup_ns: 50_000_000,
    };

    /// For long wires and breadboards: E is high for 4 µs and low for 4 µs.
    pub const PROTOTYPING_BOARD: Self =
        Self { cycle_ns: 8_000, high_ns: 4_000, low_ns: 4_000, ..Self::KS0108B };

    /// For modules whose data sheet asks for E to stay low for 7.15 µs.
    pub const SLOW_MODULE: Self =
        Self { cycle_ns: 7_254, high_ns: 2_260, low_ns: 7_150, ..Self::KS0108B };

    /// From one rise of E to the next.
    #[must_use]
    pub const fn enable_cycle(self, time: Duration) -> Self {
        Self { cycle_ns: nanoseconds(time), ..self }
    }

    /// How long E is high. Data may be put out as E rises and read just before it falls, so this must
    /// also cover the data set-up and read delay times.
    #[must_use]
    pub const fn enable_high(self, time: Duration) -> Self {
        Self { high_ns: nanoseconds(time), ..self }
    }

    /// How long E is low.
    #[must_use]
    pub const fn enable_low(self, time: Duration) -> Self {
        Self { low_ns: nanoseconds(time), ..self }
    }

    /// How long RS, R/W and the selects are steady before E rises.
    #[must_use]
    pub const fn setup(self, time: Duration) -> Self {
        Self { setup_ns: nanoseconds(time), ..self }
    }

    /// How long all lines stay as they are after E falls. On a microcontroller, the data sheet's
    /// 10 ns pass in the CPU's own instructions, with no call of the delay.
    #[must_use]
    pub const fn hold(self, time: Duration) -> Self {
        Self { hold_ns: nanoseconds(time), ..self }
    }

    /// How long a chip is busy after each byte: up to three periods of its clock. An interface
    /// that polls does not need it.
    #[must_use]
    pub const fn busy(self, time: Duration) -> Self {
        Self { busy_ns: nanoseconds(time), ..self }
    }

    /// How long a module gets to start, at each `init`: 50 ms in the presets.
    ///
    /// Firmware that knows the supply to have been up for that long sets it to zero.
    #[must_use]
    pub const fn startup(self, time: Duration) -> Self {
        Self { startup_ns: nanoseconds(time), ..self }
    }

    /// Rounds the times up to whole microseconds, so that `delay_ns` is never called. Some HALs'
    /// timers get that method wrong. Call it after the other methods.
    #[must_use]
    pub const fn whole_microseconds(self) -> Self {
        const fn whole(ns: u32) -> u32 {
            ns.div_ceil(1_000).saturating_mul(1_000)
        }
        Self {
            cycle_ns: whole(self.cycle_ns),
            high_ns: whole(self.high_ns),
            low_ns: whole(self.low_ns),
            setup_ns: whole(self.setup_ns),
            hold_ns: whole(self.hold_ns),
            busy_ns: whole(self.busy_ns),
            startup_ns: whole(self.startup_ns),
        }
    }

    /// How long E must be low for both its low time and its cycle time to hold.
    pub(super) const fn rest_ns(&self) -> u32 {
        longer(self.low_ns, self.cycle_ns.saturating_sub(self.high_ns))
    }

    pub(super) const fn startup_ms(&self) -> u16 {
        self.startup_ns.div_ceil(1_000_000) as u16
    }
}

impl Default for Timing {
    fn default() -> Self {
        Self::KS0108B
    }
}

/// `Ord::max` is not `const`.
pub(super) const fn longer(one: u32, other: u32) -> u32 {
    if one > other { one } else { other }
}

pub(super) const fn nanoseconds(time: Duration) -> u32 {
    if time.as_secs() >= 4 { 4_000_000_000 } else { time.as_nanos() as u32 }
}

use embedded_hal::delay::DelayNs;

use crate::cpu::delay::{MOMENT_NS, moment};

/// How long RST is low at the least.
pub(super) const RESET_PULSE_US: u32 = 2;

/// A wait, in the coarsest unit that suits it. Many delays are right only in their own unit.
#[derive(Clone, Copy, Debug)]
pub(super) enum Pause {
    None,
    /// Too short to be worth a call of the delay.
    Moment,
    Nanos(u16),
    Micros(u16),
    Millis(u16),
}

impl Pause {
    pub const fn of(ns: u32) -> Self {
        if ns >= 10_000_000 {
            Self::Millis(ns.div_ceil(1_000_000) as u16)
        } else if ns > u16::MAX as u32 || ns > 0 && ns.is_multiple_of(1_000) {
            Self::Micros(ns.div_ceil(1_000) as u16)
        } else if ns > MOMENT_NS {
            Self::Nanos(ns as u16)
        } else if ns > 0 {
            Self::Moment
        } else {
            Self::None
        }
    }

    #[inline(always)] // A constant pause then comes down to a few cycles, or to nothing.
    pub fn wait(self, delay: &mut impl DelayNs) {
        match self {
            Self::None => {}
            Self::Moment => moment(),
            Self::Nanos(ns) => delay.delay_ns(ns.into()),
            Self::Micros(us) => delay.delay_us(us.into()),
            Self::Millis(ms) => delay.delay_ms(ms.into()),
        }
    }
}

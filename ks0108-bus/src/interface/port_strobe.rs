//! The strobes of a [`Port`], with every wait worked out at compile time.

use core::marker::PhantomData;

use embedded_hal::delay::DelayNs;

use super::pause::Pause;
use super::timing::{longer, nanoseconds};
use super::{Control, Port};

/// The data sheet's, which [`Timing::enable_high`](super::Timing::enable_high) covers on its own
/// unless the calls take up most of that.
const DATA_SETUP_NS: u32 = 200;
/// How long before the end of the high time the data may be read: it is valid after 320 of 450 ns.
const EARLY_READ_NS: u32 = 75;

pub(super) struct Waits<P>(PhantomData<P>);

impl<P: Port> Waits<P> {
    pub const CALL_NS: u32 = nanoseconds(P::CALL_TIME);

    pub const STARTUP: Pause = Pause::of(P::TIMING.startup_ns);
    pub const HOLD: Pause = Pause::of(Self::less(P::TIMING.hold_ns, 1));
    pub const AFTER_DATA: Pause =
        Pause::of(longer(Self::less(P::TIMING.high_ns, 2), Self::less(DATA_SETUP_NS, 1)));
    pub const BEFORE_READING: Pause =
        Pause::of(P::TIMING.high_ns.saturating_sub(if Self::CALL_NS < EARLY_READ_NS {
            Self::CALL_NS
        } else {
            EARLY_READ_NS
        }));

    /// The wait before E rises, if `calls` calls lie between setting the address and that.
    pub const fn before_rise(calls: u32) -> Pause {
        let rest = Self::less(P::TIMING.rest_ns(), calls + 2);
        let rest = rest.saturating_sub(Self::less(P::TIMING.hold_ns, 1));
        Pause::of(longer(rest, Self::less(P::TIMING.setup_ns, calls + 1)))
    }

    const fn less(ns: u32, calls: u32) -> u32 {
        ns.saturating_sub(Self::CALL_NS.saturating_mul(calls))
    }
}

/// Writes a byte, from the rise of E on.
#[inline(always)] // Part of the leaf.
pub(super) fn write<P: Port>(port: &mut P, delay: &mut impl DelayNs, lines: Control, byte: u8) {
    port.put_control(lines.with_e(true));
    port.put_data(byte);
    Waits::<P>::AFTER_DATA.wait(delay);
    port.put_control(lines);
    Waits::<P>::HOLD.wait(delay);
}

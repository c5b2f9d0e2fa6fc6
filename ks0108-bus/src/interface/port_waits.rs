//! The waits in the strobes of a [`Port`], worked out at compile time.

use core::marker::PhantomData;

use super::Port;
use super::pause::Pause;
use super::timing::{longer, nanoseconds};

/// The data sheet's, which [`Timing::enable_high`](super::Timing::enable_high) covers on its own
/// unless the calls take up most of that.
const DATA_SETUP_NS: u32 = 200;
/// How long before the end of the high time the data may be read: it is valid after 320 of 450 ns.
const EARLY_READ_NS: u32 = 75;

pub(super) struct Waits<P>(PhantomData<P>);

impl<P: Port> Waits<P> {
    pub const CALL_NS: u32 = nanoseconds(P::CALL_TIME);

    /// From one fall of E to the next.
    pub const STROBE_NS: u32 = P::TIMING.high_ns.saturating_add(P::TIMING.rest_ns());
    /// Whether strobes by turns, each with a poll, fit into the busy time, so that none is worth
    /// sharing.
    pub const IS_QUICK: bool = Self::STROBE_NS <= P::TIMING.busy_ns / 4;

    pub const STARTUP: Pause = Pause::of(P::TIMING.startup_ns);
    pub const HOLD: Pause = Pause::of(Self::less(P::TIMING.hold_ns, 1));
    /// While E is high, if the data was put out before.
    pub const HIGH: Pause = Pause::of(Self::less(P::TIMING.high_ns, 1));
    /// While E is high, if the data was put out after it rose.
    pub const AFTER_DATA: Pause =
        Pause::of(longer(Self::less(P::TIMING.high_ns, 2), Self::less(DATA_SETUP_NS, 1)));
    pub const BEFORE_READING: Pause =
        Pause::of(P::TIMING.high_ns.saturating_sub(if Self::CALL_NS < EARLY_READ_NS {
            Self::CALL_NS
        } else {
            EARLY_READ_NS
        }));

    /// The wait before E rises, if so many calls come `before` setting the address, and `after` it.
    pub const fn before_rise_ns(before: u32, after: u32) -> u32 {
        let rest = Self::less(P::TIMING.rest_ns(), before + after + 2);
        let rest = rest.saturating_sub(Self::less(P::TIMING.hold_ns, 1));
        longer(rest, Self::less(P::TIMING.setup_ns, after + 1))
    }

    const fn less(ns: u32, calls: u32) -> u32 {
        ns.saturating_sub(Self::CALL_NS.saturating_mul(calls))
    }
}

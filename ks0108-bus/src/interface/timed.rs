use core::convert::Infallible;
use core::mem::replace;

use embedded_hal::delay::DelayNs;

use super::pause::Pause;
use super::port_waits::Waits;
use super::recent::{Recent, Written};
use super::timing::{longer, nanoseconds};
use super::{Control, Direction, Interface, Port, Register, Select};
use crate::chip::Chips;
use crate::unroll::each_index;

/// Whole ports, with R/W tied low. It waits out the chips' worst busy time.
///
/// If the port has [`ticks`](Port::ticks), it waits only for what is left of that.
#[derive(Debug)]
pub struct Timed<P, Delay> {
    port: P,
    delay: Delay,
    /// For a port with no timer.
    recent: Recent,
    /// For a port with one.
    stamps: Stamps,
}

impl<P: Port, Delay: DelayNs> Timed<P, Delay> {
    /// A reading of the timer may be almost a tick old.
    const BUSY_TICKS: u32 = {
        let strobe = longer(P::TIMING.high_ns, Waits::<P>::CALL_NS.saturating_mul(2));
        P::TIMING.busy_ns.saturating_sub(strobe).div_ceil(longer(nanoseconds(P::TICK), 1)) + 1
    };

    /// Hand the port over with all its lines as outputs, and E low.
    pub const fn new(port: P, delay: Delay) -> Self {
        Self { port, delay, recent: Recent::NONE, stamps: Stamps::NEW }
    }

    /// Gives the port and the delay back.
    pub fn release(self) -> (P, Delay) {
        (self.port, self.delay)
    }

    /// The wait before E rises, for chips that were written so many strobes ago.
    const fn after(strobes: u32) -> Pause {
        let busy_ns =
            P::TIMING.busy_ns.saturating_sub(Waits::<P>::STROBE_NS.saturating_mul(strobes));
        Pause::of(busy_ns.saturating_add(Waits::<P>::before_rise_ns(1, 0)))
    }

    /// `written` tells how busy the chips may be, if there is no timer.
    #[inline(always)] // A call would take as long as the strobe.
    fn strobe(
        &mut self,
        to: Select,
        register: Register,
        byte: u8,
        written: impl FnOnce(&mut Recent) -> Written,
    ) {
        let lines = Control::new(to, register, Direction::Output);
        self.port.put_data(byte);
        self.port.put_control(lines);
        match self.watch_timer(to.chips()).unwrap_or_else(|| written(&mut self.recent)) {
            Written::LongAgo => const { Self::after(u32::MAX) }.wait(&mut self.delay),
            Written::Earlier => const { Self::after(2) }.wait(&mut self.delay),
            Written::Last => const { Self::after(1) }.wait(&mut self.delay),
        }
        self.port.put_control(lines.with_e(true));
        Waits::<P>::HIGH.wait(&mut self.delay);
        self.port.put_control(lines);
        Waits::<P>::HOLD.wait(&mut self.delay);
        if let Some(now) = self.port.ticks() {
            self.stamps.set(to.chips(), now);
        }
    }

    /// Waits for `chips` by the timer, if there is one. Returns what the delay has left to cover.
    #[inline]
    fn watch_timer(&mut self, chips: Chips) -> Option<Written> {
        let mut now = self.port.ticks()?;
        if Self::BUSY_TICKS >= 200 {
            // A byte of so quick a timer cannot span the busy time.
            return Some(Written::Last);
        }
        let (stamp, mut seen, mut polls) = (self.stamps.get(chips), now, 0_u8);
        while u32::from(now.wrapping_sub(stamp)) < Self::BUSY_TICKS {
            polls = polls.wrapping_add(1);
            if polls == 0 && replace(&mut seen, now) == now {
                // The timer stands still, or was never started.
                return Some(Written::Last);
            }
            now = self.port.ticks()?;
        }
        Some(Written::LongAgo)
    }
}

impl<P: Port, Delay: DelayNs> Interface for Timed<P, Delay> {
    type Error = Infallible;

    const IS_QUICK: bool = Waits::<P>::IS_QUICK;
    const IS_WRITE_ONLY: bool = true;

    #[inline(always)] // A call would take as long as the strobe.
    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Infallible> {
        self.strobe(to, register, byte, |recent| recent.note(to.chips()));
        Ok(())
    }

    fn begin_turns(&mut self) {
        self.recent = Recent::ALL;
    }

    #[inline(always)] // A call would take as long as the strobe.
    fn write_in_turn(&mut self, to: Select, byte: u8, written: Written) -> Result<(), Infallible> {
        self.strobe(to, Register::Data, byte, |_| written);
        Ok(())
    }

    fn reset(&mut self) -> Result<(), Infallible> {
        Waits::<P>::STARTUP.wait(&mut self.delay);
        Ok(())
    }

    fn begin_reset(&mut self) -> Result<u16, Infallible> {
        Ok(const { P::TIMING.startup_ms() })
    }
}

/// When each of up to four chips was last written, on a timer that wraps. A stamp that the timer
/// has lapped can cause a wait in vain, but never too short a one.
#[derive(Debug)]
struct Stamps {
    each: [u8; 4],
    latest: u8,
}

impl Stamps {
    const NEW: Self = Self { each: [0; 4], latest: 0 };

    #[inline]
    #[allow(clippy::needless_return, reason = "it is needless only for the last chip")]
    fn set(&mut self, chips: Chips, now: u8) {
        self.latest = now;
        each_index!(4, |chip| if chips.has(chip) {
            self.each[chip] = now;
            if chips == Chips::only(chip) {
                return;
            }
        });
    }

    /// The stamp of one chip, or for several the latest of all.
    #[inline]
    fn get(&self, chips: Chips) -> u8 {
        each_index!(4, |chip| if chips == Chips::only(chip) {
            return self.each[chip];
        });
        self.latest
    }
}

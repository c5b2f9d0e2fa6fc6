use core::convert::Infallible;

use embedded_hal::delay::DelayNs;

use super::pacer::Stamps;
use super::pause::Pause;
use super::port_strobe::{self, Waits};
use super::timing::{longer, nanoseconds};
use super::{Control, Direction, Interface, Port, Register, Select};

/// Whole ports, with R/W tied low. It waits out the chips' worst busy time.
///
/// If the port has [`ticks`](Port::ticks), it waits only for what is left of that.
#[derive(Debug)]
pub struct Timed<P, Delay> {
    port: P,
    delay: Delay,
    /// With no timer, the clock: the ticks that it has waited so far.
    waited: u8,
    written: Stamps,
}

impl<P: Port, Delay: DelayNs> Timed<P, Delay> {
    /// A chip takes a byte when E falls, so E may rise while it is still busy.
    const BUSY_NS: u32 = P::TIMING.busy_ns.saturating_sub(P::TIMING.high_ns);
    /// A reading of the timer may be almost a tick old.
    const BUSY_TICKS: u32 = {
        let strobe = longer(P::TIMING.high_ns, Waits::<P>::CALL_NS.saturating_mul(3));
        P::TIMING.busy_ns.saturating_sub(strobe).div_ceil(longer(nanoseconds(P::TICK), 1)) + 1
    };
    /// Without a timer, time is counted in these steps.
    const STEP_US: u32 = Self::BUSY_NS / 200_000 + 1;
    const STROBE_NS: u32 = P::TIMING.high_ns.saturating_add(P::TIMING.rest_ns());
    const BUSY_STEPS: u8 =
        P::TIMING.busy_ns.saturating_sub(Self::STROBE_NS).div_ceil(1_000 * Self::STEP_US) as u8;
    const STROBE_STEPS: u8 = match Self::STROBE_NS / (1_000 * Self::STEP_US) {
        steps @ ..50 => steps as u8,
        _ => 50,
    };

    /// Hand the port over with all its lines as outputs, and E low.
    pub const fn new(port: P, delay: Delay) -> Self {
        Self { port, delay, waited: 0, written: Stamps::NEW }
    }

    /// Gives the port and the delay back.
    pub fn release(self) -> (P, Delay) {
        (self.port, self.delay)
    }

    #[inline(always)] // Part of the leaf.
    fn wait_until_idle(&mut self, to: Select) {
        let Self { port, delay, waited, written } = self;
        let stamp = written.get(to.chips);
        match port.ticks() {
            Some(mut now) if Self::BUSY_TICKS < 200 => {
                while u32::from(now.wrapping_sub(stamp)) < Self::BUSY_TICKS {
                    now = port.ticks().unwrap_or(now);
                }
            }
            // A byte of so quick a timer cannot span the busy time.
            Some(_) => const { Pause::of(Self::BUSY_NS) }.wait(delay),
            None => {
                if let steps @ 1.. = Self::BUSY_STEPS.saturating_sub(waited.wrapping_sub(stamp)) {
                    delay.delay_us(u32::from(steps) * Self::STEP_US);
                    *waited = waited.wrapping_add(steps);
                }
            }
        }
    }
}

impl<P: Port, Delay: DelayNs> Interface for Timed<P, Delay> {
    type Error = Infallible;

    const IS_QUICK: bool = true;

    #[inline(always)] // Part of the leaf.
    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Infallible> {
        let lines = Control::new(to, register, Direction::Output);
        self.port.put_control(lines);
        self.wait_until_idle(to);
        const { Waits::<P>::before_rise(0) }.wait(&mut self.delay);
        port_strobe::write(&mut self.port, &mut self.delay, lines, byte);
        let now = self.port.ticks().unwrap_or_else(|| {
            self.waited = self.waited.wrapping_add(Self::STROBE_STEPS);
            self.waited
        });
        self.written.set(to.chips, now);
        Ok(())
    }

    fn reset(&mut self) -> Result<(), Infallible> {
        Waits::<P>::STARTUP.wait(&mut self.delay);
        Ok(())
    }
}

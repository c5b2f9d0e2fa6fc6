#[cfg(feature = "async")]
mod asynchronous;

use core::hint::black_box;

use embedded_hal::i2c::I2c;

use super::expander::{E, RESET, control};
use super::{Interface, Register, Select, Timing};

const IODIRA: u8 = 0x00;
const IOCON: u8 = 0x0A;
/// Where IOCON lies while its bit BANK is set. Otherwise this is GPINTENB, where 0 does no harm.
const IOCON_IN_BANKS: u8 = 0x05;
const OLATA: u8 = 0x14;
const OLATB: u8 = 0x15;
/// With this bit of IOCON set, the address pointer swings between ports A and B.
const BYTE_MODE: u8 = 0x20;

/// What sets the expander up, whichever layout of registers it is in.
const SETUP: [[u8; 2]; 2] = [[IOCON_IN_BANKS, 0], [IOCON, BYTE_MODE]];
const ALL_OUTPUTS: [u8; 3] = [IODIRA, 0, 0];

/// Port pairs in one transaction.
const BATCH: usize = 64;
/// The time that a pair of bytes takes at the expander's fastest clock, 1.7 MHz.
const PAIR_NS: u32 = 10_588;

/// An MCP23017 on I2C, write-only.
///
/// | port | bits 0 to 7 |
/// |---|---|
/// | A | D0 to D7 |
/// | B | RS, R/W, E, RST, CS1, CS2, CS3, CS4 |
///
/// Up to 32 strobes go in one transaction. The bus itself paces them, so no delay is needed, and
/// the timing holds at any clock that the expander takes. The wait for the module to start is bus
/// traffic too, sized for 1.7 MHz: at 400 kHz it takes 0.2 s, unless [`Timing::startup`] cuts it.
///
/// With the feature `async`, the bus may be one of embedded-hal-async.
#[derive(Debug)]
pub struct Mcp23017<I> {
    i2c: I,
    address: u8,
    /// A register address, then the levels of ports A and B, pair after pair.
    queue: [u8; 1 + 2 * BATCH],
    pairs: u8,
    /// Port B as last queued. `None` between operations and after an error.
    control: Option<u8>,
    timing: Timing,
}

/// The levels of ports A and B, and the nanoseconds for which they must last.
type Phase = ([u8; 2], u32);

impl<I> Mcp23017<I> {
    /// An interface with [`Timing::KS0108B`]. `address` is 0x20 to 0x27, as pins A0 to A2 set it.
    pub const fn new(i2c: I, address: u8) -> Self {
        let queue = [OLATA; 1 + 2 * BATCH];
        Self { i2c, address, queue, pairs: 0, control: None, timing: Timing::KS0108B }
    }

    /// Uses other timing.
    #[must_use]
    pub const fn timing(mut self, timing: Timing) -> Self {
        self.timing = timing;
        self
    }

    /// Gives the bus back.
    pub fn release(self) -> I {
        self.i2c
    }

    /// The three phases of a strobe. `before` is port B's levels so far.
    fn strobe(&self, before: u8, control: u8, byte: u8) -> [Phase; 3] {
        let timing = &self.timing;
        let setup = if before == control { 0 } else { timing.setup_ns.max(1) };
        // The chip latches when E falls, which is a pair later than its next rise.
        let idle = timing.rest_ns().max(timing.busy_ns.saturating_sub(PAIR_NS));
        [
            ([byte, control], setup),
            ([byte, control | E], timing.high_ns.max(1)),
            ([byte, control], idle.max(timing.hold_ns).max(1)),
        ]
    }

    fn in_reset(&self, control: u8) -> Phase {
        ([0, control & !RESET], self.timing.startup_ns.max(1))
    }

    /// A wait for chips that have just left their reset, or may have taken a stray write.
    fn settling(&self, control: u8) -> Phase {
        ([0, control], self.timing.busy_ns.max(1))
    }

    /// Queues a phase's levels as often as it takes for its time to pass, or until the queue is
    /// full. Returns whether some of it is left.
    fn enqueue(&mut self, (ports, ns): &mut Phase) -> bool {
        while *ns > 0 && usize::from(self.pairs) < BATCH {
            let at = 1 + 2 * usize::from(self.pairs);
            [self.queue[at], self.queue[at + 1]] = *ports;
            self.pairs += 1;
            *ns = ns.saturating_sub(PAIR_NS);
        }
        *ns > 0
    }

    /// Empties the queue. Returns the length of its transaction, if it has one.
    fn dequeue(&mut self) -> Option<usize> {
        let pairs = usize::from(core::mem::take(&mut self.pairs)).min(BATCH);
        (pairs > 0).then_some(1 + 2 * pairs)
    }
}

impl<I: I2c> Mcp23017<I> {
    /// Takes port B's levels, after setting the expander up if need be. They count as unknown until
    /// the caller has succeeded.
    fn take_control(&mut self) -> Result<u8, I::Error> {
        if let Some(control) = self.control.take() {
            return Ok(control);
        }
        SETUP.into_iter().try_for_each(|bytes| self.put(bytes))?;
        // A broken transfer may have left E high, and it must fall before anything else changes.
        let mut latch = [0];
        self.i2c.write_read(self.address, &black_box([OLATB]), &mut latch)?;
        let control = latch[0] & !E | RESET;
        if control != latch[0] {
            self.put([OLATB, control])?;
        }
        self.put(ALL_OUTPUTS)?;
        if latch[0] & E != 0 {
            self.hold(self.settling(control))?;
        }
        Ok(control)
    }

    /// Sends from the stack. A constant would lie in flash, which some HALs' DMA cannot reach.
    fn put<const N: usize>(&mut self, bytes: [u8; N]) -> Result<(), I::Error> {
        self.i2c.write(self.address, &black_box(bytes))
    }

    fn send_queue(&mut self) -> Result<(), I::Error> {
        let Some(len) = self.dequeue() else { return Ok(()) };
        self.i2c.write(self.address, self.queue.get(..len).unwrap_or_default())
    }

    fn hold(&mut self, mut phase: Phase) -> Result<(), I::Error> {
        while self.enqueue(&mut phase) {
            self.send_queue()?;
        }
        Ok(())
    }
}

impl<I: I2c> Interface for Mcp23017<I> {
    type Error = I::Error;

    const ALTERNATE: bool = false;
    const IS_WRITE_ONLY: bool = true;

    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Self::Error> {
        let (before, control) = (self.take_control()?, control(to, register));
        self.strobe(before, control, byte).iter().try_for_each(|phase| self.hold(*phase))?;
        self.control = Some(control);
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        // Another driver may set the expander up its own way before the next operation.
        self.control = None;
        self.send_queue()
    }

    fn reset(&mut self) -> Result<(), Self::Error> {
        let control = self.take_control()?;
        self.hold(self.in_reset(control))?;
        self.control = Some(control);
        self.end_reset()
    }

    fn begin_reset(&mut self) -> Result<u16, Self::Error> {
        let control = self.take_control()?;
        self.hold(([0, control & !RESET], 1))?;
        Ok(self.timing.startup_ms())
    }

    fn end_reset(&mut self) -> Result<(), Self::Error> {
        let control = self.take_control()?;
        self.hold(self.settling(control))?;
        self.control = Some(control);
        Ok(())
    }
}

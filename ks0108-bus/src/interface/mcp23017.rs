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

impl<I: I2c> Mcp23017<I> {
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

    /// Port B's levels, after setting the expander up if need be.
    fn control(&mut self) -> Result<u8, I::Error> {
        if let Some(control) = self.control {
            return Ok(control);
        }
        self.put([IOCON_IN_BANKS, 0])?;
        self.put([IOCON, BYTE_MODE])?;
        // A broken transfer may have left E high, and it must fall before anything else changes.
        let mut latch = [0];
        self.i2c.write_read(self.address, &black_box([OLATB]), &mut latch)?;
        let control = latch[0] & !E | RESET;
        if control != latch[0] {
            self.put([OLATB, control])?;
        }
        self.put([IODIRA, 0, 0])?;
        // The fall of E may have been a write.
        if latch[0] & E != 0 {
            self.hold([0, control], self.timing.busy_ns)?;
        }
        Ok(control)
    }

    /// Sends from the stack. A constant would lie in flash, which some HALs' DMA cannot reach.
    fn put<const N: usize>(&mut self, bytes: [u8; N]) -> Result<(), I::Error> {
        self.i2c.write(self.address, &black_box(bytes))
    }

    fn send_queue(&mut self) -> Result<(), I::Error> {
        let pairs = usize::from(core::mem::take(&mut self.pairs)).min(BATCH);
        if pairs == 0 {
            return Ok(());
        }
        self.i2c.write(self.address, &self.queue[..=2 * pairs]).inspect_err(|_| self.control = None)
    }

    /// Queues the levels of both ports, as often as it takes for `ns` to pass.
    fn hold(&mut self, ports: [u8; 2], ns: u32) -> Result<(), I::Error> {
        let mut left = ns;
        while left > 0 {
            if usize::from(self.pairs) == BATCH {
                self.send_queue()?;
            }
            let at = 1 + 2 * (usize::from(self.pairs) % BATCH);
            [self.queue[at], self.queue[at + 1]] = ports;
            self.pairs += 1;
            self.control = Some(ports[1]);
            left = left.saturating_sub(PAIR_NS);
        }
        Ok(())
    }
}

impl<I: I2c> Interface for Mcp23017<I> {
    type Error = I::Error;

    const ALTERNATE: bool = false;

    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Self::Error> {
        let (control, timing) = (control(to, register), self.timing);
        if self.control()? != control {
            self.hold([byte, control], timing.setup_ns.max(1))?;
        }
        self.hold([byte, control | E], timing.high_ns.max(1))?;
        // The chip latches when E falls, which is a pair later than its next rise.
        let idle = timing.rest_ns().max(timing.busy_ns.saturating_sub(PAIR_NS));
        self.hold([byte, control], idle.max(timing.hold_ns).max(1))
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        // Another driver may set the expander up its own way before the next operation.
        self.control = None;
        self.send_queue()
    }

    fn reset(&mut self) -> Result<(), Self::Error> {
        let control = self.control()?;
        self.hold([0, control & !RESET], self.timing.startup_ns.max(1))?;
        self.hold([0, control], self.timing.busy_ns.max(1))
    }
}

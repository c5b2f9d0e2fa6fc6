//! Two chained 74HC595 shift registers.

use std::{cell::Cell, rc::Rc};

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};

use super::{Transaction, Wiring};
use crate::{Error, Failure, Simulator};

/// Two chained 74HC595 on an SPI device whose chip select is their latch clock. Clones share them.
///
/// The outputs take the last two bytes shifted, all at once, when a transaction ends. They float
/// until the first one does, or until [`scramble`](Self::scramble), and the shift registers power
/// up with noise. Bytes go most significant bit first, so bit 0 lands on QA. MISO is not connected
/// and reads 0.
///
/// ```
/// use embedded_hal::spi::SpiDevice;
/// use ks0108_sim::{Hc595Pair, Model};
///
/// let sim = Model::new().build();
/// let mut spi = Hc595Pair::new(&sim).clock_hz(8_000_000);
/// for control in [0b0001_1000, 0b0001_1100, 0b0001_1000] {
///     spi.write(&[0x3F, control])?; // "display on" to CS1: E low, high, low
/// }
/// assert!(sim.chip(0).on);
/// # Ok::<(), ks0108_sim::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Hc595Pair {
    sim: Simulator,
    clock_hz: u32,
    wiring: Wiring,
    /// The far register in the high byte.
    shifted: Rc<Cell<u16>>,
}

impl Hc595Pair {
    /// Connects a pair with the default [`Wiring`] and a 1 MHz clock.
    pub fn new(sim: &Simulator) -> Self {
        Self {
            sim: sim.clone(),
            clock_hz: 1_000_000,
            wiring: Wiring::default(),
            shifted: Rc::new(Cell::new(sim.panel().rng.u16(..))),
        }
    }

    /// Sets the SPI clock. A byte takes eight periods.
    ///
    /// # Panics
    /// If it is zero.
    #[track_caller]
    pub fn clock_hz(mut self, clock_hz: u32) -> Self {
        assert!(clock_hz > 0, "the SPI clock must be above 0 Hz");
        self.clock_hz = clock_hz;
        self
    }

    /// Sets which output leads to which line.
    pub fn wiring(mut self, wiring: Wiring) -> Self {
        self.wiring = wiring;
        self
    }

    /// Leaves two bytes on the outputs, the far register's first, as other code that shares the
    /// pair would. The terms are those of [`Simulator::leave_lines`].
    pub fn leave(&self, bytes: [u8; 2]) {
        self.shifted.set(u16::from_be_bytes(bytes));
        self.sim.panel().excuse(|panel| self.wiring.drive(panel, !0, u16::from_le_bytes(bytes)));
    }

    /// [Leaves](Self::leave) the model's [noise](crate::Model::seed) on all the outputs, R/W and E
    /// included. Real registers power up so, unless their output enable is held off.
    pub fn scramble(&self) {
        let noise = self.sim.panel().rng.u16(..);
        self.leave(noise.to_le_bytes());
    }

    fn shift(&self, bus: &mut Transaction<'_>, bytes: &[u8]) -> Result<(), Error> {
        bus.check_reach(bytes)?;
        for &byte in bytes {
            bus.admit_byte()?;
            bus.clock_byte(8);
            self.shifted.set(self.shifted.get() << 8 | byte as u16);
        }
        Ok(())
    }

    fn run(
        &self,
        bus: &mut Transaction<'_>,
        operation: &mut Operation<'_, u8>,
    ) -> Result<(), Error> {
        match operation {
            Operation::Write(bytes) => self.shift(bus, bytes)?,
            Operation::Read(buffer) => {
                buffer.fill(0);
                self.shift(bus, buffer)?;
            }
            Operation::Transfer(buffer, bytes) => {
                buffer.fill(0);
                self.shift(bus, bytes)?;
                self.shift(bus, buffer.get(bytes.len()..).unwrap_or_default())?;
            }
            Operation::TransferInPlace(buffer) => {
                self.shift(bus, buffer)?;
                buffer.fill(0);
            }
            Operation::DelayNs(ns) => bus.panel.wait((*ns).into()),
        }
        Ok(())
    }
}

impl ErrorType for Hc595Pair {
    type Error = Error;
}

impl SpiDevice for Hc595Pair {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Error> {
        let panel = &mut *self.sim.panel();
        let mut bus = Transaction::begin(panel, self.clock_hz);
        if let Some(Failure::BeforeEffect) = bus.failure {
            return Err(Error::Injected);
        }
        let result = operations.iter_mut().try_for_each(|operation| self.run(&mut bus, operation));
        self.wiring.drive(bus.panel, !0, self.shifted.get().swap_bytes());
        result.and(Failure::outcome(bus.failure))
    }
}

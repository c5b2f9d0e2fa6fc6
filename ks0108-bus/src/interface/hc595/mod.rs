#[cfg(feature = "async")]
mod asynchronous;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::PinState;
use embedded_hal::spi::SpiDevice;

use super::expander::{E, RESET, control};
use super::{Interface, Pacer, Register, Select, Timing};

/// Two chained 74HC595 on SPI (mode 0, high bit first), with the device's chip select as their
/// latch clock.
///
/// | register | QA to QH |
/// |---|---|
/// | near, on MOSI | RS, R/W, E, RST, CS1, CS2, CS3, CS4 |
/// | far | D0 to D7 |
///
/// The outputs change only when a transaction ends, so a strobe takes two transactions of two
/// bytes each, and a third when RS or the selects change.
///
/// The registers start with random outputs, which can have the panel drive D0 to D7 against them.
/// Call `init` early, or keep their OE high with a pull-up until the first transaction.
///
/// With the feature `async`, the device and the delay may be those of embedded-hal-async.
#[derive(Debug)]
pub struct Hc595<Spi, Delay> {
    spi: Spi,
    pacer: Pacer<Delay>,
    /// The data and control ports as last sent, but with E low.
    ports: [u8; 2],
    /// True within an operation, while the outputs are known to be `ports`.
    settled: bool,
}

impl<Spi, Delay> Hc595<Spi, Delay> {
    /// An interface with [`Timing::KS0108B`].
    pub const fn new(spi: Spi, delay: Delay) -> Self {
        Self { spi, pacer: Pacer::new(delay, Timing::KS0108B), ports: [0, RESET], settled: false }
    }

    /// Uses other timing.
    #[must_use]
    pub const fn timing(mut self, timing: Timing) -> Self {
        self.pacer.set_timing(timing);
        self
    }

    /// Gives the SPI device and the delay back.
    pub fn release(self) -> (Spi, Delay) {
        (self.spi, self.pacer.release())
    }
}

impl<Spi: SpiDevice, Delay: DelayNs> Interface for Hc595<Spi, Delay> {
    type Error = Spi::Error;

    const ALTERNATE: bool = false;
    const IS_WRITE_ONLY: bool = true;

    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Self::Error> {
        // The strobe counts as failed until it sets `settled` again.
        if !core::mem::take(&mut self.settled) {
            self.pacer.recover(|| self.spi.write(&self.ports))?;
        }
        let control = control(to, register);
        let [_, before] = core::mem::replace(&mut self.ports, [byte, control]);
        if before != control {
            self.spi.write(&self.ports)?;
        }
        self.pacer.strobe(to, |level| self.spi.write(&[byte, with(control, E, level)]))?;
        self.settled = true;
        Ok(())
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        self.settled = false;
        Ok(())
    }

    fn reset(&mut self) -> Result<(), Self::Error> {
        self.begin_reset()?;
        self.pacer.wait_for_startup();
        self.end_reset()
    }

    fn begin_reset(&mut self) -> Result<u16, Self::Error> {
        // If the outputs are random, E may fall now. With RST low, the chips ignore that.
        let [data, control] = self.ports;
        self.pacer.recover(|| self.spi.write(&[data, control & !RESET]))?;
        Ok(self.pacer.startup_ms)
    }

    fn end_reset(&mut self) -> Result<(), Self::Error> {
        self.pacer.end_reset(|| self.spi.write(&self.ports))
    }
}

fn with(port: u8, line: u8, level: PinState) -> u8 {
    match level {
        PinState::Low => port & !line,
        PinState::High => port | line,
    }
}

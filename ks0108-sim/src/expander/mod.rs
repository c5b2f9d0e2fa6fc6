//! Port expanders between a serial bus and the module.

mod flash;
mod hc595;
mod mcp23017;
mod registers;
mod wiring;

pub(crate) use flash::Flash;
pub use hc595::Hc595Pair;
pub use mcp23017::Mcp23017;
pub use wiring::Wiring;

use crate::{Error, Failure, panel::Panel, timing::Nanos};

/// One I2C or SPI transaction: its clock, and the bytes that it may move before it fails.
struct Transaction<'a> {
    panel: &'a mut Panel,
    failure: Option<Failure>,
    bytes_left: usize,
    clock_hz: u32,
    /// The fraction of a nanosecond that has not yet passed, in units of 1 / `clock_hz`.
    remainder: Nanos,
}

impl<'a> Transaction<'a> {
    fn begin(panel: &'a mut Panel, clock_hz: u32) -> Self {
        panel.counters.transactions += 1;
        let failure = panel.countdown.tick();
        Self { panel, failure, bytes_left: Failure::bytes_allowed(failure), clock_hz, remainder: 0 }
    }

    fn check_reach(&self, bytes: &[u8]) -> Result<(), Error> {
        match self.panel.model.unreachable {
            Some(flash) if flash.holds(bytes) => Err(Error::NotInRam),
            _ => Ok(()),
        }
    }

    fn admit_byte(&mut self) -> Result<(), Error> {
        self.bytes_left = self.bytes_left.checked_sub(1).ok_or(Error::Injected)?;
        Ok(())
    }

    fn clock_byte(&mut self, periods: Nanos) {
        self.panel.counters.transaction_bytes += 1;
        self.clock(periods);
    }

    fn clock(&mut self, periods: Nanos) {
        let scaled = periods * 1_000_000_000 + self.remainder;
        self.remainder = scaled % self.clock_hz as Nanos;
        self.panel.wait(scaled / self.clock_hz as Nanos);
    }
}

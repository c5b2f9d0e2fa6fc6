//! The same strobes on an async bus. `settled` is false at each `await`, so a dropped future is
//! mended as an error is.

use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::spi::SpiDevice;

use super::Hc595;
use crate::interface::expander::{E, RESET, control};
use crate::interface::pause::RESET_PULSE_US;
use crate::interface::recent::Recent;
use crate::interface::{AsyncInterface, Register, Select};

impl<Spi: SpiDevice, Delay: DelayNs> Hc595<Spi, Delay> {
    /// Waits for the high time of E, and sets the outputs to `ports`, in which it is low.
    async fn lower_e(&mut self, ports: [u8; 2]) -> Result<(), Spi::Error> {
        self.pacer.sleep(self.pacer.waits.high).await;
        self.spi.write(&ports).await?;
        self.pacer.sleep(self.pacer.waits.hold).await;
        Ok(())
    }

    /// Ends a strobe that may have been left half done.
    async fn recover(&mut self, ports: [u8; 2]) -> Result<(), Spi::Error> {
        self.pacer.recent = Recent::ALL;
        // A dropped future may also have cut a hold time short.
        self.pacer.sleep(self.pacer.waits.hold).await;
        self.lower_e(ports).await
    }
}

impl<Spi: SpiDevice, Delay: DelayNs> AsyncInterface for Hc595<Spi, Delay> {
    type Error = Spi::Error;

    const ALTERNATE: bool = false;

    async fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Spi::Error> {
        if !core::mem::take(&mut self.settled) {
            self.recover(self.ports).await?;
        }
        let control = control(to, register);
        let [_, before] = core::mem::replace(&mut self.ports, [byte, control]);
        if before != control {
            self.spi.write(&self.ports).await?;
        }
        let written = self.pacer.recent.note(to.chips());
        self.pacer.sleep(self.pacer.waits.before_rise(written)).await;
        self.spi.write(&[byte, control | E]).await?;
        self.lower_e(self.ports).await?;
        self.settled = true;
        Ok(())
    }

    async fn flush(&mut self) -> Result<(), Spi::Error> {
        self.settled = false;
        Ok(())
    }

    async fn reset(&mut self) -> Result<(), Spi::Error> {
        let [data, control] = self.ports;
        self.recover([data, control & !RESET]).await?;
        self.pacer.delay.delay_us(1_000 * u32::from(self.pacer.startup_ms) + RESET_PULSE_US).await;
        self.pacer.has_started = true;
        self.spi.write(&self.ports).await
    }
}

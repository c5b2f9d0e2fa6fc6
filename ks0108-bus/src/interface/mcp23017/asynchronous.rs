//! The same queue on an async bus. Port B counts as unknown at each `await`, so a dropped future is
//! mended as an error is.

use core::hint::black_box;

use embedded_hal_async::i2c::I2c;

use super::{ALL_OUTPUTS, Mcp23017, OLATB, Phase, SETUP};
use crate::interface::expander::{E, RESET, control};
use crate::interface::{AsyncInterface, Register, Select};

impl<I: I2c> Mcp23017<I> {
    async fn take_control_async(&mut self) -> Result<u8, I::Error> {
        if let Some(control) = self.control.take() {
            return Ok(control);
        }
        for bytes in SETUP {
            self.i2c.write(self.address, &black_box(bytes)).await?;
        }
        let mut latch = [0];
        self.i2c.write_read(self.address, &black_box([OLATB]), &mut latch).await?;
        let control = latch[0] & !E | RESET;
        if control != latch[0] {
            self.i2c.write(self.address, &[OLATB, control]).await?;
        }
        self.i2c.write(self.address, &black_box(ALL_OUTPUTS)).await?;
        if latch[0] & E != 0 {
            self.hold_async(&[self.settling(control)]).await?;
        }
        Ok(control)
    }

    async fn send_queue_async(&mut self) -> Result<(), I::Error> {
        let Some(len) = self.dequeue() else { return Ok(()) };
        self.i2c.write(self.address, self.queue.get(..len).unwrap_or_default()).await
    }

    async fn hold_async(&mut self, phases: &[Phase]) -> Result<(), I::Error> {
        for mut phase in phases.iter().copied() {
            while self.enqueue(&mut phase) {
                self.send_queue_async().await?;
            }
        }
        Ok(())
    }
}

impl<I: I2c> AsyncInterface for Mcp23017<I> {
    type Error = I::Error;

    const ALTERNATE: bool = false;

    async fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), I::Error> {
        let (before, control) = (self.take_control_async().await?, control(to, register));
        self.hold_async(&self.strobe(before, control, byte)).await?;
        self.control = Some(control);
        Ok(())
    }

    async fn flush(&mut self) -> Result<(), I::Error> {
        self.control = None;
        self.send_queue_async().await
    }

    async fn reset(&mut self) -> Result<(), I::Error> {
        let control = self.take_control_async().await?;
        self.hold_async(&[self.in_reset(control), self.settling(control)]).await?;
        // At once, since a reset that has returned is not repeated.
        self.send_queue_async().await?;
        self.control = Some(control);
        Ok(())
    }
}

use super::{Register, Select};

/// An [`Interface`](super::Interface) whose bus is awaited, for
/// [`Display::flush_async`](crate::Display::flush_async). It cannot read, so it must itself wait
/// out the module's start and the busy time.
///
/// Any of its futures may be dropped half-way. The next call must then first end the strobe that
/// may have been left undone. The driver sends everything again.
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async, the futures need not be `Send`")]
pub trait AsyncInterface {
    /// The error of the bus underneath.
    type Error;

    /// How many chip-select lines there are.
    const SELECT_LINES: u8 = 4;

    /// Whether to write to the chips by turns, so that one works while the other is written.
    const ALTERNATE: bool = true;

    /// Writes one byte, or queues it until [`flush`](Self::flush).
    async fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Self::Error>;

    /// Sends what is queued. It is called at the end of every operation, after which other devices
    /// may change the lines.
    async fn flush(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Gives the module time to start, and pulses the reset line if there is one.
    async fn reset(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::pins::Lines;
use super::{Interface, Pacer, Pins, Register, Select, Timing};

/// Separate GPIO pins, with R/W tied low. It waits out the chips' worst busy time.
///
/// The panel never drives a pin, so this is the wiring for a 3.3 V microcontroller.
#[derive(Debug)]
pub struct WriteOnly<Data, Control, Delay, const LINES: usize = 2> {
    lines: Lines<Data, Control, LINES>,
    pacer: Pacer<Delay>,
    /// False until E is known to be low.
    settled: bool,
}

impl<Data, Control, Delay, const LINES: usize> WriteOnly<Data, Control, Delay, LINES>
where
    Data: OutputPin,
    Control: OutputPin<Error = Data::Error>,
    Delay: DelayNs,
{
    /// An interface with [`Timing::KS0108B`].
    pub const fn new(pins: Pins<Data, Control, LINES>, delay: Delay) -> Self {
        Self { lines: Lines::new(pins), pacer: Pacer::new(delay, Timing::KS0108B), settled: false }
    }

    /// Uses other timing.
    #[must_use]
    pub const fn timing(mut self, timing: Timing) -> Self {
        self.pacer.timing = timing;
        self
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> (Pins<Data, Control, LINES>, Delay) {
        (self.lines.pins, self.pacer.release())
    }

    /// Starts an operation, which counts as failed until it sets `settled` again.
    fn begin(&mut self) -> Result<(), Data::Error> {
        if !core::mem::take(&mut self.settled) {
            self.pacer.recover(|| self.lines.pins.e.set_low())?;
        }
        Ok(())
    }
}

impl<Data, Control, Delay, const LINES: usize> Interface for WriteOnly<Data, Control, Delay, LINES>
where
    Data: OutputPin,
    Control: OutputPin<Error = Data::Error>,
    Delay: DelayNs,
{
    type Error = Data::Error;

    const SELECT_LINES: u8 = LINES as u8;

    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Self::Error> {
        self.begin()?;
        self.lines.write(&mut self.pacer, to, register, byte)?;
        self.settled = true;
        Ok(())
    }

    fn reset(&mut self) -> Result<(), Self::Error> {
        self.begin()?;
        self.lines.reset(&mut self.pacer)?;
        self.settled = true;
        Ok(())
    }
}

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{OutputPin, PinState};

use super::pacer::Hold;
use super::pins::Lines;
use super::{Interface, Pacer, Pins, Register, Select, Timing};

/// Separate GPIO pins, with R/W tied low. It waits out the chips' worst busy time.
///
/// The panel never drives a pin, so this is the wiring for a 3.3 V microcontroller.
#[derive(Debug)]
#[repr(C)] // The pins come last, so that the rest is within reach of AVR's short offsets.
pub struct WriteOnly<Data, Control, Delay, const LINES: usize = 2> {
    /// True within an operation, until something fails.
    settled: bool,
    pacer: Pacer<Delay>,
    lines: Lines<Data, Control, LINES>,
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
        self.pacer.set_timing(timing);
        self
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> (Pins<Data, Control, LINES>, Delay) {
        (self.lines.pins, self.pacer.release())
    }

    #[inline]
    fn strobe(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Data::Error> {
        if !self.settled {
            self.recover()?;
            self.lines.doubt_address(to, register);
            self.lines.doubt_data(byte);
            self.settled = true;
        }
        // The hold time needs a wait of its own only before the address changes.
        let mut hold = Hold::Owed;
        self.lines.set_address(to, register, || {
            self.pacer.hold();
            hold = Hold::Over;
        })?;
        self.pacer.before_rise(to.chips(), hold);
        self.lines.set_data(byte)?;
        self.lines.pins.e.set_high()?;
        self.pacer.before_fall();
        self.lines.pins.e.set_low()
    }

    fn recover(&mut self) -> Result<(), Data::Error> {
        self.pacer.recover(|| self.lines.pins.e.set_low())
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
    const IS_WRITE_ONLY: bool = true;

    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Self::Error> {
        self.strobe(to, register, byte).inspect_err(|_| self.settled = false)
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        if core::mem::take(&mut self.settled) {
            self.pacer.hold();
        }
        Ok(())
    }

    fn reset(&mut self) -> Result<(), Self::Error> {
        self.begin_reset()?;
        self.pacer.wait_for_startup();
        self.end_reset()
    }

    fn begin_reset(&mut self) -> Result<u16, Self::Error> {
        self.recover()?;
        self.lines.set_reset(PinState::Low)?;
        Ok(self.pacer.startup_ms)
    }

    fn end_reset(&mut self) -> Result<(), Self::Error> {
        self.pacer.end_reset(|| self.lines.set_reset(PinState::High))
    }
}

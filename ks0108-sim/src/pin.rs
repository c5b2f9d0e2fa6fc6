//! embedded-hal pins.

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};

use crate::{Error, Failure, Lines, Simulator, line::RST, panel::Panel};

/// The registers behind the host's pins, each a set of lines.
pub(crate) struct Gpio {
    latch: u16,
    input: u16,
    open_drain: u16,
}

impl Default for Gpio {
    fn default() -> Self {
        Self { latch: RST, input: 0, open_drain: 0 }
    }
}

impl Panel {
    fn apply_gpio(&mut self, pin: u16) {
        let Gpio { latch, input, open_drain } = self.gpio;
        self.drive(self.host.replace(pin, !(input | open_drain & latch), latch & !input));
    }

    /// Sets the registers of the pins on which `lines` differs from the present state.
    pub fn leave_gpio(&mut self, lines: Lines) {
        let changed = (lines.driven ^ self.host.driven) | (lines.high ^ self.host.high);
        let gpio = &mut self.gpio;
        gpio.latch = gpio.latch & !changed | lines.high & changed;
        gpio.input = gpio.input & !changed | lines.floating() & changed;
        gpio.open_drain |= lines.high & !lines.driven & changed;
        self.excuse(|panel| panel.apply_gpio(changed));
    }

    fn begin_pin_call(&mut self) -> Option<Failure> {
        self.counters.pin_calls += 1;
        if self.pin_time > 0 {
            self.wait(self.pin_time);
        }
        self.countdown.tick()
    }
}

/// The host's pin on one line, from [`Simulator::pin`]. All handles to a line share its state.
///
/// It begins as a push-pull output, but drives nothing until it is first set, so a driver that
/// assumes a level is caught. Changes of direction take no time and never fail.
#[derive(Clone, Debug)]
pub struct Pin {
    sim: Simulator,
    mask: u16,
}

impl Pin {
    pub(crate) fn new(sim: Simulator, mask: u16) -> Self {
        Self { sim, mask }
    }

    /// Lets the line float. A level that is set meanwhile waits until the pin is an output again.
    pub fn set_as_input(&mut self) {
        self.set_mode(self.mask, 0);
    }

    /// Drives the level that was last set.
    pub fn set_as_output(&mut self) {
        self.set_mode(0, 0);
    }

    /// Drives the line only when set low. Set high, it is pulled up and the panel may drive it.
    pub fn set_as_open_drain(&mut self) {
        self.set_mode(0, self.mask);
    }

    fn set_mode(&self, input: u16, open_drain: u16) {
        let panel = &mut *self.sim.panel();
        panel.gpio.input = panel.gpio.input & !self.mask | input;
        panel.gpio.open_drain = panel.gpio.open_drain & !self.mask | open_drain;
        panel.apply_gpio(self.mask);
    }

    pub(crate) fn levels(&self) -> Result<u16, Error> {
        let panel = &mut *self.sim.panel();
        Failure::outcome(panel.begin_pin_call())?;
        Ok(panel.sample(self.mask))
    }

    pub(crate) fn set_latch(&self, latch: u16) -> Result<(), Error> {
        let panel = &mut *self.sim.panel();
        let failure = panel.begin_pin_call();
        if Failure::bytes_allowed(failure) > 0 {
            panel.gpio.latch = panel.gpio.latch & !self.mask | latch;
            panel.apply_gpio(self.mask);
        }
        Failure::outcome(failure)
    }
}

impl ErrorType for Pin {
    type Error = Error;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Error> {
        self.set_latch(0)
    }

    fn set_high(&mut self) -> Result<(), Error> {
        self.set_latch(self.mask)
    }
}

impl InputPin for Pin {
    fn is_high(&mut self) -> Result<bool, Error> {
        Ok(self.levels()? != 0)
    }

    fn is_low(&mut self) -> Result<bool, Error> {
        self.is_high().map(|high| !high)
    }
}

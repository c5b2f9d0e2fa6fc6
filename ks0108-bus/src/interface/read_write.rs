use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin, PinState};

use super::pins::{Levels, Lines};
use super::{Interface, Pacer, Pins, Register, Select, Timing};
use crate::chip::Chips;

/// Which way the data pins face, seen from the microcontroller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// The panel drives the pin.
    Input,
    /// The microcontroller drives the pin.
    Output,
}

/// Separate GPIO pins, R/W among them. The driver polls the busy flag, and can read RAM back.
///
/// The panel drives 5 V on reads, so the data pins must tolerate that.
#[derive(Debug)]
pub struct ReadWrite<Data: ErrorType, Control, Delay, const LINES: usize = 2> {
    lines: Lines<Data, Control, LINES>,
    rw: Control,
    turn: fn(&mut Data, Direction) -> Result<(), Data::Error>,
    pacer: Pacer<Delay>,
    /// `None` until E is known to be low and the pins to face one way.
    direction: Option<Direction>,
}

impl<Data, Control, Delay, const LINES: usize> ReadWrite<Data, Control, Delay, LINES>
where
    Data: OutputPin + InputPin,
    Control: OutputPin<Error = Data::Error>,
    Delay: DelayNs,
{
    /// An interface with [`Timing::KS0108B`].
    ///
    /// embedded-hal cannot change a pin's direction, so `turn` does it with your HAL's own calls.
    /// For open-drain pins with pull-ups, it is `|pin, _| pin.set_high()`.
    pub const fn new(
        pins: Pins<Data, Control, LINES>,
        rw: Control,
        delay: Delay,
        turn: fn(&mut Data, Direction) -> Result<(), Data::Error>,
    ) -> Self {
        let pacer = Pacer::new(delay, Timing::KS0108B);
        Self { lines: Lines::new(pins), rw, turn, pacer, direction: None }
    }

    /// Uses other timing.
    #[must_use]
    pub const fn timing(mut self, timing: Timing) -> Self {
        self.pacer.timing = timing;
        self
    }

    /// Gives back the pins, the R/W pin and the delay.
    pub fn release(self) -> (Pins<Data, Control, LINES>, Control, Delay) {
        (self.lines.pins, self.rw, self.pacer.release())
    }

    /// Runs `operation` with the data pins facing in `direction`.
    fn facing<T>(
        &mut self,
        direction: Direction,
        operation: impl FnOnce(&mut Self) -> Result<T, Data::Error>,
    ) -> Result<T, Data::Error> {
        let before = self.direction.take();
        if before.is_none() {
            self.pacer.recover(|| self.lines.pins.e.set_low())?;
        }
        if before != Some(direction) {
            self.lines.data = Levels::UNKNOWN;
            // The panel drives only while E is high, so the order here cannot cause a clash.
            self.rw.set_state(PinState::from(direction == Direction::Input))?;
            for pin in &mut self.lines.pins.data {
                (self.turn)(pin, direction)?;
            }
        }
        let value = operation(self)?;
        self.direction = Some(direction);
        Ok(value)
    }
}

impl<Data, Control, Delay, const LINES: usize> Interface for ReadWrite<Data, Control, Delay, LINES>
where
    Data: OutputPin + InputPin,
    Control: OutputPin<Error = Data::Error>,
    Delay: DelayNs,
{
    type Error = Data::Error;

    const SELECT_LINES: u8 = LINES as u8;

    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Self::Error> {
        self.facing(Direction::Output, |this| {
            this.lines.write(&mut this.pacer, unpaced(to), register, byte)
        })
    }

    fn read(&mut self, from: Select, register: Register) -> Result<Option<u8>, Self::Error> {
        self.facing(Direction::Input, |this| {
            this.lines.address(from, register)?;
            let Pins { data, e, .. } = &mut this.lines.pins;
            let mut byte = 0;
            this.pacer.strobe(unpaced(from), |level| {
                if level == PinState::Low {
                    for pin in data.iter_mut().rev() {
                        byte = byte << 1 | u8::from(pin.is_high()?);
                    }
                }
                e.set_state(level)
            })?;
            Ok(Some(byte))
        })
    }

    fn reset(&mut self) -> Result<(), Self::Error> {
        self.facing(Direction::Input, |this| this.lines.reset(&mut this.pacer))
    }
}

/// Polling takes care of the busy time, so the pacer has no chip to wait for.
const fn unpaced(select: Select) -> Select {
    Select { chips: Chips::NONE, ..select }
}

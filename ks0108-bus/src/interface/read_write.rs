use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, InputPin, OutputPin, PinState};

use super::pause::{Pause, RESET_PULSE_US};
use super::pins::Lines;
use super::timing::longer;
use super::{Direction, Interface, Pins, Register, Select, Timing};

/// Separate GPIO pins, R/W among them. The driver polls the busy flag, and can read RAM back.
///
/// The panel drives 5 V on reads, so the data pins must tolerate that.
#[derive(Debug)]
pub struct ReadWrite<Data: ErrorType, Control, Delay, const LINES: usize = 2> {
    lines: Lines<Data, Control, LINES>,
    rw: Control,
    turn: fn(&mut Data, Direction) -> Result<(), Data::Error>,
    delay: Delay,
    pauses: Pauses,
    /// `None` between operations and after an error, when nothing is known of the lines.
    direction: Option<Direction>,
}

#[derive(Debug)]
struct Pauses {
    before_rise: Pause,
    high: Pause,
    hold: Pause,
    startup_ms: u16,
}

impl Pauses {
    const fn of(timing: Timing) -> Self {
        Self {
            before_rise: Pause::of(longer(
                timing.rest_ns().saturating_sub(timing.hold_ns),
                timing.setup_ns,
            )),
            high: Pause::of(timing.high_ns),
            hold: Pause::of(timing.hold_ns),
            startup_ms: timing.startup_ms(),
        }
    }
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
        let pauses = const { Pauses::of(Timing::KS0108B) };
        Self { lines: Lines::new(pins), rw, turn, delay, pauses, direction: None }
    }

    /// Uses other timing.
    #[must_use]
    pub const fn timing(mut self, timing: Timing) -> Self {
        self.pauses = Pauses::of(timing);
        self
    }

    /// Gives back the pins, the R/W pin and the delay.
    pub fn release(self) -> (Pins<Data, Control, LINES>, Control, Delay) {
        (self.lines.pins, self.rw, self.delay)
    }

    /// Runs `operation` with the data pins facing in `direction`. It is told how they faced before.
    fn facing<T>(
        &mut self,
        direction: Direction,
        operation: impl FnOnce(&mut Self, Option<Direction>) -> Result<T, Data::Error>,
    ) -> Result<T, Data::Error> {
        let before = self.direction.take();
        if before.is_none() {
            // An error may have left a strobe half done.
            self.pauses.high.wait(&mut self.delay);
            self.lower_e()?;
        }
        if before != Some(direction) {
            // The panel drives only while E is high, so the order here cannot cause a clash.
            self.rw.set_state(PinState::from(direction == Direction::Input))?;
            for pin in &mut self.lines.pins.data {
                (self.turn)(pin, direction)?;
            }
        }
        let value = operation(self, before)?;
        self.direction = Some(direction);
        Ok(value)
    }

    fn set_address(
        &mut self,
        select: Select,
        register: Register,
        before: Option<Direction>,
    ) -> Result<(), Data::Error> {
        if before.is_none() {
            self.lines.doubt_address(select, register);
        }
        self.lines.set_address(select, register, || ())
    }

    /// Leaves E high, and due to fall.
    fn raise_e(&mut self) -> Result<(), Data::Error> {
        self.pauses.before_rise.wait(&mut self.delay);
        self.lines.pins.e.set_high()?;
        self.pauses.high.wait(&mut self.delay);
        Ok(())
    }

    fn lower_e(&mut self) -> Result<(), Data::Error> {
        self.lines.pins.e.set_low()?;
        self.pauses.hold.wait(&mut self.delay);
        Ok(())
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
        self.facing(Direction::Output, |this, before| {
            this.set_address(to, register, before)?;
            if before != Some(Direction::Output) {
                this.lines.doubt_data(byte);
            }
            this.lines.set_data(byte)?;
            this.raise_e()?;
            this.lower_e()
        })
    }

    fn read(&mut self, from: Select, register: Register) -> Result<Option<u8>, Self::Error> {
        self.facing(Direction::Input, |this, before| {
            this.set_address(from, register, before)?;
            this.raise_e()?;
            let mut byte = 0;
            for pin in this.lines.pins.data.iter_mut().rev() {
                byte = byte << 1 | u8::from(pin.is_high()?);
            }
            this.lower_e()?;
            Ok(Some(byte))
        })
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        self.direction = None;
        Ok(())
    }

    fn reset(&mut self) -> Result<(), Self::Error> {
        if let ms @ 1.. = self.begin_reset()? {
            self.delay.delay_ms(ms.into());
        }
        self.end_reset()
    }

    fn begin_reset(&mut self) -> Result<u16, Self::Error> {
        self.facing(Direction::Input, |this, _| this.lines.set_reset(PinState::Low))?;
        // No address has been set.
        self.direction = None;
        Ok(self.pauses.startup_ms)
    }

    fn end_reset(&mut self) -> Result<(), Self::Error> {
        self.delay.delay_us(RESET_PULSE_US);
        self.lines.set_reset(PinState::High)
    }
}

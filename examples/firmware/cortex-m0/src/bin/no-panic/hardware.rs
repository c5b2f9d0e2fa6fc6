use embedded_hal::delay::DelayNs;
use embedded_hal::{digital, i2c, spi};
use ks0108_text::interface::{Control, Direction, Port, ReadPort};

use crate::{any, keep};

/// A pin, port, bus or delay that may answer anything.
pub struct Any;

impl DelayNs for Any {
    fn delay_ns(&mut self, ns: u32) {
        keep(ns);
    }
}

impl digital::ErrorType for Any {
    type Error = digital::ErrorKind;
}

impl digital::OutputPin for Any {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        any()
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        any()
    }
}

impl digital::InputPin for Any {
    fn is_high(&mut self) -> Result<bool, Self::Error> {
        any()
    }

    fn is_low(&mut self) -> Result<bool, Self::Error> {
        any()
    }
}

impl i2c::ErrorType for Any {
    type Error = i2c::ErrorKind;
}

impl i2c::I2c for Any {
    fn transaction(&mut self, _: u8, steps: &mut [i2c::Operation]) -> Result<(), Self::Error> {
        keep(steps);
        any()
    }
}

impl spi::ErrorType for Any {
    type Error = spi::ErrorKind;
}

impl spi::SpiDevice for Any {
    fn transaction(&mut self, steps: &mut [spi::Operation<u8>]) -> Result<(), Self::Error> {
        keep(steps);
        any()
    }
}

impl Port for Any {
    fn put_data(&mut self, byte: u8) {
        keep(byte);
    }

    fn put_control(&mut self, lines: Control) {
        keep([lines.selects(), lines.rs(), lines.rw(), lines.e()]);
    }

    fn ticks(&mut self) -> Option<u8> {
        any()
    }
}

impl ReadPort for Any {
    fn turn(&mut self, direction: Direction) {
        keep(direction);
    }

    fn get_data(&mut self) -> u8 {
        any()
    }
}

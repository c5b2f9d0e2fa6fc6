use std::convert::Infallible;
use std::fmt::Debug;
use std::time::Duration;

use embedded_hal::digital::PinState;
use ks0108_bus::Chip;
use ks0108_bus::interface::{
    Direction, Hc595, Interface, Mcp23017, Pacer, Pins, ReadWrite, Register, Select, Timing,
    WriteOnly,
};
use ks0108_sim::{self as sim, Delay, Hc595Pair, Pin};

/// An interface with only what the trait requires.
#[derive(Debug)]
pub struct Port;

impl Interface for Port {
    type Error = Infallible;

    fn write(&mut self, _: Select, _: Register, _: u8) -> Result<(), Infallible> {
        Ok(())
    }
}

type Outcome<T = ()> = Result<T, sim::Error>;
type Timed = WriteOnly<Pin, Pin, Delay>;
type Polled = ReadWrite<Pin, Pin, Delay, 3>;
type OnI2c = Mcp23017<sim::Mcp23017>;
type OnSpi = Hc595<Hc595Pair, Delay>;
type Turn = fn(&mut Pin, Direction) -> Outcome;
type SetE = fn(PinState) -> Outcome;

signatures! {
    Interface::read: fn(&mut Timed, Select, Register) -> Outcome<Option<u8>>;
    Interface::flush: fn(&mut Timed) -> Outcome;
    Interface::reset: fn(&mut Timed) -> Outcome;

    WriteOnly::release: fn(Timed) -> (Pins<Pin>, Delay);
    ReadWrite::release: fn(Polled) -> (Pins<Pin, Pin, 3>, Pin, Delay);
    Mcp23017::release: fn(OnI2c) -> sim::Mcp23017;
    Hc595::release: fn(OnSpi) -> (Hc595Pair, Delay);
    Pacer::strobe: fn(&mut Pacer<Delay>, Select, SetE) -> Outcome;
    Pacer::release: fn(Pacer<Delay>) -> Delay;
}

implements! {
    Timed, Polled, OnI2c, OnSpi: [Interface<Error = sim::Error>];
    Direction, Register, Select, Timing: [Copy + Debug + Eq];
    Timing: [Default];
}

const _: (u8, bool) = (Port::SELECT_LINES, Port::ALTERNATE);
const _: [Timing; 2] = [Timing::PROTOTYPING_BOARD, Timing::SLOW_MODULE];
const _: Pins<u8, char, 1> = Pins { data: [0; 8], rs: 'r', e: 'e', cs: ['c'], reset: None };

const _: fn(Direction, Register) = |direction, register| {
    let (Direction::Input | Direction::Output) = direction;
    let (Register::Command | Register::Data) = register;
};

#[expect(dead_code, reason = "it only has to compile")]
mod at_compile_time {
    use super::*;

    const TIME: Duration = Duration::from_micros(1);
    const TIMING: Timing = Timing::KS0108B
        .enable_cycle(TIME)
        .enable_high(TIME)
        .enable_low(TIME)
        .setup(TIME)
        .hold(TIME)
        .busy(TIME)
        .startup(TIME);

    const fn timed(pins: Pins<Pin>, delay: Delay) -> Timed {
        WriteOnly::new(pins, delay).timing(TIMING)
    }

    const fn polled(pins: Pins<Pin, Pin, 3>, rw: Pin, delay: Delay, turn: Turn) -> Polled {
        ReadWrite::new(pins, rw, delay, turn).timing(TIMING)
    }

    const fn expanders(i2c: sim::Mcp23017, spi: Hc595Pair, delay: Delay) -> (OnI2c, OnSpi) {
        (Mcp23017::new(i2c, 0x20u8).timing(TIMING), Hc595::new(spi, delay).timing(TIMING))
    }

    const fn own(delay: Delay, select: Select) -> (Pacer<Delay>, u8, bool) {
        (Pacer::new(delay, TIMING), select.levels(), select.involves(Chip::First))
    }
}

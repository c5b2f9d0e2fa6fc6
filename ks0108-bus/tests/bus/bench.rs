//! Wires the driver to a simulator.

use ks0108_bus::interface::{Direction, Interface, Pins, ReadWrite, WriteOnly};
use ks0108_bus::{Display, Panel, Point, Rectangle, Size};
use ks0108_sim::{Counters, Delay, Line, Model, Pin, Simulator};

pub const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(128, 64));

pub type Timed = WriteOnly<Pin, Pin, Delay, 4>;
pub type Polled = ReadWrite<Pin, Pin, Delay, 4>;

pub fn pins<const LINES: usize>(sim: &Simulator) -> Pins<Pin, Pin, LINES> {
    Pins {
        data: sim.data_pins(),
        rs: sim.pin(Line::Rs),
        e: sim.pin(Line::E),
        cs: std::array::from_fn(|line| sim.pin(Line::SELECTS[line])),
        reset: Some(sim.pin(Line::Rst)),
    }
}

pub fn timed(sim: &Simulator) -> Timed {
    WriteOnly::new(pins(sim), sim.delay())
}

pub fn polled(sim: &Simulator) -> Polled {
    ReadWrite::new(pins(sim), sim.pin(Line::Rw), sim.delay(), |pin, direction| {
        match direction {
            Direction::Input => pin.set_as_input(),
            Direction::Output => pin.set_as_output(),
        }
        Ok(())
    })
}

pub fn started<I: Interface<Error = ks0108_sim::Error>>(interface: I) -> Display<I> {
    let mut display = Display::new(interface, Panel::STANDARD_128X64);
    display.init().unwrap();
    display
}

/// The standard panel, write-only, after `init`.
pub fn standard() -> (Simulator, Display<Timed>) {
    let sim = Model::new().build();
    let display = started(timed(&sim));
    (sim, display)
}

pub fn cost(sim: &Simulator, step: impl FnOnce()) -> Counters {
    let before = sim.counters();
    step();
    sim.counters() - before
}

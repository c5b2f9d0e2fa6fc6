//! Wires the driver to a simulator, for all the test binaries.

#![allow(dead_code, reason = "each test binary uses a part")]

use ks0108_sim::{Delay, Line, Model, Pin, Simulator};
use ks0108_text::interface::{Pins, WriteOnly};
use ks0108_text::{Display, Font, Panel, Point, Rectangle, Size, include_font};

pub static FIXED: Font = include_font!("../fonts/5x8.bdf");

pub type Wiring = WriteOnly<Pin, Pin, Delay, 4>;

pub fn wire(sim: &Simulator) -> Wiring {
    let pins = Pins {
        data: sim.data_pins(),
        rs: sim.pin(Line::Rs),
        e: sim.pin(Line::E),
        cs: Line::SELECTS.map(|line| sim.pin(line)),
        reset: Some(sim.pin(Line::Rst)),
    };
    WriteOnly::new(pins, sim.delay())
}

pub fn start<const CHIPS: usize>(
    model: Model,
    panel: Panel<CHIPS>,
) -> (Simulator, Display<Wiring, CHIPS>) {
    let sim = model.build();
    let mut display = Display::new(wire(&sim), panel);
    display.init().unwrap();
    (sim, display)
}

pub fn standard() -> (Simulator, Display<Wiring>) {
    start(Model::new(), Panel::STANDARD_128X64)
}

/// Flushes, and returns the write strobes that it took.
pub fn flush<const CHIPS: usize>(sim: &Simulator, display: &mut Display<Wiring, CHIPS>) -> u64 {
    let before = sim.counters();
    display.flush().unwrap();
    (sim.counters() - before).write_strobes
}

pub const fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

//! What the examples share: a simulated panel in place of a board, and a terminal to show it in.

mod keyboard;
mod oled;
mod terminal;

pub use keyboard::Keyboard;
pub use oled::Oled;
pub use terminal::Terminal;

use ks0108_sim::{Delay, Line, Model, Pin, Simulator};
use ks0108_text::interface::{Pins, WriteOnly};
use ks0108_text::{Display, Panel, Point, Rectangle, Size};

/// Write-only wiring, on the simulator's pins.
pub type Wiring = WriteOnly<Pin, Pin, Delay>;

/// What can go wrong on that wiring.
pub type Error = ks0108_text::Error<ks0108_sim::Error>;

/// Connects to a simulated module. On a board, the pins and the delay come from its HAL.
pub fn wire(sim: &Simulator) -> Wiring {
    let pins = Pins {
        data: sim.data_pins(),
        rs: sim.pin(Line::Rs),
        e: sim.pin(Line::E),
        cs: [sim.pin(Line::Cs1), sim.pin(Line::Cs2)],
        reset: Some(sim.pin(Line::Rst)),
    };
    WriteOnly::new(pins, sim.delay())
}

/// The standard 128x64 module, and an initialised display on it.
pub fn start() -> Result<(Simulator, Display<Wiring>), Error> {
    let sim = Model::new().build();
    let mut display = Display::new(wire(&sim), Panel::STANDARD_128X64);
    display.init()?;
    Ok((sim, display))
}

/// A rectangle, in few words.
pub const fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

#[cfg(doctest)]
mod manual {
    include!(concat!(env!("OUT_DIR"), "/manual.rs"));
}

//! The reference: the same code, compiled for the host.

use ks0108_sim::{Delay, Line, Model, Pin, Screen, Simulator};
use ks0108_text::interface::{Pins, WriteOnly};

/// A fresh panel, and the way to write to it.
pub fn panel() -> (Simulator, WriteOnly<Pin, Pin, Delay>) {
    let panel = Model::new().build();
    let pins = Pins {
        data: panel.data_pins(),
        rs: panel.pin(Line::Rs),
        e: panel.pin(Line::E),
        cs: [Line::Cs1, Line::Cs2].map(|line| panel.pin(line)),
        reset: Some(panel.pin(Line::Rst)),
    };
    let interface = WriteOnly::new(pins, panel.delay());
    (panel, interface)
}

/// The end of a message about a wrong screen.
pub fn difference(shown: &Screen, on_host: &Screen) -> String {
    format!("is\n{}\nbut on the host it is\n{}", shown.to_half_blocks(), on_host.to_half_blocks())
}

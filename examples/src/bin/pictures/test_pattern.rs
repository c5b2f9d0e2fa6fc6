//! The test pattern, on a sound module and with each common fault.

use std::time::Duration;

use embedded_hal::digital::PinState;
use ks0108_examples::wire;
use ks0108_sim::{Fault, Model, Selects};
use ks0108_text::{Lcd, Panel};

use crate::gallery::Gallery;

pub fn draw(gallery: &mut Gallery) {
    let mut pattern = |name: &str, model: Model, fault: Option<Fault>| {
        let sim = model.lenient().build();
        fault.into_iter().for_each(|fault| sim.inject(fault));
        let mut lcd = Lcd::new(wire(&sim), Panel::STANDARD_128X64);
        lcd.show_test_pattern().expect("write-only wiring notices no fault");
        gallery.add(&format!("pattern-{name}"), &sim.screen());
    };
    let standard = Model::new;
    pattern("good", standard(), None);
    pattern("swapped-halves", standard().selects(Selects::active_high([[0, 1], [1, 0]])), None);
    pattern("wrong-polarity", standard().selects(Selects::active_low([[0, 1], [1, 0]])), None);
    pattern("mirrored", standard().reversed_columns([0, 1]), None);
    pattern("upside-down", standard().upside_down(), None);
    pattern(
        "stuck-data-line",
        standard(),
        Some(Fault::StuckData { bit: 3, level: PinState::High }),
    );
    pattern("too-fast", standard().busy_time(Duration::from_micros(13)), None);
}

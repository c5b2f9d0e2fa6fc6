use std::collections::BTreeMap;

use ks0108_examples::Wiring;
use ks0108_sim::{Look, Screen};
use ks0108_text::Display;

/// Two pictures at this scale fit side by side on a page.
pub const SCALE: usize = 3;

/// PNG files, by name.
#[derive(Default)]
pub struct Gallery {
    pub files: BTreeMap<String, Vec<u8>>,
}

impl Gallery {
    /// Adds `NAME.png`, of what `scene` draws.
    pub fn draw(&mut self, name: &str, scene: impl FnOnce(&mut Display<Wiring>)) {
        self.add(name, &shoot(scene));
    }

    pub fn add(&mut self, name: &str, screen: &Screen) {
        self.add_png(name, screen.to_png(Look::GREEN.scale(SCALE)));
    }

    pub fn add_png(&mut self, name: &str, png: Vec<u8>) {
        let earlier = self.files.insert(format!("{name}.png"), png);
        assert!(earlier.is_none(), "two pictures are called {name}");
    }
}

/// The glass of the standard panel, after `scene` and a flush.
pub fn shoot(scene: impl FnOnce(&mut Display<Wiring>)) -> Screen {
    let (sim, mut display) = ks0108_examples::start().expect("the simulated pins do not fail");
    scene(&mut display);
    display.flush().expect("the simulated pins do not fail");
    sim.screen()
}

//! The bench supply's pages. The Cortex-M0+ benchmark holds its frames against these.

use ks0108_sim::Screen;
use ks0108_text::Frame;
use supply::{Supply, tour};

use crate::gallery::{Gallery, shoot};

/// The glass at each stop of the tour, by name.
pub fn pages() -> Vec<(&'static str, Screen)> {
    let mut supply = Supply::new(tour::SETTINGS, tour::LINK).expect("the link is short");
    let mut pages = Vec::new();
    tour::play(&mut supply, |supply, name| {
        let mut frame = Frame::new();
        supply.draw(&mut frame);
        pages.push((name, shoot(|display| display.show(&frame))));
    });
    pages
}

pub fn draw(gallery: &mut Gallery) {
    for (name, screen) in pages() {
        gallery.add(&format!("supply-{name}"), &screen);
    }
}

//! A logo and a line of text, straight from flash with no buffer: `cargo run --example splash`.

use std::time::Duration;

use ks0108_examples::{Error, Terminal, wire};
use ks0108_fonts::SMALL;
use ks0108_sim::Model;
use ks0108_text::{Align, Bitmap, Label, Lcd, Mode, Panel, Point, Surface, include_bitmap};

static LOGO: Bitmap = include_bitmap!("assets/logo.png");

fn main() -> Result<(), Error> {
    let sim = Model::new().build();
    let mut lcd = Lcd::new(wire(&sim), Panel::STANDARD_128X64);
    lcd.init()?;

    // With no buffer, each thing starts on a page: its y is a multiple of 8.
    lcd.stream(|screen| {
        screen.bitmap(&LOGO, Point::new(8, 8), Mode::Opaque);
        Label::new("starting…", &SMALL).align(Align::Center).draw(screen, Point::new(64, 56));
    })?;

    Terminal::new().show(sim.screen(), Duration::ZERO);
    Ok(())
}

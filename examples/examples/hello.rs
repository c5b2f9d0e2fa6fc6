//! A TTF on the glass: `cargo run --example hello`.

use std::time::Duration;

use ks0108_examples::{Error, Terminal, wire};
use ks0108_sim::Model;
use ks0108_text::{
    Align, Display, Font, FullScreen, Label, Panel, Surface, VerticalAlign, include_font,
};

static FONT: Font = include_font!("assets/DejaVuSans-Bold.ttf", size = 14);

fn main() -> Result<(), Error> {
    let sim = Model::new().build();
    let mut display = Display::new(wire(&sim), Panel::STANDARD_128X64);
    display.init()?;

    display.outline(FullScreen);
    Label::new("Hello, world!", &FONT)
        .align(Align::Center)
        .vertical_align(VerticalAlign::Middle)
        .draw_in(&mut display, FullScreen);
    display.flush()?;

    Terminal::new().show(sim.screen(), Duration::ZERO);
    Ok(())
}

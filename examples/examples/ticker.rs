//! Text that the chips scroll, under a header that stays put: `cargo run --example ticker`.

use std::time::Duration;

use ks0108_examples::{Error, Terminal, area, start};
use ks0108_fonts::{BODY, BOLD};
use ks0108_text::{Align, Label, Mode, Progress, Ticker};

const FORECAST: &str = "Clear at first, with frost in the valleys. Cloud will spread from the west \
    by noon, bringing showers and a fresh breeze.\n\nTonight: -2\u{A0}°C\nTomorrow: 7\u{A0}°C";

fn main() -> Result<(), Error> {
    let (sim, mut display) = start()?;
    let mut terminal = Terminal::new();

    let header = Label::new("Weather", &BOLD).align(Align::Center).mode(Mode::Inverted);
    header.draw_in(&mut display, area(0, 0, 128, 13));

    let mut ticker = Ticker::new(FORECAST, &BODY, area(0, 14, 128, 50)).align(Align::Center);
    loop {
        let progress = ticker.step(&mut display, 1);
        display.flush()?;
        terminal.show(sim.screen(), Duration::from_millis(60));
        if progress == Progress::Done {
            return Ok(());
        }
    }
}

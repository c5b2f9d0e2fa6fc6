//! A terminal: each line of standard input scrolls onto the panel.

use std::error::Error;
use std::time::Instant;
use std::{env, io};

use ks0108_text::interface::{Pins, Spin, WriteOnly};
use ks0108_text::{Console, Display, Font, FullScreen, Panel, include_font};
use linux_embedded_hal::CdevPin;
use linux_embedded_hal::gpio_cdev::{Chip, LineRequestFlags};

static FONT: Font = include_font!("../../../fonts/5x8.bdf", chars = [' '..='~', '\u{A0}'..='ÿ']);

fn main() -> Result<(), Box<dyn Error>> {
    let path = env::args().nth(1).unwrap_or_else(|| "/dev/gpiochip0".into());
    let mut chip = Chip::new(&path).map_err(|error| format!("cannot open {path}: {error}"))?;
    let mut gpio = |number| {
        let line = chip.get_line(number);
        line.and_then(|line| CdevPin::new(line.request(LineRequestFlags::OUTPUT, 0, "ks0108")?))
            .map_err(|error| format!("cannot drive GPIO{number}: {error}"))
    };
    let pins = Pins {
        data: [
            gpio(20)?,
            gpio(21)?,
            gpio(22)?,
            gpio(23)?,
            gpio(24)?,
            gpio(25)?,
            gpio(26)?,
            gpio(27)?,
        ],
        rs: gpio(12)?,
        e: gpio(13)?,
        cs: [gpio(16)?, gpio(17)?],
        reset: None,
    };
    // `linux_embedded_hal::Delay` sleeps, and Linux oversleeps by some 50 µs: many strobes' worth.
    let start = Instant::now();
    let delay = Spin::new(|| start.elapsed());
    let mut display = Display::new(WriteOnly::new(pins, delay), Panel::STANDARD_128X64);
    display.init()?;

    let mut console = Console::new(&FONT, FullScreen);
    for line in io::stdin().lines() {
        console.print(&mut display, format_args!("{}\n", line?));
        display.flush()?;
    }
    Ok(())
}

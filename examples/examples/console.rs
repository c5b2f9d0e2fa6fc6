//! A log that takes `writeln!`, and scrolls when it is full: `cargo run --example console`.

use std::error::Error;
use std::fmt::Write;
use std::time::Duration;

use ks0108_examples::{Terminal, start};
use ks0108_fonts::FIXED_5X8;
use ks0108_text::{Console, FullScreen};

fn main() -> Result<(), Box<dyn Error>> {
    let (sim, mut display) = start()?;
    let mut terminal = Terminal::new();

    let mut console = Console::new(&FIXED_5X8, FullScreen);
    console.print(&mut display, "Charging\n");
    for minute in 0..20 {
        let millivolts = 3_600 + 31 * minute;
        writeln!(console.writer(&mut display), "{minute:2} min\t{millivolts} mV")?;
        display.flush()?;
        terminal.show(sim.screen(), Duration::from_millis(250));
    }
    Ok(())
}

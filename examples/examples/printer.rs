//! A 3D printer's panel, worked with the arrow keys: `cargo run --example printer`.
//! The application is in `firmware/printer`.

use std::time::{Duration, Instant};

use ks0108_examples::{Keyboard, Terminal, start};
use printer::{Card, Printer};

const TICK: Duration = Duration::from_millis(100);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("Up and down move, Enter selects, Esc goes back, Q quits.");
    let (sim, mut display) = start()?;
    let (mut terminal, mut keyboard) = (Terminal::new(), Keyboard::open()?);

    let card = Card::with_files(500);
    let (mut printer, mut last_tick) = (Printer::new(&card), Instant::now());
    loop {
        printer.draw(&mut display);
        display.flush()?;
        terminal.show(sim.screen(), Duration::ZERO);

        match keyboard.wait(TICK.saturating_sub(last_tick.elapsed()))? {
            Some(key) => printer.press(key),
            None if !keyboard.is_open() => return Ok(()),
            None => {}
        }
        if last_tick.elapsed() >= TICK {
            last_tick = Instant::now();
            printer.tick();
        }
    }
}

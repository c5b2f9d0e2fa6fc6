//! A bench supply's front panel, worked with the arrow keys: `cargo run --example supply`.
//! The application is in `firmware/supply`.

use std::time::{Duration, Instant};

use ks0108_examples::{Keyboard, Terminal, start};
use ks0108_text::Frame;
use supply::Supply;
use supply::tour::{LINK, SETTINGS};

const TICK: Duration = Duration::from_millis(100);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("Left, right: pages. Up, down, Enter: the soft keys. Esc goes back, Q quits.");
    let (sim, mut display) = start()?;
    let (mut terminal, mut keyboard) = (Terminal::new(), Keyboard::open()?.with_left_and_right());

    let mut supply = Supply::new(SETTINGS, LINK).map_err(|too_long| too_long.to_string())?;
    let mut last_tick = Instant::now();
    loop {
        let mut frame = Frame::new();
        supply.draw(&mut frame);
        display.show(&frame);
        display.flush()?;
        terminal.show(sim.screen(), Duration::ZERO);

        match keyboard.wait(TICK.saturating_sub(last_tick.elapsed()))? {
            Some(key) => supply.press(key),
            None if !keyboard.is_open() => return Ok(()),
            None => {}
        }
        if last_tick.elapsed() >= TICK {
            last_tick = Instant::now();
            supply.tick();
        }
    }
}

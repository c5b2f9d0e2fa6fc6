//! Five scripts in one font, with CJK from a second file: `cargo run --example scripts`.

use std::time::Duration;

use ks0108_examples::{Error, Terminal, start};
use ks0108_text::{Align, Font, FullScreen, Paragraph, include_font};

// Only the characters that are named take flash. What DejaVu lacks comes from the fallback.
static WORLD: Font = include_font!(
    "assets/DejaVuSans.ttf",
    size = 10,
    chars = [' '..='~', "üß", "Γεια σου κόσμε", "Привет мир", "你好，世界！", "こんにちは"],
    fallback = ["assets/cjk.bdf"],
);

const GREETINGS: &str =
    "Grüß dich, Welt\nΓεια σου κόσμε\nПривет, мир\n你好，世界！\nこんにちは世界";

fn main() -> Result<(), Error> {
    let (sim, mut display) = start()?;

    Paragraph::new(GREETINGS, &WORLD)
        .align(Align::Center)
        .line_spacing(1)
        .draw(&mut display, FullScreen);
    display.flush()?;

    Terminal::new().show(sim.screen(), Duration::ZERO);
    Ok(())
}

//! Compares the Uno's random drawing with the host's.

#[path = "../../uno/src/bin/scribbles/app.rs"]
mod app;

use std::time::Duration;

use anyhow::Result;

use crate::film::Film;
use crate::{host, race};

pub fn run(elf: &str, busy_time: Duration) -> Result<()> {
    let (panel, interface) = host::panel();
    let mut reference = Film::of(&panel);
    app::play(interface, &mut reference)?;

    let (_, film) = race::film(elf, busy_time, |_, _| {})?;
    film.compare(&reference)?;
    let frames: usize = film.scenes().map(|(_, frames, _)| frames).sum();
    println!("All {frames} frames are as on the host.");
    Ok(())
}

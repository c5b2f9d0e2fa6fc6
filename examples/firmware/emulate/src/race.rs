//! Times the scenes on an Uno.

use std::mem;
use std::time::Duration;

use anyhow::{Result, ensure};
use scenes::Observer;

use crate::film::Film;
use crate::uno::Uno;

/// GPIOR0 holds the number of the running scene, or one of the two marks below.
const SCENE: u8 = 0x3E;
pub const BETWEEN_SCENES: u8 = 0;
const FINISHED: u8 = 255;
/// GPIOR1 is set when an update has reached the panel.
const FRAME: u8 = 0x4A;
const PATIENCE: Duration = Duration::from_secs(20);

pub fn run(elf: &str, busy_time: Duration, watch: impl FnMut(&Uno, u8)) -> Result<()> {
    let (uno, film) = film(elf, busy_time, watch)?;
    film.check()?;

    println!("scene          µs   writes    polls   frames");
    for (name, frames, cost) in film.scenes() {
        let (micros, writes) = (cost.bus_time.as_micros(), cost.write_strobes);
        println!("{name:<8} {micros:>8} {writes:>8} {:>8} {frames:>8}", cost.status_reads);
    }
    uno.print_memory();
    println!("Every frame is as on the host, with {busy_time:?} of busy time.");
    Ok(())
}

/// `watch` is given the board and the running scene before each instruction.
pub fn film(
    elf: &str,
    busy_time: Duration,
    mut watch: impl FnMut(&Uno, u8),
) -> Result<(Uno, Film)> {
    let mut uno = Uno::new(elf, busy_time)?;
    let mut film = Film::of(&uno.panel);
    let mut scene = BETWEEN_SCENES;
    while scene != FINISHED {
        watch(&uno, scene);
        uno.step()?;
        ensure!(uno.avr.now() < PATIENCE, "the scenes are not over after {PATIENCE:?}");
        if mem::take(uno.avr.register(FRAME)) != 0 {
            film.frame();
        }
        if mem::replace(&mut scene, *uno.avr.register(SCENE)) != scene {
            match scene {
                BETWEEN_SCENES | FINISHED => film.end(),
                _ => film.begin(scene),
            }
        }
    }
    Ok((uno, film))
}

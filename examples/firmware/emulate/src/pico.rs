//! The Pico's checks: its whole firmware, and its PIO program alone.

#[path = "../../pico/src/layout.rs"]
mod layout;

use std::fmt::Write;
use std::time::Duration;

use anyhow::{Result, ensure};
use ks0108_sim::Screen;
use ks0108_text::interface::Words;
use ks0108_text::{Display, FullScreen, Panel, Surface};
use layout::Layout;

use crate::{host, rp2040};

const FRAME: Duration = Duration::from_millis(50);
const FRAMES: u32 = 22;
/// The module's start fills the frames before this one.
const FIRST_FRAME: u32 = 2;
const STEP: Duration = Duration::from_millis(1);
const PROBE: u16 = 1 << 15;
/// A control step may be late by a twentieth of its period.
const MOST_LATE: Duration = Duration::from_micros(50);

/// The meter, through the blocking flush.
fn on_host(reading: i32) -> Result<Screen> {
    let (panel, interface) = host::panel();
    let mut display = Display::new(interface, Panel::STANDARD_128X64);
    meter::draw(&mut display, reading);
    display.flush()?;
    Ok(panel.screen())
}

pub fn firmware(image: &str) -> Result<()> {
    let changes = rp2040::run(image, &(FRAMES * FRAME).as_millis().to_string(), "")?;
    let (panel, mut pending) = (rp2040::panel(), changes.iter().peekable());
    for frame in FIRST_FRAME..FRAMES {
        while let Some(change) = pending.next_if(|change| change.time < (frame + 1) * FRAME) {
            change.apply(&panel);
        }
        // A frame shows the reading of the steps before it.
        let (shown, on_host) = (panel.screen(), on_host(frame as i32 - 1)?);
        ensure!(shown == on_host, "frame {frame} {}", host::difference(&shown, &on_host));
    }
    println!("All {} frames are on time, and as on the host.", FRAMES - FIRST_FRAME);

    let toggles = changes.windows(2).filter(|pair| (pair[0].levels ^ pair[1].levels) & PROBE != 0);
    let lateness: Vec<_> =
        (1..).zip(toggles).map(|(step, pair)| pair[1].time.abs_diff(step * STEP)).collect();
    let steps = (FRAMES * FRAME).as_millis() as usize - 1;
    ensure!(lateness.len() >= steps, "the control task took {} steps of {steps}", lateness.len());
    let worst = lateness.into_iter().max().unwrap_or_default();
    println!("The control task was {worst:.1?} late at worst, in {steps} steps.");
    ensure!(worst <= MOST_LATE, "that is more than {MOST_LATE:?}");
    Ok(())
}

/// Feeds the PIO whole frames with no gap, and then with its queue running dry at every phase of a
/// slot. The panel fails the run if a strobe breaks a rule.
pub fn pio(image: &str) -> Result<()> {
    let mut display = Display::new(Words::new(Layout), Panel::STANDARD_128X64);
    let mut script = String::new();
    for (reading, has_gaps) in [(1, false), (2, false), (50, true)] {
        display.redraw(FullScreen, |screen| meter::draw(screen, reading));
        display.invalidate();
        while let words @ [_, ..] = display.next_words(&mut [0; 100]) {
            for (index, word) in words.iter().enumerate() {
                writeln!(script, "{} {word}", if has_gaps { 5_000 + 40 * index } else { 0 })?;
            }
        }
    }

    let (panel, changes) = (rp2040::panel(), rp2040::run(image, "pio", &script)?);
    changes.iter().for_each(|change| change.apply(&panel));
    let (shown, on_host) = (panel.screen(), on_host(50)?);
    ensure!(shown == on_host, "the last frame {}", host::difference(&shown, &on_host));
    println!("All {} strobes keep to the panel's timing.", panel.counters().write_strobes);
    Ok(())
}

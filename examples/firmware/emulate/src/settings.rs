//! Works the Uno's menu of 30 items, and the same application on the host, key for key.

#[path = "../../uno/src/bin/settings/app.rs"]
mod app;

use std::time::Duration;

use anyhow::{Result, ensure};
use ks0108_text::menu::Key::{self, Down, Select, Up};
use ks0108_text::{Display, Panel};

use crate::host;
use crate::thermostat::{compare, wait};
use crate::uno::Uno;
use app::Boiler;

/// Longer than the firmware's tick.
const PRESS: Duration = Duration::from_millis(25);
const PATIENCE: Duration = Duration::from_millis(500);

/// Opens the menu, edits a number, goes round to the end, flips a switch, leaves, and comes back.
const SCRIPT: [Key; 13] =
    [Select, Select, Up, Up, Select, Down, Up, Up, Up, Select, Down, Select, Select];

pub fn run(elf: &str, busy_time: Duration) -> Result<()> {
    let mut uno = Uno::new(elf, busy_time)?;
    let (panel, interface) = host::panel();
    let mut display = Display::new(interface, Panel::STANDARD_128X64);
    let mut boiler = Boiler::new();
    let mut slowest = Duration::ZERO;

    for (index, key) in [None].into_iter().chain(SCRIPT.map(Some)).enumerate() {
        let (before, start) = (panel.screen(), uno.avr.now());
        if let Some(key) = key {
            wait(&mut uno, PRESS, Some(key))?;
            boiler.press(key);
        }
        boiler.update(&mut display);
        display.flush()?;
        let expected = panel.screen();
        ensure!(expected != before, "key {index} changes nothing, so it checks nothing");

        while uno.panel.screen() != expected && uno.avr.now() < start + PATIENCE {
            wait(&mut uno, Duration::from_millis(2), None)?;
        }
        if key.is_some() {
            slowest = slowest.max(uno.avr.now() - start);
        }
        wait(&mut uno, PRESS, None)?;
        compare(&uno, &expected, &format!("after key {index}, {key:?},"))?;
    }

    println!("{}", uno.panel.screen().to_half_blocks());
    uno.print_memory();
    println!("The screen is as on the host within {} ms of each key.", slowest.as_millis());
    Ok(())
}

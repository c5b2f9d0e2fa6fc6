//! Runs the firmware's machine code, with ks0108-sim as its panel.

mod avr;
mod film;
mod host;
mod pico;
mod printer;
mod profile;
mod qemu;
mod race;
mod rp2040;
mod scribbles;
mod settings;
mod thermostat;
mod uno;

use std::env;
use std::time::Duration;

use anyhow::{Context, Result, bail};

const USAGE: &str = "usage:
    emulate scenes ELF BUSY_NS        time the scenes on an Uno
    emulate profile ELF BUSY_NS       the same, with cycles and flash by function
    emulate thermostat ELF BUSY_NS    work the buttons of the Uno's thermostat
    emulate settings ELF BUSY_NS      work the Uno's menu of 30 items
    emulate scribbles ELF BUSY_NS     compare the Uno's random drawing with the host's
    emulate cortex-m0 ELF             play the nine scenes under QEMU
    emulate printer ELF               tour the 3D printer's panel under QEMU
    emulate pico IMAGE                run the Pico's flash image under rp2040js
    emulate pio IMAGE                 hold its PIO program to the panel's timing";

fn main() -> Result<()> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["scenes", elf, busy] => race::run(elf, busy_time(busy)?, |_, _| {}),
        ["profile", elf, busy] => profile::run(elf, busy_time(busy)?),
        ["thermostat", elf, busy] => thermostat::run(elf, busy_time(busy)?),
        ["settings", elf, busy] => settings::run(elf, busy_time(busy)?),
        ["scribbles", elf, busy] => scribbles::run(elf, busy_time(busy)?),
        ["cortex-m0", elf] => qemu::run(elf),
        ["printer", elf] => printer::run(elf),
        ["pico", image] => pico::firmware(image),
        ["pio", image] => pico::pio(image),
        _ => bail!(USAGE),
    }
}

fn busy_time(text: &str) -> Result<Duration> {
    let nanos = text.parse().with_context(|| format!("`{text}` is not a number of nanoseconds"))?;
    Ok(Duration::from_nanos(nanos))
}

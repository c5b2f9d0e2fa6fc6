//! Says where the flash and the cycles of the Uno's scenes go.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::time::Duration;

use anyhow::{Context, Result};
use object::read::elf::ElfFile32;
use object::{Endianness, Object, ObjectSymbol};

use crate::film::name;
use crate::race::{self, BETWEEN_SCENES};

/// In an AVR program, the addresses of RAM start here.
const RAM: u64 = 0x80_0000;

/// A function, with all that is inlined in it, or an asset.
struct Symbol {
    name: String,
    bytes: u64,
    cycles_by_scene: BTreeMap<u8, u64>,
}

pub fn run(elf: &str, busy_time: Duration) -> Result<()> {
    let mut symbols = symbols(elf).with_context(|| format!("cannot read the symbols of {elf}"))?;
    let (mut scenes, mut before) = (BTreeSet::new(), (0, 0));
    race::run(elf, busy_time, |uno, scene| {
        let (address, cycles) =
            std::mem::replace(&mut before, (uno.avr.address(), uno.avr.cycles()));
        if scene != BETWEEN_SCENES
            && let Some((_, symbol)) = symbols.range_mut(..=u64::from(address)).next_back()
        {
            *symbol.cycles_by_scene.entry(scene).or_default() += uno.avr.cycles() - cycles;
            scenes.insert(scene);
        }
    })?;

    println!("\nBytes of flash, and the cycles in each scene:");
    let heads: String = scenes.iter().map(|scene| format!("{:>8}", name(*scene))).collect();
    println!(" bytes{heads}");
    let mut symbols: Vec<_> = symbols.into_values().collect();
    symbols.sort_by_key(|symbol| std::cmp::Reverse(symbol.bytes));
    for Symbol { name, bytes, cycles_by_scene } in symbols {
        let cell = |scene| cycles_by_scene.get(scene).map(u64::to_string).unwrap_or_default();
        let cycles: String = scenes.iter().map(|scene| format!("{:>8}", cell(scene))).collect();
        println!("{bytes:>6}{cycles}  {name}");
    }
    Ok(())
}

/// What lies in flash, by address.
fn symbols(elf: &str) -> Result<BTreeMap<u64, Symbol>> {
    let file = fs::read(elf)?;
    let file = ElfFile32::<Endianness>::parse(&*file)?;
    let mut symbols = BTreeMap::new();
    for symbol in file.symbols().filter(|symbol| symbol.size() > 0 && symbol.address() < RAM) {
        let name = format!("{:#}", rustc_demangle::demangle(symbol.name()?));
        let cycles_by_scene = BTreeMap::new();
        symbols.insert(symbol.address(), Symbol { name, bytes: symbol.size(), cycles_by_scene });
    }
    Ok(symbols)
}

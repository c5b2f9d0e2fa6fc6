//! A boiler's menu, worked with the arrow keys: `cargo run --example menu`.

use std::time::Duration;

use ks0108_examples::{Keyboard, Terminal, area, start};
use ks0108_fonts::{BOLD, SMALL};
use ks0108_text::Number;
use ks0108_text::menu::{Item, Menu, Navigator};

struct Boiler {
    target: i32,
    mode: usize,
    frost_guard: bool,
    pump: i32,
}

#[derive(Clone, Copy)]
enum Event {
    Target(i32),
    Mode(usize),
    FrostGuard(bool),
    Pump(i32),
    Reset,
    Quit,
}

const FACTORY: Boiler = Boiler { target: 650, mode: 1, frost_guard: true, pump: 60 };

static MAIN: Menu<Boiler, Event> = Menu::new(
    "Boiler",
    &[
        Item::number("Target", 300..=900, |b: &Boiler| b.target, Event::Target)
            .step(5)
            .format(|tenths| Number::new(tenths).decimals(1).unit(" °C")),
        Item::choice("Mode", &["Eco", "Comfort", "Holiday"], |b: &Boiler| b.mode, Event::Mode),
        Item::toggle(
            "Guard against frost while away",
            |b: &Boiler| b.frost_guard,
            Event::FrostGuard,
        ),
        Item::submenu("Service", &SERVICE),
        Item::action("Quit", Event::Quit),
    ],
);

static SERVICE: Menu<Boiler, Event> = Menu::new(
    "Service",
    &[
        Item::number("Pump", 0..=100, |b: &Boiler| b.pump, Event::Pump).step(10).live(),
        Item::action("Factory reset", Event::Reset),
        Item::back("Back"),
    ],
);

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("Up and down move, Enter selects, Esc goes back, Q quits.");
    let (sim, mut display) = start()?;
    let (mut terminal, mut keyboard) = (Terminal::new(), Keyboard::open()?);

    let mut boiler = FACTORY;
    let mut navigator =
        Navigator::new(&MAIN, &SMALL, area(0, 0, 128, 64)).row_height(10).title_font(&BOLD);
    loop {
        navigator.update(&mut display, &boiler);
        display.flush()?;
        terminal.show(sim.screen(), Duration::ZERO);

        let Some(key) = keyboard.wait(Duration::from_millis(80))? else {
            if !keyboard.is_open() {
                return Ok(());
            }
            navigator.step(2);
            continue;
        };
        match navigator.press(key, &boiler) {
            Some(Event::Target(tenths)) => boiler.target = tenths,
            Some(Event::Mode(mode)) => boiler.mode = mode,
            Some(Event::FrostGuard(on)) => boiler.frost_guard = on,
            Some(Event::Pump(percent)) => boiler.pump = percent,
            Some(Event::Reset) => boiler = FACTORY,
            Some(Event::Quit) => return Ok(()),
            None => {}
        }
    }
}

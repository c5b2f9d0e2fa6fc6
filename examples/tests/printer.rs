//! The 3D printer's panel, worked by scripted keys.

use std::collections::HashMap;
use std::net::Ipv4Addr;

use ks0108_examples::start;
use ks0108_text::menu::{Date, Key, Name, Time};
use printer::{Card, Job, Printer, Screen, Settings, tour};

#[test]
fn the_tour_prints_a_file_and_uses_every_editor() {
    let mut stops = HashMap::new();
    tour::play(|printer, stop| {
        stops.insert(stop, (printer.menu(), printer.machine.job, printer.machine.settings));
    });
    let at = |name| stops[&Some(name)];

    assert_eq!(at("confirm").0, Some(Screen::AskPrint(499)));
    assert_eq!(at("status"), (None, Some(Job { file: 499, percent: 31 }), Settings::FACTORY));
    assert_eq!((at("finished").0, at("finished").1), (Some(Screen::Finished), None));
    assert_eq!(at("reset").0, Some(Screen::AskReset));
    let edited = Settings {
        nozzle: 220,
        speed: 103,
        angle: 165,
        material: 2,
        language: 1,
        name: Name::new("WorkshopCB"),
        time: Time { hour: 10, minute: 29 },
        date: Date { year: 2026, month: 2, day: 28 },
        dhcp: false,
        address: Ipv4Addr::new(192, 168, 2, 40),
    };
    assert_eq!(at("home"), (None, None, edited));
}

#[test]
fn no_screen_leaves_anything_on_the_next() {
    let (sim, mut display) = start().unwrap();
    let mut updated = Vec::new();
    tour::play(|printer, stop| {
        printer.draw(&mut display);
        display.flush().unwrap();
        updated.extend(stop.map(|name| (name, sim.screen())));
    });
    for (name, screen) in updated {
        let (sim, mut display) = start().unwrap();
        tour::play(|printer, stop| {
            if stop == Some(name) {
                printer.draw(&mut display);
            }
        });
        display.flush().unwrap();
        screen.assert_same(&sim.screen());
    }
}

#[test]
fn a_file_on_a_card_that_was_pulled_out_is_not_printed() {
    let card = Card::with_files(500);
    let mut printer = Printer::new(&card);
    for key in [Key::Select, Key::Down, Key::Select, Key::Up, Key::Select, Key::Down] {
        printer.press(key);
    }
    card.files.set(0);
    printer.press(Key::Select);
    assert_eq!((printer.menu(), printer.machine.job), (Some(Screen::Files), None));
    printer.press(Key::Select);
    assert_eq!(printer.menu(), Some(Screen::Main));
}

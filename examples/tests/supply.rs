//! The bench supply's panel, worked by scripted keys and seen on the simulator's glass.

use std::collections::HashMap;

use ks0108_examples::start;
use ks0108_fonts::{SMALL, ascii::BOLD, meter};
use ks0108_sim::Screen;
use ks0108_text::prelude::*;
use qrcodegen_no_heap::{Mask, QrCode, QrCodeEcc, Version};
use supply::Supply;
use supply::tour::{self, LINK, SETTINGS, follow};

fn after(way: &str) -> Supply {
    let mut supply = Supply::new(SETTINGS, LINK).unwrap();
    follow(&mut supply, way);
    supply
}

fn glass(supply: &mut Supply) -> Screen {
    let ((sim, mut display), mut frame) = (start().unwrap(), Frame::new());
    supply.draw(&mut frame);
    display.show(&frame);
    display.flush().unwrap();
    sim.screen()
}

/// Whether `text` stands anywhere on the glass, dark on light.
fn shows(screen: &Screen, text: &str, font: &Font) -> bool {
    let (label, mut frame) = (Label::new(text, font), Frame::<128, 3>::new());
    label.draw(&mut frame, Point::zero());
    let (width, height) = (label.size().width as usize, label.size().height as usize);
    let ink = |x: usize, y: usize| frame.bytes()[y / 8 * 128 + x] >> (y % 8) & 1 != 0;
    let is_at = |left, top| {
        (0..height).all(|y| (0..width).all(|x| screen.pixel(left + x, top + y) == ink(x, y)))
    };
    (0..=128 - width).any(|left| (0..=64 - height).any(|top| is_at(left, top)))
}

#[test]
fn the_tour_shows_every_page() {
    let (mut supply, mut stops) = (after(""), HashMap::new());
    tour::play(&mut supply, |supply, name| _ = stops.insert(name, glass(supply)));
    for (stop, text, font) in [
        ("output", "1.56 A", &meter::SMALL),
        ("presets", "5/8", &SMALL),
        ("pop-up", "Preset in use", &BOLD),
        ("plot", "-4s", &SMALL),
        ("settings", "Quiet", &SMALL),
        ("help", "in a number.", &SMALL),
        ("link", "manual", &BOLD),
        ("alarm", "Too hot", &SMALL),
    ] {
        assert!(shows(&stops[stop], text, font), "{text:?}\n{}", stops[stop].to_half_blocks());
    }
    let settings = &supply.settings;
    assert_eq!((settings.presets[4], settings.limits), ([1_300, 200], [1_300, 200]));
    assert_eq!((settings.trip_degrees, supply.stage.is_on), (50, false));
}

#[test]
fn the_output_follows_an_edit_and_back_undoes_it() {
    let mut supply = after("sdd..");
    assert_eq!(supply.stage.measured, [800, 100]);
    assert!(shows(&glass(&mut supply), "CC", &BOLD));
    follow(&mut supply, "b..");
    assert_eq!(supply.stage.measured, [1_200, 150]);
    assert!(shows(&glass(&mut supply), "CV", &BOLD));
}

#[test]
fn a_pop_up_goes_away() {
    let mut supply = after("rssssss.");
    assert!(shows(&glass(&mut supply), "Preset in use", &BOLD));
    follow(&mut supply, ".");
    glass(&mut supply).assert_same(&glass(&mut after("r")));
}

#[test]
fn an_alarm_takes_every_key_and_can_be_read_to_its_end() {
    let mut supply = after("suussss");
    follow(&mut supply, "rrrr..............................");
    assert!(!supply.stage.is_on);
    assert!(!shows(&glass(&mut supply), "again.", &SMALL));
    follow(&mut supply, "rddd");
    assert!(shows(&glass(&mut supply), "again.", &SMALL));
    follow(&mut supply, "s");
    glass(&mut supply).assert_same(&glass(&mut after("rrrr")));
}

#[test]
fn the_qr_code_has_the_link_and_a_blank_margin() {
    let ([scratch, dots], size, mask) = (&mut [[0; 128]; 2], Version::new(2), Some(Mask::new(2)));
    let code = QrCode::encode_text(LINK, scratch, dots, QrCodeEcc::Low, size, size, mask, true);
    let code = code.unwrap();
    let module = |pixel: usize| pixel as i32 / 2 - 2;
    let expected = Screen::from_fn(58, 55, |x, y| code.get_module(module(x), module(y)));
    glass(&mut after("l")).crop(1, 9, 58, 55).assert_same(&expected);
    assert!(Supply::new(SETTINGS, "https://example.com/a/link/that/is/too/long").is_err());
}

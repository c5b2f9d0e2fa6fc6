//! What the fonts look like on the simulator's glass.

use ks0108_fonts::{
    BODY, BOLD, DIGITS, DIGITS_LARGE, FIXED_5X8, FIXED_6X10, greek, legible, meter,
};
use ks0108_sim::{Line, Model};
use ks0108_text::interface::{Pins, WriteOnly};
use ks0108_text::{Display, Font, Label, Panel, Point};

type Ink = Vec<(i32, i32)>;

fn ink(text: &str, font: &Font) -> Ink {
    let sim = Model::new().build();
    let [rs, e, cs1, cs2] = [Line::Rs, Line::E, Line::Cs1, Line::Cs2].map(|line| sim.pin(line));
    let pins = Pins { data: sim.data_pins(), rs, e, cs: [cs1, cs2], reset: None };
    let mut display = Display::new(WriteOnly::new(pins, sim.delay()), Panel::STANDARD_128X64);
    Label::new(text, font).draw(&mut display, Point::zero());
    display.flush().unwrap();
    let screen = sim.screen();
    let pixels = (0..128).flat_map(|x| (0..32).map(move |y| (x, y)));
    pixels.filter(|&(x, y)| screen.pixel(x as usize, y as usize)).collect()
}

/// The number of pieces, with ink held together across corners.
fn parts(mut ink: Ink) -> usize {
    let mut count = 0;
    while let Some(start) = ink.pop() {
        let mut front = vec![start];
        while let Some((x, y)) = front.pop() {
            front.extend(ink.extract_if(.., |(a, b)| (*a - x).abs() <= 1 && (*b - y).abs() <= 1));
        }
        count += 1;
    }
    count
}

fn assert_apart(text: &str, font: &Font) {
    let alone: usize = text.chars().map(|it| parts(ink(&it.to_string(), font))).sum();
    assert_eq!(parts(ink(text, font)), alone, "{text}");
}

#[test]
fn letters_stand_apart() {
    for font in [&BODY, &BOLD] {
        assert_apart("stfttfiflat", font);
    }
    for font in [&legible::SMALL, &legible::BODY, &legible::BOLD, &legible::HEADING] {
        for text in ["stfttrvwyfï", "ĩîÄTVΆσγ", "джщїкл"] {
            assert_apart(text, font);
        }
    }
}

#[test]
fn the_parts_of_a_reading_stand_apart() {
    for font in [&meter::LARGE, &meter::SMALL] {
        for digit in '0'..='9' {
            assert_eq!(font.width(digit.to_string().repeat(2).as_str()), font.width("00"));
            assert_apart(&"-x4x.x,x".replace('x', &digit.to_string()), font);
            assert_apart(&"xxVxAx%".replace('x', &digit.to_string()), font);
        }
        for units in ["mVµAkW", "MΩkHz", "mAhms", "°C°F"] {
            assert_apart(units, font);
        }
    }
}

#[test]
fn sigma_is_not_omicron() {
    for font in [&greek::BODY, &legible::BODY] {
        let (sigma, omicron) = (ink("σ", font), ink("ο", font));
        let rightmost = |ink: &Ink| ink.iter().filter(|it| it.0 == ink[ink.len() - 1].0).count();
        assert_eq!(rightmost(&sigma), 1, "its arm stands out");
        assert!(rightmost(&omicron) > 1);
    }
}

#[test]
fn a_full_stop_is_a_square_on_the_baseline() {
    assert_eq!(ink(".", &FIXED_5X8), [(1, 5), (1, 6), (2, 5), (2, 6)]);
    assert_eq!(ink(".", &FIXED_6X10), [(2, 6), (2, 7), (3, 6), (3, 7)]);
}

#[test]
fn digits_are_in_the_middle_of_their_line() {
    for font in [&DIGITS, &DIGITS_LARGE] {
        let rows: Vec<_> = ink("08", font).into_iter().map(|(_, y)| y).collect();
        let (top, bottom) = (rows.iter().min().unwrap(), rows.iter().max().unwrap());
        assert_eq!(*top, font.height() as i32 - 1 - bottom);
    }
}

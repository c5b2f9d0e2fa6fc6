//! The self-test and the test pattern.

use embedded_hal::digital::PinState;
use ks0108_bus::{Chip, Error, Lcd, Panel, Verdict};
use ks0108_sim::{Fault, Model, Screen, Selects};

use crate::bench::{polled, timed};

fn verdict(fault: Fault) -> Result<Verdict, Error<ks0108_sim::Error>> {
    // A fault turns commands into bytes that are no instruction.
    let sim = Model::new().lenient().build();
    sim.inject(fault);
    Lcd::new(polled(&sim), Panel::STANDARD_128X64).self_test()
}

#[test]
fn a_sound_panel_passes_even_at_the_slowest_clock() {
    let sim = Model::new().busy_time(std::time::Duration::from_micros(60)).build();
    let mut lcd = Lcd::new(polled(&sim), Panel::STANDARD_128X64);
    assert_eq!(lcd.self_test(), Ok(Verdict::Passed));
    lcd.init().unwrap();
    assert!(sim.screen().is_blank());
}

#[test]
fn every_stuck_line_is_named() {
    for bit in 0..8 {
        assert_eq!(
            verdict(Fault::StuckData { bit, level: PinState::High }),
            Ok(Verdict::StuckHigh(bit))
        );
        assert_eq!(
            verdict(Fault::StuckData { bit, level: PinState::Low }),
            Ok(Verdict::StuckLow(bit))
        );
    }
}

#[test]
fn every_swap_is_named() {
    for b in 0..8 {
        for a in 0..b {
            assert_eq!(verdict(Fault::SwappedData(a, b)), Ok(Verdict::Swapped(a, b)));
        }
    }
    assert_eq!(Verdict::Swapped(2, 5).to_string(), "D2 and D5 are swapped");
}

#[test]
fn a_dead_chip_is_named() {
    for floats in [PinState::Low, PinState::High] {
        assert_eq!(
            verdict(Fault::DeadChip { chip: 1, floats }),
            Ok(Verdict::DeadChip(Chip::Second))
        );
    }
    assert_eq!(verdict(Fault::HeldInReset), Err(Error::HeldInReset(Chip::First)));
    assert_eq!(verdict(Fault::StuckBusy { chip: 1 }), Err(Error::Busy(Chip::Second)));
}

fn pattern(model: Model) -> Screen {
    let sim = model.lenient().build();
    let mut lcd = Lcd::new(timed(&sim), Panel::STANDARD_128X64);
    lcd.show_test_pattern().unwrap();
    sim.screen()
}

/// The digit on one half of the screen, a character to each of its blocks.
fn digit(screen: &Screen, half: usize) -> Screen {
    Screen::from_fn(3, 5, |x, y| screen.pixel(64 * half + 25 + 6 * x, 12 + 6 * y))
}

#[test]
fn the_pattern_tells_halves_polarity_and_mirroring() {
    let (one, two) = (".#.\n##.\n.#.\n.#.\n###", "###\n..#\n###\n#..\n###");
    let right = pattern(Model::new());
    digit(&right, 0).assert_art(one);
    digit(&right, 1).assert_art(two);

    let swapped = pattern(Model::new().selects(Selects::active_high([[0, 1], [1, 0]])));
    digit(&swapped, 0).assert_art(two);
    let wrong_polarity = pattern(Model::new().selects(Selects::active_low([[0, 1], [1, 0]])));
    digit(&wrong_polarity, 0).assert_art(two);
    let boxes = [&right, &swapped, &wrong_polarity].map(|screen| screen.pixel(53, 11));
    assert_eq!(boxes, [true, true, false]);

    let mirrored = pattern(Model::new().reversed_columns([0, 1]));
    assert!(right.pixel(4, 4) && !right.pixel(59, 4));
    assert!(!mirrored.pixel(4, 4) && mirrored.pixel(59, 4));
}

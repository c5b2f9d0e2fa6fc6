//! After any drawing, scrolling and flushing, the glass of every panel equals the reference.

use fastrand::Rng;
use ks0108_bus::{Budget, Display, FullScreen, Lcd, Mode, Panel, Point, Progress, Surface};
use ks0108_sim::{Model, Selects};

use crate::bench::timed;
use crate::reference::{Drawing, blank, draw_noise, noise, random_change};

fn mirror_matches<const CHIPS: usize>(panel: Panel<CHIPS>, model: Model, seed: u64, steps: usize) {
    let (sim, mut rng) = (model.seed(seed).build(), Rng::with_seed(seed));
    let mut display = Display::new(timed(&sim), panel);
    display.init().unwrap();
    sim.screen().assert_same(&blank(panel.size()));
    let mut expected = draw_noise(&mut rng, &mut display);
    for _ in 0..steps {
        random_change(&mut rng, &mut display, &mut expected);
        let budget = Budget::strobes(rng.choice([0, 9, 150, u16::MAX]).unwrap());
        if rng.bool() && display.flush_within(budget).unwrap() == Progress::Done {
            sim.screen().assert_same(&expected);
        }
    }
    display.flush().unwrap();
    sim.screen().assert_same(&expected);
}

fn unbuffered_matches<const CHIPS: usize>(panel: Panel<CHIPS>, model: Model) {
    let (sim, mut rng) = (model.build(), Rng::with_seed(1));
    let mut lcd = Lcd::new(timed(&sim), panel);
    lcd.init().unwrap();
    let mut expected = blank(panel.size());
    sim.screen().assert_same(&expected);

    let (width, height) = (expected.width(), expected.height());
    for (picture, at) in [
        (noise(&mut rng, width, height), (0, 0)),
        (noise(&mut rng, 150, 72), (-7, -8)),
        (noise(&mut rng, 90, 16), (51, 56)),
    ] {
        let drawing = Drawing::bitmap(picture, Point::from(at), Mode::Opaque);
        lcd.stream(|stream| drawing.draw(stream)).unwrap();
        expected = drawing.applied_to(&expected);
        sim.screen().assert_same(&expected);
    }

    let parts: Vec<_> = (0..8).map(|_| Drawing::random(&mut rng, &expected)).collect();
    lcd.redraw(FullScreen, |strip| parts.iter().for_each(|part| part.draw(strip))).unwrap();
    sim.screen()
        .assert_same(&parts.iter().fold(blank(panel.size()), |old, part| part.applied_to(&old)));

    lcd.stream(|stream| stream.fill(FullScreen)).unwrap();
    lcd.clear().unwrap();
    assert!(sim.screen().is_blank());
}

/// Checks a panel as it comes, and turned and strapped each way.
fn check<const CHIPS: usize>(panel: Panel<CHIPS>, model: Model) {
    let reversed = model.clone().reversed_columns(0..CHIPS);
    let variants = [
        (panel, model.clone()),
        (panel.upside_down(), model.clone().upside_down()),
        (panel.reversed_columns(), reversed.clone()),
        (panel.reversed_columns().upside_down(), reversed.upside_down()),
        (panel.one_chip_at_a_time(), model.without_overlap()),
    ];
    for (seed, (panel, model)) in (0..).zip(variants) {
        mirror_matches(panel, model.clone(), seed + 10 * CHIPS as u64, 25);
        unbuffered_matches(panel, model);
    }
}

#[test]
fn any_sequence_matches_the_reference() {
    for seed in 0..20 {
        mirror_matches(Panel::STANDARD_128X64, Model::new(), seed, 100);
    }
}

macro_rules! panels {
    ($($name:ident: $panel:expr, $selects:expr $(, $option:ident)?;)*) => {$(
        #[test]
        fn $name() {
            check($panel, Model::new().selects($selects)$(.$option())?);
        }
    )*};
}

const ONE_OF_FOUR: [[u8; 4]; 4] = [[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]];
const GRAY_CODE: [[u8; 2]; 4] = [[0, 0], [1, 0], [1, 1], [0, 1]];

panels! {
    single: Panel::SINGLE_64X64, Selects::active_high([[1]]);
    standard: Panel::STANDARD_128X64, Selects::active_high([[1, 0], [0, 1]]);
    swapped: Panel::STANDARD_128X64.swapped_halves(), Selects::active_high([[0, 1], [1, 0]]);
    active_low: Panel::ACTIVE_LOW_128X64, Selects::active_low([[0, 1], [1, 0]]);
    one_line: Panel::ONE_LINE_128X64, Selects::decoded([[0], [1]]);
    three_high: Panel::ACTIVE_HIGH_192X64, Selects::active_high([[1, 0, 0], [0, 1, 0], [0, 0, 1]]);
    three_low: Panel::ACTIVE_LOW_192X64, Selects::active_low([[0, 1, 1], [1, 0, 1], [1, 1, 0]]);
    cs1_middle: Panel::DECODED_CS1_MIDDLE_192X64, Selects::decoded([[0, 0], [1, 0], [0, 1]]);
    cs2_middle: Panel::DECODED_CS2_MIDDLE_192X64, Selects::decoded([[0, 0], [0, 1], [1, 0]]);
    four_lines: Panel::ACTIVE_HIGH_256X64, Selects::active_high(ONE_OF_FOUR);
    four_decoded: Panel::DECODED_256X64, Selects::decoded(GRAY_CODE);
    square_four_lines: Panel::ACTIVE_HIGH_128X128, Selects::active_high(ONE_OF_FOUR), stacked;
    square_decoded: Panel::DECODED_128X128, Selects::decoded(GRAY_CODE), stacked;
    own_table: Panel::decoded([0b101, 0b011]), Selects::decoded([[1, 0, 1], [1, 1, 0]]);
}

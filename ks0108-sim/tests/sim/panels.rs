//! Select tables and geometry.

use ks0108_sim::{Model, Selects};

use crate::host::*;

/// For each state of the lines, counting up with CS1 as the first digit, the chips that listen.
fn listeners(selects: Selects, lines: usize) -> String {
    let model = Model::new().selects(selects);
    let chips = model.build().screen().width() / 64;
    let states = (0..1 << lines).map(|state: u8| {
        let levels: Vec<u8> = (0..lines).rev().map(|line| state >> line & 1).collect();
        let host = Host::new(model.clone());
        host.select(&levels).command(ON);
        (0..chips).filter(|&chip| host.chip(chip).on).map(|chip| chip.to_string()).collect()
    });
    states.collect::<Vec<String>>().join("|")
}

#[test]
fn a_line_for_each_chip_selects_any_set() {
    assert_eq!(listeners(Selects::active_high([[1]]), 1), "|0");
    assert_eq!(listeners(Selects::active_high([[1, 0], [0, 1]]), 2), "|1|0|01");
    assert_eq!(listeners(Selects::active_high([[0, 1], [1, 0]]), 2), "|0|1|01");
    assert_eq!(listeners(Selects::active_low([[0, 1], [1, 0]]), 2), "01|0|1|");
    let three = Selects::active_low([[0, 1, 1], [1, 0, 1], [1, 1, 0]]);
    assert_eq!(listeners(three, 3), "012|01|02|0|12|1|2|");
    let four = Selects::active_high([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]);
    assert_eq!(listeners(four, 4), "|3|2|23|1|13|12|123|0|03|02|023|01|013|012|0123");
}

#[test]
fn a_decoder_selects_at_most_one() {
    assert_eq!(listeners(Selects::decoded([[0], [1]]), 1), "0|1");
    assert_eq!(listeners(Selects::decoded([[0, 0], [1, 0], [0, 1]]), 2), "0|2|1|");
    assert_eq!(listeners(Selects::decoded(FOUR), 2), "0|3|1|2");
}

const FOUR: [[u8; 2]; 4] = [[0, 0], [1, 0], [1, 1], [0, 1]];

/// Where the viewer sees RAM row 1 of column n in each chip n.
fn marks(model: Model) -> Vec<(usize, usize)> {
    let host = Host::new(model.selects(Selects::decoded(FOUR)));
    for (chip, levels) in (0..).zip(FOUR) {
        host.select(&levels).clear().command(COLUMN + chip).data(0b10);
    }
    host.dots()
}

#[test]
fn chips_lie_in_a_row_or_in_a_square() {
    assert_eq!(marks(Model::new()), [(0, 1), (65, 1), (130, 1), (195, 1)]);
    assert_eq!(marks(Model::new().stacked()), [(0, 1), (65, 1), (2, 65), (67, 65)]);
}

#[test]
fn the_adc_strap_mirrors_one_chip() {
    let model = Model::new().reversed_columns([1, 3]);
    assert_eq!(marks(model), [(0, 1), (126, 1), (130, 1), (252, 1)]);
}

#[test]
fn upside_down_turns_the_whole_glass() {
    let model = Model::new().upside_down();
    assert_eq!(marks(model.clone()), [(60, 62), (125, 62), (190, 62), (255, 62)]);
    assert_eq!(marks(model.stacked()), [(60, 62), (125, 62), (62, 126), (127, 126)]);
}

#[test]
fn an_impossible_model_says_why() {
    for (message, cause) in [
        (panic_message(|| Selects::decoded([[0; 5]])), "1 to 4 lines"),
        (panic_message(|| Selects::decoded([[2]])), "0 or 1, not 2"),
        (panic_message(|| Selects::decoded([[1], [1]])), "two chips"),
        (panic_message(|| Selects::active_high([[1, 0], [1, 1]])), "chip 1 must"),
        (panic_message(|| Selects::active_low([[1]])), "chip 0 must"),
        (panic_message(|| Model::new().stacked().build()), "4 chips, not 2"),
        (panic_message(|| Model::new().reversed_columns([2]).build()), "reverse chip 2"),
        (panic_message(|| Model::new().build().chip(2)), "no chip 2"),
    ] {
        assert!(message.contains(cause), "{message}");
    }
}

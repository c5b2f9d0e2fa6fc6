//! Setting a value: digits, fields, growing steps, and the knob.

use std::ops::RangeInclusive;

use fastrand::Rng;
use ks0108_text::menu::{
    Browser, DigitEditor, Encoder, Field, Key, KeyRepeat, Row, Rows, Stroke, View,
};
use ks0108_text::{Label, Point, Surface};

use crate::common::{FIXED, area};
use crate::sample_view::{SCREEN, keys};
use crate::support::{any_range, picture, value_for};

const VOLTS: Field = Field::new(0..=60_000).decimals(3).unit(" V");
const OFFSET: Field = Field::new(-150..=200).decimals(1).decimal_comma();

#[derive(Clone, Copy)]
enum Page {
    Digits(Field<'static>),
    LiveDigits,
    Preset,
    Number(i32),
    Mixed,
}

impl View<i32> for Page {
    type Event = Vec<i32>;

    fn rows(self, &value: &i32, rows: &mut Rows<'_, Self, Vec<i32>>) {
        let one = |new| vec![new];
        match self {
            Self::Digits(field) => rows.add(Row::digits("Set", field, value, one)),
            Self::LiveDigits => rows.add(Row::digits("Set", VOLTS, value, one).live()),
            Self::Preset => {
                let amps = Field::new(0..=50).decimals(1).unit("A").by_digit();
                let fields = [Field::new(0..=30).step(5).wrap().digits(2).unit("V"), amps];
                rows.add(Row::fields("M1", fields, [value, 15], Vec::from));
            }
            Self::Number(end) => rows.add(Row::number("Set", 0..=end, value, one)),
            Self::Mixed => {
                rows.add(Row::heading("Top"));
                rows.add(Row::number("Level", 0..=9, value, one));
                rows.add(Row::choice("Mode", &["a", "b", "c"], 0, |new| vec![new as i32]));
                rows.add(Row::separator());
            }
        }
    }
}

fn events(page: Page, value: i32, letters: &str) -> Vec<i32> {
    let mut browser = Browser::new(page, &FIXED, SCREEN);
    keys(letters).filter_map(|key| browser.press(key, &value)).flatten().collect()
}

#[test]
fn digits_carry_and_stop_at_the_limits() {
    let volts = |value, letters| events(Page::Digits(VOLTS), value, letters);
    assert_eq!(volts(55_000, "sssuuuusuuusuus"), [55_432]);
    assert_eq!(volts(9_999, "srrrrrrus"), [10_000]);
    assert_eq!(volts(10_000, "srrrrds"), [9_999]);
    assert_eq!(volts(55_000, "surrrrs"), [60_000]);
    assert_eq!(volts(5_000, "slldrrrrs"), [0]);
    assert_eq!(volts(5_000, "susbb"), [], "back goes left, and then cancels");
}

#[test]
fn the_sign_is_a_place_of_its_own() {
    let offset = |value, letters| events(Page::Digits(OFFSET), value, letters);
    assert_eq!(offset(25, "sdssss"), [-25]);
    assert_eq!(offset(-25, "suussss"), [25]);
    assert_eq!(offset(180, "sdssss"), [-150]);
    assert_eq!(offset(3, "sssdss"), [-7]);
}

#[test]
fn live_digits_give_each_step_and_cancel_with_the_first_value() {
    assert_eq!(events(Page::LiveDigits, 45_000, "suuusdbb"), [55_000, 60_000, 59_000, 45_000]);
    assert_eq!(events(Page::LiveDigits, 45_000, "srrrrus"), [45_001]);
}

#[test]
fn random_digit_edits_agree_with_arithmetic() {
    for seed in 0..500 {
        let rng = &mut Rng::with_seed(seed);
        let range: RangeInclusive<i32> = any_range(rng);
        let (start, end) = (i64::from(*range.start()), i64::from(*range.end()));
        let (low, high, value) = (start.min(end), start.max(end), value_for(rng, &range));
        let digits = low.abs().max(high.abs()).to_string().len() as u32;
        let first = if low < 0 { digits } else { digits - 1 };
        let field = Field::new(range).decimals(rng.u8(..)).digits(rng.u8(..));
        let mut editor = DigitEditor::new(SCREEN, &FIXED, field);
        let (mut expected, mut place) = (i64::from(value).clamp(low, high), first);
        assert_eq!(editor.press(Key::Select, value), None);
        for _ in 0..30 {
            let key = rng.choice([Key::Up, Key::Down, Key::Left, Key::Right]).unwrap();
            let sign = if key == Key::Up { 1 } else { -1 };
            match key {
                Key::Left => place = (place + 1).min(first),
                Key::Right => place = place.saturating_sub(1),
                _ if place == digits => expected = (sign * expected.abs()).clamp(low, high),
                _ => expected = (expected + sign * 10i64.pow(place)).clamp(low, high),
            }
            assert_eq!(editor.press(Stroke { key, boost: rng.u8(..) }, value), None);
        }
        let given: Vec<_> = (0..=place).filter_map(|_| editor.press(Key::Select, value)).collect();
        assert_eq!(given, [expected as i32], "seed {seed}");
    }
}

#[test]
fn fields_are_edited_in_turn() {
    assert_eq!(events(Page::Preset, 30, "sususds"), [0, 24]);
    assert_eq!(events(Page::Preset, 10, "srulurrs"), [15, 25]);
    assert_eq!(events(Page::Preset, 10, "susbb"), []);
}

#[test]
fn a_row_shows_the_places_that_its_cursor_reaches() {
    for (page, value, letters, [before, under, after]) in [
        (Page::Digits(VOLTS), 5_250, "s", ["", "0", "5.250 V"]),
        (Page::Digits(VOLTS), 5_250, "sssu", ["05.", "3", "50 V"]),
        (Page::Digits(OFFSET), 5, "s", ["", "+", "00,5"]),
        (Page::Preset, 5, "s", ["", "05", "V 1.5A"]),
        (Page::Preset, 5, "sss", ["05V 1.", "5", "A"]),
    ] {
        let mut browser = Browser::new(page, &FIXED, SCREEN);
        keys(letters).for_each(|key| assert_eq!(browser.press(key, &value), None));
        let expected = picture(|display| {
            let label = if matches!(page, Page::Preset) { "M1" } else { "Set" };
            let end = 126 - 5 * after.len() as i32;
            let start = end - 5 * under.len() as i32;
            let texts = [
                (2, label),
                (start - 1 - 5 * before.len() as i32, before),
                (start, under),
                (end, after),
            ];
            for (x, text) in texts {
                Label::new(text, &FIXED).draw(display, Point::new(x, 0));
            }
            display.invert(area(start - 1, 0, (end - start + 1) as u32, 8));
        });
        picture(|display| browser.draw(display, &value)).assert_same(&expected);
    }
}

#[test]
fn a_readout_has_a_cursor_only_during_an_edit() {
    let mut editor = DigitEditor::new(area(10, 3, 60, 12), &FIXED, VOLTS);
    let shown = |text: &str, cursor: Option<i32>| {
        picture(|display| {
            Label::new(text, &FIXED).draw(display, Point::new(70 - 5 * text.len() as i32, 5));
            cursor.inspect(|x| display.invert(area(*x, 13, 4, 1)));
        })
    };
    assert_eq!(editor.press(Key::Up, 5_000), None);
    picture(|display| editor.draw(display, 5_000)).assert_same(&shown("5.000 V", None));
    keys("sru").for_each(|key| assert_eq!(editor.press(key, 5_000), None));
    picture(|display| editor.draw(display, 5_000)).assert_same(&shown("06.000 V", Some(35)));
    editor.stop();
    picture(|display| editor.draw(display, 5_000)).assert_same(&shown("5.000 V", None));
}

#[test]
fn clockwise_is_the_next_row_the_greater_number_and_the_next_name() {
    assert_eq!(events(Page::Mixed, 5, "s++s+s+ss-s"), [7, 1, 2]);
}

#[test]
fn the_cursor_can_stop_at_the_ends() {
    let mut browser = Browser::new(Page::Mixed, &FIXED, SCREEN).stop_at_ends();
    let stops = keys("uddd--").map(|key| (browser.press(key, &0), browser.selected()).1);
    assert_eq!(Vec::from_iter(stops), [1, 2, 2, 2, 1, 1]);
}

/// The value that a number in `0..=end` reaches from 0.
fn reached(end: i32, strokes: impl IntoIterator<Item = Stroke>) -> i32 {
    let mut browser = Browser::new(Page::Number(end), &FIXED, SCREEN);
    let all = [Key::Select.into()].into_iter().chain(strokes).chain([Key::Select.into()]);
    all.filter_map(|stroke: Stroke| browser.input(stroke, &0)).flatten().sum()
}

fn turned(detents: impl IntoIterator<Item = (i16, u32)>) -> Vec<Stroke> {
    let (mut knob, mut now) = (Encoder::new(1), u32::MAX - 300);
    let turn = |(counts, gap): (i16, u32)| {
        now = now.wrapping_add(gap);
        knob.turn(counts, now).collect::<Vec<_>>()
    };
    detents.into_iter().flat_map(turn).collect()
}

#[test]
fn steps_grow_with_the_speed_of_turning() {
    assert_eq!(reached(60_000, turned([(1, 100); 30])), 30);
    assert_eq!(reached(60_000, turned([(1, 20); 30])), 8 + 80 + 800 + 6_000);
    assert_eq!(reached(60_000, turned([(1, 20); 40])), 8 + 80 + 800 + 16_000, "a tenth at most");
    assert_eq!(reached(99, turned([(1, 20); 30])), 30, "a short range keeps its step");
    let quick = [(1, 20); 10];
    assert_eq!(reached(60_000, turned(quick.into_iter().chain([(1, 100)]))), 28 + 10);
    assert_eq!(reached(60_000, turned(quick.into_iter().chain([(1, 200)]))), 28 + 1);
    assert_eq!(reached(60_000, turned(quick.into_iter().chain([(-1, 20)]))), 28 - 1);
    assert_eq!(reached(i32::MAX, [Stroke { key: Key::Up, boost: 255 }]), 100_000_000);
}

#[test]
fn a_knob_that_trembles_between_detents_gives_nothing() {
    let mut knob = Encoder::new(4);
    let detents = [3, -3, -1, 2, 3, -1, 1, -8].map(|counts| knob.turn(counts, 0).count());
    assert_eq!(detents, [0, 0, 0, 0, 1, 0, 0, 2]);
}

#[test]
fn a_short_push_selects_and_a_long_one_goes_back() {
    let mut knob = Encoder::new(1);
    let is_down = |ms| matches!(ms, 100..103 | 105..200 | 202..204 | 1_000..2_000);
    let given = (0..3_000).filter_map(|ms| Some((ms, knob.button(is_down(ms), ms)?.key)));
    assert_eq!(Vec::from_iter(given), [(200, Key::Select), (1_600, Key::Back)]);
}

#[test]
fn a_held_key_repeats_and_its_steps_grow() {
    let held = |key, ms: u32| {
        let mut repeat = KeyRepeat::new();
        Vec::from_iter((0..ms).step_by(20).filter_map(|now| repeat.poll(Some(key), now)))
    };
    assert_eq!(reached(60_000, held(Key::Up, 400)), 1);
    assert_eq!(reached(60_000, held(Key::Up, 2_000)), 8 + 80 + 100);
    assert_eq!(held(Key::Select, 2_000), [Key::Select.into()]);

    let mut repeat = KeyRepeat::new();
    let taps = [Some(Key::Up), None, Some(Key::Up), Some(Key::Down)].map(|key| repeat.poll(key, 0));
    assert_eq!(
        taps.map(|stroke| stroke.map(|stroke| stroke.key)),
        [Some(Key::Up), None, Some(Key::Up), Some(Key::Down)]
    );
}

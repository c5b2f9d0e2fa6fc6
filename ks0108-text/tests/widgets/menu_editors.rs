//! The values that editors give.

use std::net::Ipv4Addr;

use ks0108_text::menu::{Browser, Date, Name, Row, Rows, Time, View};

use crate::common::FIXED;
use crate::sample_view::{App, Event, Page, SCREEN, keys};

const HEAT: usize = 0;
const VOLUME: usize = 1;
const MINUTES: usize = 2;
const LANGUAGE: usize = 3;
const NAME: usize = 4;
const TIME: usize = 5;
const DATE: usize = 6;
const ADDRESS: usize = 7;

fn editing(row: usize) -> App<'static> {
    let mut app = App::new(Page::Editors, SCREEN);
    app.browser.select(row);
    assert_eq!(app.press("s"), []);
    assert!(app.browser.is_editing());
    app
}

#[test]
fn a_number_wraps_in_whole_steps() {
    assert_eq!(editing(MINUTES).press("dssussus"), [55, 0, 5].map(Event::Minutes));
}

#[test]
fn a_number_wraps_at_the_ends_of_its_type() {
    #[derive(Clone, Copy)]
    struct Widest(i32, i32);

    impl View<i32> for Widest {
        type Event = i32;

        fn rows(self, value: &i32, rows: &mut Rows<'_, Self, i32>) {
            rows.add(Row::number("", self.0..=self.1, *value, |new| new).wrap().live());
        }
    }

    for (start, end) in [(i32::MIN, i32::MAX), (i32::MAX, i32::MIN)] {
        let mut browser = Browser::new(Widest(start, end), &FIXED, SCREEN);
        let events: Vec<_> = keys("sud").filter_map(|key| browser.press(key, &end)).collect();
        assert_eq!(events, [start, end]);
    }
}

#[test]
fn a_live_number_goes_on_from_a_value_that_the_application_chose() {
    let mut app = editing(VOLUME);
    assert_eq!(app.press("uu"), [51, 52].map(Event::Volume));
    app.state.volume = 80;
    assert_eq!(app.press("db"), [79, 50].map(Event::Volume));
}

#[test]
fn a_live_number_is_right_however_late_events_come() {
    for seed in 0..200 {
        let (rng, mut app) = (&mut fastrand::Rng::with_seed(seed), editing(VOLUME));
        let (mut queue, mut expected) = (Vec::new(), 50);
        for _ in 0..30 {
            let (letter, step) = rng.choice([("u", 1), ("d", -1)]).unwrap();
            expected += step;
            queue.extend(keys(letter).filter_map(|key| app.browser.press(key, &app.state)));
            assert_eq!(queue.last(), Some(&Event::Volume(expected)), "seed {seed}");
            queue.drain(..rng.usize(..=queue.len())).for_each(|event| app.state.apply(event));
        }
    }
}

#[test]
fn an_edit_keeps_to_a_range_that_shrinks() {
    let mut app = editing(HEAT);
    app.press("uuu");
    app.state.limit = 10;
    assert_eq!(app.press("s"), [Event::Heat(10)]);
}

#[test]
fn an_edit_ends_when_its_row_is_disabled_or_moves() {
    for change in [|app: &mut App| app.state.busy = true, |app: &mut App| app.state.alarms = 1] {
        let mut app = editing(HEAT);
        app.press("u");
        change(&mut app);
        assert_eq!(app.press("s"), []);
        assert!(!app.browser.is_editing());
    }

    // The row that takes its place is a number too, and must not be given this one's value.
    let mut app = editing(MINUTES);
    app.state.alarms = 2;
    assert_eq!(app.press("s"), []);
    assert!(!app.browser.is_editing());
}

#[test]
fn an_edit_outlasts_a_change_of_language() {
    assert_eq!(editing(LANGUAGE).press("dddb"), [true, false, true, false].map(Event::German));
}

#[test]
fn a_time_goes_round_a_field_at_a_time() {
    assert_eq!(editing(TIME).press("usds"), [Event::Time(Time { hour: 0, minute: 59 })]);
    assert_eq!(editing(TIME).press("subdss"), [Event::Time(Time { hour: 22, minute: 1 })]);
    let mut app = editing(TIME);
    assert_eq!(app.press("usbb"), []);
    assert!(!app.browser.is_editing());
}

#[test]
fn a_date_is_in_the_calendar() {
    let date = |year, month, day| [Event::Date(Date { year, month, day })];
    assert_eq!(editing(DATE).press("suss"), date(2024, 2, 29));
    assert_eq!(editing(DATE).press("suuss"), date(2024, 3, 31), "through February");
    assert_eq!(editing(DATE).press("suuusus"), date(2024, 4, 1));

    let mut app = App::new(Page::Editors, SCREEN);
    app.browser.select(DATE);
    let lengths = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let months = (1..).zip(lengths).map(|(month, days)| (2023, month, days));
    for (year, month, days) in months.chain([(1900, 2, 28), (2000, 2, 29), (2100, 2, 28)]) {
        app.state.date = Date { year, month, day: 1 };
        assert_eq!(app.press("sssds"), date(year, month, days));
    }
    app.state.date = Date { year: u16::MAX, month: 0, day: 255 };
    assert_eq!(app.press("ssss"), date(9999, 1, 31));
}

#[test]
fn an_address_has_four_fields() {
    assert_eq!(
        editing(ADDRESS).press("usdsdsus"),
        [Event::Address(Ipv4Addr::new(193, 167, 255, 0))]
    );
}

#[test]
fn a_name_is_typed_with_three_keys() {
    let name = |text| [Event::Name(Name::new(text))];
    assert_eq!(editing(NAME).press("s"), name("ab"));
    assert_eq!(editing(NAME).press("uuususs"), name("abéa"));
    assert_eq!(editing(NAME).press("uuusdssus"), name("a"), "the wheel stays on the arrow");
    assert_eq!(editing(NAME).press("dssssus"), name(""));
    assert_eq!(editing(NAME).press("usb"), []);
    // With one byte left the wheel lacks é, and with none it has only the tick and the arrow.
    assert_eq!(editing(NAME).press("ususuuuus"), name("abaa"));
    assert_eq!(editing(NAME).press("usususuus"), name("abaaa"));
}

#[test]
fn a_name_keeps_whole_characters() {
    assert_eq!(Name::new(&"€".repeat(11)).as_str(), "€".repeat(10));
    assert_eq!(Name::new(&"a".repeat(300)).as_str(), "a".repeat(Name::CAPACITY));
}

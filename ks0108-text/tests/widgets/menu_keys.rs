//! The events that keys give.

use ks0108_text::menu::{Item, Key, Menu};

use crate::common::area;
use crate::sample_menu::Event::{self, Beep, Contrast, Leave, Mode, Numbered, Start, Target};
use crate::sample_menu::{App, MAIN, SETUP, State};
use crate::sample_view::keys;

fn app(root: &'static Menu<State, Event>) -> App {
    App::new(root, area(0, 0, 128, 64))
}

#[test]
fn the_highlight_goes_round() {
    assert_eq!(app(&MAIN).press("suusdds"), [Start, Numbered(7), Start]);
}

#[test]
fn a_toggle_asks_for_the_opposite_of_the_applications_value() {
    let mut app = app(&MAIN);
    assert_eq!(app.press("dddss"), [Beep(true), Beep(false)]);
    app.state.beep = true;
    assert_eq!(app.press("s"), [Beep(false)]);
}

#[test]
fn a_number_is_set_by_select_and_kept_by_back() {
    let mut app = app(&MAIN);
    assert_eq!(app.press("dsu"), []);
    assert!(app.navigator.is_editing());
    assert_eq!(app.press("s"), [Target(75)]);
    assert!(!app.navigator.is_editing());
    assert_eq!(app.press("sddb"), []);
    assert_eq!(app.press("ss"), [Target(75)]);
}

#[test]
fn a_number_stays_in_its_range() {
    let mut app = app(&MAIN);
    assert_eq!(app.press("dsuuuussdddds"), [Target(90), Target(30)]);
    app.state.target = i32::MAX;
    assert_eq!(app.press("ss"), [Target(90)]);
}

#[test]
fn a_live_number_reports_each_step_and_back_undoes_them() {
    let mut app = app(&SETUP);
    // Its range is reversed, so up goes towards `i32::MIN`.
    let steps = [i32::MIN, 0, i32::MAX, 0].map(Contrast);
    assert_eq!(app.press("suudddb"), steps);
    assert_eq!(app.press("sds"), [Contrast(i32::MAX)]);
}

#[test]
fn a_choice_goes_round() {
    let mut app = app(&MAIN);
    assert_eq!(app.press("ddsdssddssus"), [Mode(1), Mode(0), Mode(2)]);
    app.state.mode = usize::MAX;
    assert_eq!(app.press("ss"), [Mode(2)]);
}

#[test]
fn a_choice_of_nothing_cannot_be_edited() {
    let mut app = app(&SETUP);
    assert_eq!(app.press("ddds"), []);
    assert!(!app.navigator.is_editing());
}

#[test]
fn back_returns_to_the_item_that_was_opened() {
    assert_eq!(app(&MAIN).press("ddddsdsbds"), [Beep(true), Numbered(5)]);
    assert_eq!(app(&MAIN).press("ddddsusds"), [Numbered(5)], "by the back item");
    assert_eq!(app(&MAIN).press("usudsbus"), [Numbered(7)], "from an empty menu");
}

#[test]
fn back_at_the_root_gives_its_event_and_stays() {
    assert_eq!(app(&MAIN).press("uubbs"), [Leave, Leave, Numbered(7)]);
    assert_eq!(app(&SETUP).press("b"), []);
}

#[test]
fn back_reaches_the_root_from_any_depth() {
    for depth in 1..10 {
        let mut app = app(&MAIN);
        app.press(&format!("dddds{}", "dds".repeat(depth - 1)));
        assert_eq!(app.press(&"b".repeat(depth.min(6))), []);
        assert_eq!(app.press("bds"), [Leave, Numbered(5)], "from {depth} down");
    }
}

#[test]
fn a_menu_can_have_hundreds_of_items() {
    let items = (0..300).map(|n| Item::action("Item", Target(n))).collect::<Vec<_>>().leak();
    let mut app = app(Box::leak(Box::new(Menu::new("", items))));
    assert_eq!(app.press(&format!("us{}s", "d".repeat(258))), [Target(299), Target(257)]);
}

#[test]
fn a_live_item_loses_no_step_when_events_are_applied_late() {
    static LIVE: Menu<State, Event> = Menu::new(
        "",
        &[
            Item::number("", 0..=99, |s: &State| s.target, Target).live(),
            Item::choice("", &["a", "b", "c"], |s: &State| s.mode, Mode).live(),
        ],
    );
    let App { mut navigator, state } = app(&LIVE);
    let events: Vec<_> =
        keys("suuudbdsddd").filter_map(|key| navigator.press(key, &state)).collect();
    assert_eq!(events[..5], [51, 52, 53, 52, 50].map(Target));
    assert_eq!(events[5..], [1, 2, 0].map(Mode));
}

#[test]
fn a_wrapping_item_goes_round() {
    static ROUND: Menu<State, Event> =
        Menu::new("", &[Item::number("", 49..=51, |s: &State| s.target, Target).wrap()]);
    assert_eq!(app(&ROUND).press("suussds"), [Target(49), Target(51)]);
}

#[test]
fn the_state_may_be_behind_a_pointer() {
    let App { mut navigator, state } = app(&MAIN);
    assert_eq!(navigator.press(Key::Select, &Box::new(state)), Some(Start));
}

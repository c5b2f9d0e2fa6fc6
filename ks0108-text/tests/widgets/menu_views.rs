//! Moving through menus whose rows come from the state.

use ks0108_text::menu::{Browser, Menu, Row, Rows, View};

use crate::common::{FIXED, standard};
use crate::sample_menu;
use crate::sample_view::{App, Event, Page, SCREEN, keys};
use crate::support::picture;

fn stops(app: &mut App, letters: &str) -> Vec<usize> {
    let stop = |letter: char| {
        app.press(&letter.to_string());
        app.browser.selected()
    };
    letters.chars().map(stop).collect()
}

#[test]
fn the_cursor_skips_headings_separators_and_hidden_rows() {
    let mut app = App::new(Page::Main, SCREEN);
    assert_eq!(stops(&mut app, "ddddddu"), [3, 5, 6, 8, 9, 1, 9]);
    assert_eq!(app.press("s"), [Event::Expert(true)]);
    assert_eq!(stops(&mut app, "ddd"), [1, 2, 3]);
}

#[test]
fn the_cursor_leaves_a_row_that_is_hidden_under_it() {
    let mut app = App::new(Page::Main, SCREEN);
    app.state.expert = true;
    assert_eq!(app.press("ds"), [Event::Calibrate]);
    app.state.expert = false;
    assert_eq!(app.press("s"), []);
    assert_eq!(app.browser.selected(), 3);
}

#[test]
fn a_disabled_row_gives_nothing() {
    let mut app = App::new(Page::Main, SCREEN);
    app.state.busy = true;
    assert_eq!(app.press("sb"), [Event::Leave]);
    app.state.busy = false;
    assert_eq!(app.press("s"), [Event::Start]);
}

#[test]
fn a_list_is_asked_only_for_the_rows_in_sight_and_their_neighbours() {
    let (mut app, (_, mut display)) = (App::new(Page::Files, SCREEN), standard());
    app.browser.select(5_000);
    app.browser.update(&mut display, &app.state);
    app.press("u");
    assert_eq!(Vec::from_iter(app.state.asked.take()), Vec::from_iter(4_992..=5_001));
}

#[test]
fn a_list_may_shrink_under_the_cursor() {
    let mut app = App::new(Page::Files, SCREEN);
    assert_eq!(stops(&mut app, "u"), [9_999]);
    for files in [9_999, 20, 3, 1] {
        app.state.files = files;
        let mut fresh = App::new(Page::Files, SCREEN);
        fresh.state.files = files;
        fresh.press("u");
        app.drawn().assert_same(&fresh.drawn());
    }
    app.press("s");
    assert_eq!(app.browser.menu(), Page::Delete(0));
    assert_eq!(app.press("dsudsb"), [Event::Delete(0)]);
    assert!(app.drawn().is_blank());
}

#[test]
fn the_thumb_of_any_list_goes_from_end_to_end() {
    for files in [10_000, usize::MAX] {
        let mut app = App::new(Page::Files, SCREEN);
        app.state.files = files;
        for (row, top) in [(0, 0..=0), (files / 4 * 3, 44..=45), (files - 1, 60..=60)] {
            app.browser.select(row);
            let screen = app.drawn();
            let thumb: Vec<_> = (0..64).filter(|y| screen.pixel(127, *y)).collect();
            assert!(thumb.len() == 4 && top.contains(&thumb[0]), "{row} of {files}: {thumb:?}");
        }
    }
}

#[test]
fn only_yes_confirms() {
    for (letters, events) in [("s", &[][..]), ("db", &[]), ("ds", &[Event::Delete(2)])] {
        let mut app = App::new(Page::Files, SCREEN);
        app.press("dds");
        assert_eq!(app.press(letters), events);
        assert_eq!((app.browser.menu(), app.browser.selected()), (Page::Files, 2));
    }
}

#[test]
fn a_message_returns_to_where_the_user_was() {
    let mut app = App::new(Page::Editors, SCREEN);
    app.press("dd");
    let before = app.drawn();
    app.press("su");
    app.browser.open(Page::Note);
    assert_eq!(app.press("dus"), []);
    app.drawn().assert_same(&before);
}

#[test]
fn a_position_is_saved_and_restored() {
    let mut app = App::new(Page::Main, SCREEN);
    let at_home = app.drawn();
    app.press("ddsuuuuuuuuuuudd");
    let (position, there) = (app.browser.position(), app.drawn());
    assert_eq!(Vec::from_iter(position.path()), [(Page::Main, 5), (Page::Files, 9_991)]);

    app.browser.home();
    app.drawn().assert_same(&at_home);
    app.browser.restore(position);
    app.drawn().assert_same(&there);
    app.press("b");
    assert_eq!((app.browser.menu(), app.browser.selected()), (Page::Main, 5));
}

#[test]
fn a_jump_past_the_end_or_to_a_heading_lands_nearby() {
    let mut app = App::new(Page::Main, SCREEN);
    app.browser.select(usize::MAX);
    assert_eq!(app.press("s"), [Event::Expert(true)]);
    app.browser.select(7);
    app.press("s");
    assert_eq!(app.browser.menu(), Page::Note);
}

#[test]
fn a_view_includes_a_static_menu() {
    use sample_menu::{Event, MAIN, State};

    #[derive(Clone, Copy)]
    enum Mixed {
        Picks,
        Table(&'static Menu<State, Event>),
    }

    impl View<State> for Mixed {
        type Event = Event;

        fn rows(self, state: &State, rows: &mut Rows<'_, Self, Event>) {
            match self {
                Self::Picks => rows.add(Row::action("Pick", Event::Numbered(1)).then_back()),
                Self::Table(menu) => rows.include(menu, state, Self::Table),
            }
        }
    }

    let sample_menu::App { mut navigator, state } = sample_menu::App::new(&MAIN, SCREEN);
    let mut browser = Browser::new(Mixed::Table(&MAIN), &FIXED, SCREEN);
    for key in keys("bsdsusdddsdsbu") {
        assert_eq!(browser.press(key, &state), navigator.press(key, &state));
        picture(|display| browser.draw(display, &state))
            .assert_same(&picture(|display| navigator.draw(display, &state)));
    }

    browser.open(Mixed::Picks);
    let events: Vec<_> = keys("ss").filter_map(|key| browser.press(key, &state)).collect();
    assert_eq!(events, [Event::Numbered(1), Event::Beep(true)]);
}

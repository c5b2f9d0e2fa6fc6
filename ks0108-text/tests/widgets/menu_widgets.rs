//! The scrollbar, the text view, tabs and the pop-up.

use fastrand::Rng;
use ks0108_sim::Screen;
use ks0108_text::menu::{DigitEditor, Field, Key, PopUp, Scrollbar, Tabs, TextView};
use ks0108_text::{
    Align, Frame, FullScreen, Label, Lcd, Panel, Point, Rectangle, Size, Surface, Ticker,
};

use crate::common::{FIXED, area, flush, standard, wire};
use crate::sample_view::keys;
use crate::support::{
    BODY, any_area, any_value, assert_only, combined, draw_plaid, picture, plaid,
};

/// The rows of column `x` that are dark.
fn dark_rows(screen: &Screen, x: usize) -> Vec<usize> {
    (0..screen.height()).filter(|y| screen.pixel(x, *y)).collect()
}

#[test]
fn a_scrollbars_thumb_is_the_share_in_sight() {
    for (in_sight, total, thumb) in [
        (0..10, 40, 8..18),
        (15..25, 40, 23..33),
        (30..40, 40, 38..48),
        (999..1_000, 1_000, 44..48),
        (0..50, 40, 8..48),
        (0..0, 0, 8..48),
    ] {
        let screen =
            picture(|display| Scrollbar::new(area(5, 8, 3, 40), in_sight, total).draw(display));
        assert_eq!(dark_rows(&screen, 6), Vec::from_iter(8..48));
        assert_eq!(
            [dark_rows(&screen, 5), dark_rows(&screen, 7)],
            [(); 2].map(|()| Vec::from_iter(thumb.clone()))
        );
    }
}

#[test]
fn a_text_view_shows_its_lines_at_any_offset() {
    // Each is too long to share a line, with the scrollbar there.
    let lines: Vec<_> = (0..30).map(|line| format!("line{line:02}")).collect();
    let (text, place) = (lines.join(" "), area(7, 3, 65, 29));
    let (rng, mut view) = (&mut Rng::with_seed(1), TextView::new(&text, &FIXED, place));
    let (mut offset, last) = (0, 27 * 8);
    for _ in 0..60 {
        let screen = picture(|display| view.draw(display));
        let expected = picture(|display| {
            for (index, line) in (0..).zip(&lines) {
                Label::new(line, &FIXED).draw(display, Point::new(7, 3 + 8 * index - offset));
            }
        });
        screen.crop(7, 3, 62, 29).assert_same(&expected.crop(7, 3, 62, 29));
        assert_eq!((screen.pixel(71, 31), view.is_at_end()), (offset == last, offset == last));
        let (pixels, lines) = (rng.i32(-50..70), rng.i16(-3..4));
        view.scroll(pixels);
        view.scroll_lines(lines);
        offset = ((offset + pixels).clamp(0, last) + 8 * i32::from(lines)).clamp(0, last);
    }
}

#[test]
fn a_text_view_takes_keys_and_has_no_scrollbar_for_a_text_that_fits() {
    let shown = |text| {
        picture(|display| Label::new(text, &FIXED).draw(display, Point::zero())).crop(0, 0, 20, 8)
    };
    let mut view = TextView::new("a\nb\nc\nd", &FIXED, area(0, 0, 30, 8));
    keys("d++s-").for_each(|key| view.press(key));
    picture(|display| view.draw(display)).crop(0, 0, 20, 8).assert_same(&shown("c"));
    view.set("abcdef");
    view.press(Key::Down);
    picture(|display| view.draw(display))
        .assert_same(&picture(|display| Label::new("abcdef", &FIXED).draw(display, Point::zero())));
    assert!(view.is_at_end());
}

#[test]
fn tabs_share_the_room_that_their_names_leave() {
    let place = area(3, 2, 44, 9);
    let mut tabs = Tabs::new(&["A", "Set", "B"], &FIXED, place);
    tabs.press(Key::Right);
    let expected = picture(|display| {
        // They need 7, 17 and 7 of 45 columns, and get 4, 5 and 5 more.
        for (x, name) in [(6, "A"), (17, "Set"), (39, "B")] {
            Label::new(name, &FIXED).draw(display, Point::new(x, 2));
        }
        display.invert(area(13, 2, 23, 8));
        display.fill(area(3, 10, 44, 1));
    });
    picture(|display| tabs.draw(display)).assert_same(&expected);
}

#[test]
fn soft_keys_are_equally_wide() {
    let place = area(0, 55, 128, 9);
    let keys = Tabs::soft_keys(&["On", "", "Much too long", "Back"], &FIXED, place);
    let expected = picture(|display| {
        for (x, name) in [(11, "On"), (65, "Muc..."), (102, "Back")] {
            Label::new(name, &FIXED).draw(display, Point::new(x, 56));
        }
        [31, 63, 95].into_iter().for_each(|x| display.fill(area(x, 56, 1, 8)));
        display.fill(area(0, 55, 128, 1));
    });
    picture(|display| keys.draw(display)).assert_same(&expected);
}

#[test]
fn the_selected_tab_goes_round() {
    let mut tabs = Tabs::soft_keys(&["a", "b", "c"], &FIXED, FullScreen);
    let stops = keys("srl+-ud").map(|key| (tabs.press(key), tabs.selected()).1);
    assert_eq!(Vec::from_iter(stops), [None, Some(0), Some(2), Some(0), Some(2), Some(2), Some(2)]);
    tabs.select(Some(3));
    assert_eq!(tabs.selected(), None);
    let mut none = Tabs::new(&[""; 0], &FIXED, FullScreen);
    none.press(Key::Left);
    assert_eq!(none.selected(), None);
}

#[test]
fn a_pop_up_is_a_box_with_a_shadow() {
    let place = area(9, 5, 21, 13);
    assert_only(
        &picture(|display| PopUp::new("Hi", &FIXED, place).draw(display)),
        place,
        "
        .....................
        .##################..
        .#................##.
        .#...#..#...#.....##.
        .#...#..#.........##.
        .#...####..##.....##.
        .#...#..#...#.....##.
        .#...#..#...#.....##.
        .#...#..#..###....##.
        .#................##.
        .###################.
        ..##################.
        .....................",
    );
}

#[test]
fn a_pop_up_stays_put_over_a_ticker_and_gives_it_back() {
    const TEXT: &str = "The quick brown fox jumps over the lazy dog, again and again and again.";
    // The second is larger than its store, and the third is partly off the screen.
    for (place, covered) in [
        (area(21, 13, 75, 21), area(21, 13, 75, 21)),
        (area(10, 20, 100, 40), area(10, 20, 80, 24)),
        (area(-9, 50, 60, 20), area(-9, 50, 60, 20)),
    ] {
        let ((sim, mut display), (plain_sim, mut plain)) = (standard(), standard());
        let [mut ticker, mut plain_ticker] =
            [(); 2].map(|()| Ticker::new(TEXT, &BODY, FullScreen).looping());
        draw_plaid(&mut display);
        draw_plaid(&mut plain);
        let alone = picture(|display| PopUp::new("Saved", &FIXED, covered).draw(display));
        let mut open = PopUp::new("Saved", &FIXED, place).open(&mut display, Frame::<80, 3>::new());
        for rows in [0, 1, 1, 3, 8, 13, 30, 1] {
            let progress = open.beneath(&mut display, |display| ticker.step(display, rows));
            assert_eq!(progress, plain_ticker.step(&mut plain, rows));
            flush(&sim, &mut display);
            flush(&plain_sim, &mut plain);
            sim.screen().assert_same(&combined(covered, &alone, &plain_sim.screen()));
        }
        open.close(&mut display);
        flush(&sim, &mut display);
        sim.screen().assert_same(&plain_sim.screen());
    }
}

fn draw_any(surface: &mut impl Surface, place: Rectangle, seed: u64) {
    const TEXT: &str = "Turn the output off before you change the leads.\n\nThey may be hot.";
    let rng = &mut Rng::with_seed(seed);
    let (font, names) =
        ([&FIXED, &BODY][rng.usize(..2)], &["One", "", TEXT, "4", "5"][..rng.usize(..6)]);
    match seed % 6 {
        0 => {
            let mut count = || any_value(rng) as usize;
            Scrollbar::new(place, count()..count(), count()).draw(surface);
        }
        1 => {
            let mut view = TextView::new(TEXT, font, place).align(Align::Justified);
            view.scroll(any_value(rng));
            view.draw(surface);
        }
        2 => Tabs::new(names, font, place).draw(surface),
        3 => Tabs::soft_keys(names, font, place).draw(surface),
        4 => PopUp::new(TEXT, font, place).draw(surface),
        _ => {
            let mut editor =
                DigitEditor::new(place, font, Field::new(-999..=999).decimals(rng.u8(..4)));
            keys("sr").for_each(|key| _ = editor.press(key, 5));
            editor.draw(surface, 5);
        }
    }
}

#[test]
fn each_fills_any_region_alike_on_every_surface() {
    let stream_sim = ks0108_sim::Model::new().build();
    let mut lcd = Lcd::new(wire(&stream_sim), Panel::STANDARD_128X64);
    for seed in 0..120 {
        println!("seed {seed}");
        let place = any_area(&mut Rng::with_seed(seed), Size::new(128, 64));
        let alone = picture(|display| draw_any(display, place, seed));
        let mut frame = Frame::<128, 8>::new();
        draw_plaid(&mut frame);
        draw_any(&mut frame, place, seed);
        picture(|display| display.show(&frame)).assert_same(&combined(
            place,
            &alone,
            &plaid(Size::new(128, 64)),
        ));
        lcd.init().unwrap();
        lcd.stream(|stream| draw_any(stream, place, seed)).unwrap();
        stream_sim.screen().assert_same(&alone);
    }
}

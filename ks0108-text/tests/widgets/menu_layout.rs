//! Tall rows, tables, long messages, and browsers in any region.

use ks0108_sim::{Model, Screen, Selects};
use ks0108_text::menu::{Browser, Field, Row, Rows, View};
use ks0108_text::{Columns, Font, FullScreen, Label, Number, Panel, Point, Span, Surface, TabStop};

use crate::common::{FIXED, area, flush, start};
use crate::sample_view::{SCREEN, keys};
use crate::support::{BODY, picture};

const WARNING: &str = "One\nTwo\nThree\nFour\nFive";

#[derive(Clone, Copy, Debug, PartialEq)]
enum Page {
    Tall,
    Counted,
    Warning,
}

impl View<()> for Page {
    type Event = ();

    fn rows(self, (): &(), rows: &mut Rows<'_, Self, ()>) {
        let tall = |text| Span::new(text).font(&BODY);
        match self {
            Self::Tall => {
                rows.header(tall("Top"));
                rows.add(Row::info("first"));
                rows.add(Row::info(tall("gypsy")));
                rows.add(Row::info("").value(tall("jug")));
                rows.add(Row::info("last"));
            }
            Self::Counted => {
                rows.header((Number::of(rows.selected() + 1), "/30"));
                rows.list(30, |rows, index| rows.add(Row::info(Number::of(index))));
            }
            Self::Warning => rows.confirm(WARNING, "No", "Yes", ()),
        }
    }
}

#[test]
fn a_row_grows_for_a_taller_span() {
    let tall = |text| Label::new(Span::new(text).font(&BODY), &FIXED);
    let rows = tall("").size().height as i32;
    assert!(rows > 8);
    let expected = picture(|display| {
        tall("Top").draw(display, Point::new(2, 0));
        display.fill(area(0, rows, 128, 1));
        Label::new("first", &FIXED).draw(display, Point::new(2, rows + 2));
        display.invert(area(0, rows + 2, 128, 8));
        tall("gypsy").draw(display, Point::new(2, rows + 10));
        tall("jug").draw(display, Point::new(126 - BODY.width("jug") as i32, 2 * rows + 10));
        Label::new("last", &FIXED).draw(display, Point::new(2, 3 * rows + 10));
    });
    picture(|display| Browser::new(Page::Tall, &FIXED, SCREEN).draw(display, &()))
        .assert_same(&expected);
}

#[test]
fn a_header_can_count_the_rows() {
    let mut browser = Browser::new(Page::Counted, &FIXED, SCREEN);
    let updated = picture(|display| {
        for key in keys("ddu") {
            assert_eq!(browser.press(key, &()), None);
            browser.update(display, &());
        }
    });
    let expected = picture(|display| Label::new("2/30", &FIXED).draw(display, Point::new(2, 0)));
    updated.crop(0, 0, 128, 8).assert_same(&expected.crop(0, 0, 128, 8));
}

#[test]
fn a_long_message_scrolls_before_the_cursor_moves() {
    // There is room for two lines, from row 1 on.
    let mut browser = Browser::new(Page::Warning, &FIXED, area(0, 0, 64, 31));
    let lines = Vec::from_iter(WARNING.lines());
    let (sim, mut display) = start(Model::new(), Panel::STANDARD_128X64);
    let steps =
        [(1, 1), (2, 1), (3, 1), (3, 2), (3, 1), (2, 1), (2, 2), (2, 1), (1, 1), (0, 1), (0, 2)];
    for (key, (top, button)) in keys("dd+duurl-uu").zip(steps) {
        assert_eq!(browser.press(key, &()), None);
        browser.update(&mut display, &());
        flush(&sim, &mut display);
        let expected = picture(|display| {
            for (y, line) in [1, 9].into_iter().zip(&lines[top..]) {
                Label::new(*line, &FIXED)
                    .draw(display, Point::new(2 + (57 - 5 * line.len() as i32) / 2, y));
            }
        });
        sim.screen().crop(0, 0, 60, 18).assert_same(&expected.crop(0, 0, 60, 18));
        assert_eq!((sim.screen().pixel(63, 1), sim.screen().pixel(63, 16)), (top == 0, top == 3));
        assert_eq!(browser.selected(), button);
    }
}

#[test]
fn a_browser_within_the_full_screen_scrolls_as_its_surface_needs() {
    fn walk(font: &Font, is_within: bool) -> Vec<Screen> {
        let four = Selects::active_high([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]);
        let (sim, mut display) =
            start(Model::new().selects(four).stacked(), Panel::ACTIVE_HIGH_128X128);
        let mut within = Browser::within(Page::Counted, font, FullScreen).row_height(20);
        let mut fixed = Browser::new(Page::Counted, &FIXED, area(0, 0, 128, 128)).row_height(20);
        let step = |key| {
            if is_within {
                within.draw(&mut display, &())
            } else {
                fixed.draw(&mut display, &())
            }
            assert_eq!((within.press(key, &()), fixed.press(key, &())), (None, None));
            flush(&sim, &mut display);
            sim.screen()
        };
        keys("dddddduuuuuu").map(step).collect()
    }

    let font = Box::new(ks0108_text::include_font!("../fonts/5x8.bdf"));
    walk(&font, true)
        .iter()
        .zip(walk(&font, false))
        .for_each(|(one, other)| one.assert_same(&other));
}

#[test]
fn fields_stand_under_their_header() {
    const STOPS: [TabStop; 2] = [TabStop::Decimal(50), TabStop::Right(120)];

    #[derive(Clone, Copy)]
    struct Presets;

    impl View<()> for Presets {
        type Event = ();

        fn rows(self, (): &(), rows: &mut Rows<'_, Self, ()>) {
            let volts = Field::new(0..=3_000).decimals(2).unit("V").by_digit();
            let fields = [volts, Field::new(0..=999).unit("mA")];
            rows.header(Columns::new("No\tU\tI", &STOPS));
            rows.add(Row::fields("M1", fields, [1_250, 5], drop).columns(&STOPS));
            rows.add(Row::fields("Much too long", fields, [330, 250], drop).columns(&STOPS));
        }
    }

    for (letters, cursor) in [("srr", area(56, 10, 6, 8)), ("srrrr", area(106, 10, 6, 8))] {
        let mut browser = Browser::new(Presets, &FIXED, SCREEN);
        keys(letters).for_each(|key| assert_eq!(browser.press(key, &()), None));
        let expected = picture(|display| {
            for (y, cells) in [
                (0, [(2, "No"), (47, "U"), (117, "I")]),
                (10, [(2, "M1"), (42, "12.50V"), (107, "5mA")]),
                (18, [(2, "Much..."), (47, "3.30V"), (97, "250mA")]),
            ] {
                for (x, text) in cells {
                    Label::new(text, &FIXED).draw(display, Point::new(x, y));
                }
            }
            display.fill(area(0, 8, 128, 1));
            display.invert(cursor);
        });
        picture(|display| browser.draw(display, &())).assert_same(&expected);
    }
}

#[test]
fn a_cell_that_the_edge_would_cut_shows_no_digits() {
    #[derive(Clone, Copy)]
    struct Wide;

    impl View<()> for Wide {
        type Event = ();

        fn rows(self, (): &(), rows: &mut Rows<'_, Self, ()>) {
            const STOPS: [TabStop; 3] = [TabStop::Left(20), TabStop::Left(110), TabStop::Left(200)];
            rows.add(
                Row::fields("M1", [Field::new(0..=99_999); 3], [12_345; 3], drop).columns(&STOPS),
            );
        }
    }

    let expected = picture(|display| {
        for (x, text) in [(2, "M1"), (22, "12345"), (112, "--")] {
            Label::new(text, &FIXED).draw(display, Point::new(x, 0));
        }
        display.invert(area(0, 0, 128, 8));
    });
    picture(|display| Browser::new(Wide, &FIXED, SCREEN).draw(display, &())).assert_same(&expected);
}

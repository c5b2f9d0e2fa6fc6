use ks0108_text::gauge::Readout;
use ks0108_text::{Align, Label, Number, Point};

use crate::common::{FIXED, area, flush, standard};
use crate::support::{BODY, assert_only, picture};

#[test]
fn readout() {
    let place = area(50, 3, 32, 10);
    let readout =
        Readout::new(place, &FIXED).format(|tenths| Number::new(tenths).decimals(1).unit("V"));
    assert_only(
        &picture(|display| readout.value(-75).draw(display)),
        place,
        "
        ................................
        ................................
        ............####......####.#..#.
        ...............#......#....#..#.
        ..............#.......###..#..#.
        .......####...#..........#.#..#.
        .............#.....#..#..#..##..
        .............#....###..##...##..
        ...................#............
        ................................",
    );
}

#[test]
fn a_short_value_leaves_nothing_of_a_long_one() {
    let mut readout =
        Readout::new(area(50, 3, 40, BODY.height()), &BODY).align(Align::Left).value(100);
    let updated = picture(|display| {
        readout.draw(display);
        readout.update(display, 9);
    });
    updated
        .assert_same(&picture(|display| Label::new("9", &BODY).draw(display, Point::new(50, 3))));
}

#[test]
fn a_value_that_does_not_fit_shows_as_dashes() {
    for (value, text) in [(999, "999"), (1000, " --"), (i32::MIN, " --")] {
        picture(|display| Readout::new(area(0, 0, 15, 8), &FIXED).value(value).draw(display))
            .assert_same(&picture(|display| Label::new(text, &FIXED).draw(display, Point::zero())));
    }
}

#[test]
fn a_value_may_lose_its_last_blank_column() {
    picture(|display| Readout::new(area(0, 0, 14, 8), &FIXED).value(999).draw(display))
        .assert_same(&picture(|display| Label::new("999", &FIXED).draw(display, Point::zero())));
}

#[test]
fn a_value_can_be_a_word() {
    let readout =
        Readout::new(area(0, 0, 15, 8), &FIXED).format(|on| if on == 0 { "off" } else { "on" });
    picture(|display| readout.value(1).draw(display))
        .assert_same(&picture(|display| Label::new(" on", &FIXED).draw(display, Point::zero())));
}

#[test]
fn one_changed_digit_sends_only_that_digit() {
    let (sim, mut display) = standard();
    let mut readout = Readout::new(area(44, 8, 40, 8), &FIXED).value(12_045);
    readout.draw(&mut display);
    flush(&sim, &mut display);
    for digit in 1..=9 {
        sim.take_writes();
        readout.update(&mut display, 12_045 + 100 * digit);
        assert!((1..=5 + 2).contains(&flush(&sim, &mut display)));
        for address in sim.take_writes().iter().flat_map(|write| write.addresses()) {
            assert!((address.chip, address.page) == (1, 1) && (5..10).contains(&address.column));
        }
    }
}

#[test]
fn a_format_can_capture() {
    let (unit, offset) = (String::from("K"), 273);
    let mut readout = Readout::new(area(0, 0, 25, 8), &FIXED)
        .format_with(|celsius| Number::new(celsius + offset).unit(&unit));
    picture(|display| readout.update(display, 20))
        .assert_same(&picture(|display| Label::new(" 293K", &FIXED).draw(display, Point::zero())));
}

#[test]
fn formatted_text_is_shown_whole_or_as_dashes() {
    let readout = Readout::new(area(0, 0, 25, 8), &FIXED);
    for (hours, text) in [(7, " 7h05"), (107, "   --")] {
        let shown = picture(|display| {
            readout.show(display, "88888");
            readout.show(display, format_args!("{hours}h{:02}", 5));
        });
        shown
            .assert_same(&picture(|display| Label::new(text, &FIXED).draw(display, Point::zero())));
    }
}

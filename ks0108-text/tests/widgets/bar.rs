use fastrand::Rng;
use ks0108_sim::{Model, Screen};
use ks0108_text::gauge::Bar;
use ks0108_text::{Label, Lcd, Mode, Number, Panel, Point, Rectangle, Stream};

use crate::common::{FIXED, Wiring, area, flush, standard, wire};
use crate::support::{any_range, assert_only, picture, position, value_for};

/// Across the seam between the chips, and across a page boundary.
const WIDE: Rectangle = area(50, 5, 27, 7);

#[track_caller]
fn assert_looks<C>(bar: &Bar<C>, place: Rectangle, art: &str) {
    assert_only(&picture(|display| bar.draw(display)), place, art);
}

#[test]
fn plain() {
    assert_looks(
        &Bar::new(WIDE, 0..=23).value(9),
        WIDE,
        "
        ###########################
        #.........................#
        #.#########...............#
        #.#########...............#
        #.#########...............#
        #.........................#
        ###########################",
    );
}

#[test]
fn segments_and_a_peak() {
    let mut bar = Bar::new(WIDE, 0..=60).segments(6).peak_hold(1).value(50);
    bar.set(20);
    assert_looks(
        &bar,
        WIDE,
        "
        ###########################
        #.........................#
        #.###.###.........###.....#
        #.###.###.........###.....#
        #.###.###.........###.....#
        #.........................#
        ###########################",
    );
}

#[test]
fn centre_zero_with_ticks() {
    let place = area(50, 5, 24, 8);
    assert_looks(
        &Bar::new(place, -10..=10).origin(0).ticks(2).value(-6),
        place,
        "
        ########################
        #...........#..........#
        #.....######...........#
        #.....######...........#
        #...........#..........#
        ########################
        ..#.........#........#..
        ..#.........#........#..",
    );
}

#[test]
fn vertical_with_ticks() {
    let place = area(61, 3, 8, 11);
    assert_looks(
        &Bar::new(place, 0..=7).value(3).ticks(2).vertical(),
        place,
        "
        ######..
        #....#..
        #....###
        #....#..
        #....#..
        #....###
        #.##.#..
        #.##.#..
        #.##.###
        #....#..
        ######..",
    );
}

#[test]
fn segments_that_do_not_divide_the_length_still_reach_both_ends() {
    let place = area(60, 0, 13, 1);
    assert_looks(&Bar::new(place, 0..=1).borderless().segments(3).value(1), place, "####.###.####");
    assert_looks(
        &Bar::new(place, 0..=1).borderless().segments(99).value(1),
        place,
        "#.#.#.#.#.#.#",
    );
}

#[test]
fn the_label_reads_over_the_fill() {
    let place = area(55, 4, 20, 8);
    let bar = Bar::new(place, 0..=34).borderless().label(&FIXED, Number::new).value(17);
    assert_looks(
        &bar,
        place,
        "
        ##########..........
        #######.######......
        ######..##...#......
        #######.##..#.......
        #######.##..#.......
        #######.##.#........
        ######...#.#........
        ##########..........",
    );
}

#[test]
fn the_fill_is_the_nearest_pixel_for_any_range() {
    let (sim, mut display) = standard();
    let rng = &mut Rng::with_seed(1);
    for _ in 0..400 {
        let (range, length) = (any_range(rng), rng.i32(0..=128));
        let origin = if rng.bool() { *range.start() } else { value_for(rng, &range) };
        let mut bar =
            Bar::new(area(0, 0, length as u32, 1), range.clone()).borderless().origin(origin);
        bar.draw(&mut display);
        for _ in 0..6 {
            let value = value_for(rng, &range);
            bar.update(&mut display, value);
            flush(&sim, &mut display);
            let [from, to] = [origin, value].map(|value| position(&range, value, length) as usize);
            let expected = Screen::from_fn(length as usize, 1, |x, _| (x >= from) != (x >= to));
            assert_eq!(
                sim.screen().crop(0, 0, length as usize, 1),
                expected,
                "{value} in {range:?}"
            );
        }
    }
}

#[test]
fn each_pixel_turns_on_at_its_exact_value_in_the_widest_range() {
    let (sim, mut display) = standard();
    let mut bar = Bar::new(area(0, 0, 127, 1), i32::MIN..=i32::MAX).borderless();
    for pixel in 0..127 {
        let threshold = ((2 * pixel as u64 + 1) * u64::from(u32::MAX)).div_ceil(2 * 127);
        let value = i32::MIN.wrapping_add_unsigned(threshold as u32);
        for (value, lit) in [(value, true), (value - 1, false)] {
            bar.update(&mut display, value);
            flush(&sim, &mut display);
            assert_eq!(sim.screen().pixel(pixel, 0), lit, "pixel {pixel} at {value}");
        }
    }
}

#[test]
fn the_peak_outlasts_its_hold_and_then_drops() {
    let (sim, mut display) = standard();
    let mut bar = Bar::new(area(0, 0, 8, 1), -4..=4).borderless().origin(0).peak_hold(2).value(0);
    bar.draw(&mut display);
    for (value, art) in [
        (3, "....###."),
        (1, "....#.#."),
        (-1, "...#..#."),
        (1, "....#..."),
        (-4, "####...."),
        (0, "#......."),
    ] {
        bar.update(&mut display, value);
        flush(&sim, &mut display);
        sim.screen().crop(0, 0, 8, 1).assert_art(art);
    }
}

#[test]
fn a_pixel_on_two_pages_takes_six_strobes_at_most() {
    let mut bar = Bar::new(area(12, 26, 104, 12), 0..=100);
    let (sim, mut display) = standard();
    bar.draw(&mut display);
    flush(&sim, &mut display);
    let stream_sim = Model::new().build();
    let mut lcd = Lcd::new(wire(&stream_sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    let mut streamed = bar.clone();
    lcd.stream(|stream| streamed.draw(stream)).unwrap();

    for value in (1..=100).chain((0..100).rev()) {
        bar.update(&mut display, value);
        assert!((2..=6).contains(&flush(&sim, &mut display)), "at {value}");
        let fill = Screen::from_fn(100, 8, |x, _| x < value as usize);
        sim.screen().crop(14, 28, 100, 8).assert_same(&fill);

        let before = stream_sim.counters();
        lcd.stream(|stream| streamed.update(stream, value)).unwrap();
        assert!((stream_sim.counters() - before).write_strobes <= 6, "streamed at {value}");
        stream_sim.screen().assert_same(&sim.screen());
    }
}

#[test]
fn with_any_option_a_stream_is_sent_only_the_columns_that_change() {
    let plain = || Bar::new(area(8, 16, 103, 16), 0..=100).value(20);
    let sim = Model::new().build();
    let mut lcd = Lcd::new(wire(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    let mut bytes_sent = |update: &mut dyn FnMut(&mut Stream<'_, Wiring>)| {
        sim.take_writes();
        lcd.stream(update).unwrap();
        sim.take_writes().iter().flat_map(|write| write.addresses()).count()
    };
    // Four columns on two pages, and for a peak its old place and its new one.
    for (mut bar, most) in [
        (plain().segments(25), 8),
        (plain().ticks(4).origin(50), 8),
        (plain().borderless().peak_hold(3), 8 + 4),
    ] {
        assert!((1..=most).contains(&bytes_sent(&mut |stream| bar.update(stream, 24))), "{bar:?}");
    }
    let mut labelled = plain().label(&FIXED, Number::new);
    assert!((8 + 20..=8 + 22).contains(&bytes_sent(&mut |stream| labelled.update(stream, 24))));
}

#[test]
fn a_thin_bar_gives_up_its_gap_and_then_its_outline() {
    for art in [
        "#####.....",
        "#####.....\n#####.....",
        "##########\n#####....#\n##########",
        "##########\n#####....#\n#####....#\n##########",
        "##########\n#........#\n#.###....#\n#........#\n##########",
    ] {
        let place = area(60, 5, 10, art.lines().count() as u32);
        assert_looks(&Bar::new(place, 0..=2).value(1), place, art);
    }
    let upright = area(60, 5, 3, 6);
    let art = "###\n#.#\n#.#\n###\n###\n###";
    assert_looks(&Bar::new(upright, 0..=2).vertical().value(1), upright, art);
}

#[test]
fn a_full_bar_of_any_size_differs_from_an_empty_one() {
    let (sim, mut display) = standard();
    for (width, height) in (1..7).flat_map(|width| (1..7).map(move |height| (width, height))) {
        let plain = Bar::new(area(60, 5, width, height), 0..=1);
        for bar in [plain.clone().vertical(), plain.clone().segments(3), plain] {
            let [empty, full] = [0, 1].map(|value| {
                bar.clone().value(value).draw(&mut display);
                flush(&sim, &mut display);
                sim.screen()
            });
            assert_ne!(empty, full, "{bar:?}");
        }
    }
}

#[test]
fn a_value_in_the_segment_of_the_peak_renews_it() {
    let place = area(0, 0, 7, 1);
    let mut bar = Bar::new(place, 0..=40).borderless().segments(4).peak_hold(1).value(32);
    [28, 10].into_iter().for_each(|value| bar.set(value));
    assert_looks(&bar, place, "#...#..");
}

#[test]
fn any_text_can_stand_in_for_a_label() {
    let bar = Bar::new(area(3, 4, 100, 12), 0..=100).value(55);
    let shown = picture(|display| bar.show(display, format_args!("{}/{}", 11, 20), &FIXED));
    shown.assert_same(&picture(|display| {
        bar.draw(display);
        Label::new("11/20", &FIXED).mode(Mode::Xor).draw(display, Point::new(40, 6));
    }));
}

use std::f64::consts::PI;
use std::ops::RangeInclusive;

use fastrand::Rng;
use ks0108_sim::Screen;
use ks0108_text::gauge::Dial;
use ks0108_text::{Label, Number, Point, Rectangle};

use crate::common::{FIXED, area, flush, standard};
use crate::support::{any_range, assert_only, find, picture, position, value_for};

#[test]
fn dial() {
    let place = area(50, 3, 29, 17);
    let dial = Dial::new(place, 0..=100).ticks(4).value(65);
    assert_only(
        &picture(|display| dial.draw(display)),
        place,
        "
        ...........#######...........
        ........###...#...###........
        .......#......#......#.......
        .....##.......#.......##.....
        ....#...................#....
        ...#.#.................#.#...
        ...#..#...........#...#..#...
        ..#...............#.......#..
        .#...............#.........#.
        .#...............#.........#.
        .#..............#..........#.
        #...............#...........#
        #............###............#
        #...........#####...........#
        ####........#####........####
        ............#####............
        .............###.............",
    );
}

#[test]
fn the_needle_points_where_trigonometry_says() {
    let (sim, mut display) = standard();
    let rng = &mut Rng::with_seed(4);
    let (pivot, radius, needle) = ((61.0, 61.0), 61.0, 56.0);
    for _ in 0..60 {
        let range = any_range(rng);
        let value = value_for(rng, &range);
        Dial::new(area(0, 0, 123, 64), range.clone()).value(value).draw(&mut display);
        flush(&sim, &mut display);
        let (sine, cosine) =
            (PI * f64::from(position(&range, value, 1 << 20)) / f64::from(1 << 20)).sin_cos();
        let (screen, mut reach) = (sim.screen(), 0.0_f64);
        for (x, y) in (0..128).flat_map(|x| (0..64).map(move |y| (x, y))) {
            let (left, up) = (pivot.0 - x as f64, pivot.1 - y as f64);
            let from_pivot = left.hypot(up);
            if screen.pixel(x, y) && from_pivot > 3.0 && (from_pivot - radius).abs() > 0.6 {
                let aside = left * sine - up * cosine;
                assert!(aside.abs() < 1.3, "({x}, {y}) for {value} in {range:?}");
                reach = reach.max(left * cosine + up * sine);
            }
        }
        assert!((reach - needle).abs() < 0.8, "{reach} for {value} in {range:?}");
    }
}

#[test]
fn the_face_is_symmetric_at_any_size() {
    for radius in 0..30 {
        let width = 2 * radius + 1;
        let dial = Dial::new(area(0, 0, width as u32, 40), 0..=2).ticks(radius as u8).value(1);
        let screen = picture(|display| dial.draw(display)).crop(0, 0, width, 40);
        assert!(!screen.is_blank());
        screen.assert_same(&Screen::from_fn(width, 40, |x, y| screen.pixel(width - 1 - x, y)));
    }
}

#[test]
fn a_move_sends_only_the_needle() {
    let (sim, mut display) = standard();
    let mut dial = Dial::new(area(0, 0, 59, 32), 0..=100).ticks(10).value(50);
    dial.draw(&mut display);
    flush(&sim, &mut display);
    dial.update(&mut display, 52);
    // Three columns on each of four pages, each with its address.
    assert!((1..=4 * (3 + 2)).contains(&flush(&sim, &mut display)));
}

/// The pixels of a screen, each with its distance from a pivot and its degrees clockwise from upright.
fn polar(screen: &Screen, (left, top): (f64, f64)) -> Vec<(bool, f64, f64)> {
    let pixels = (0..128).flat_map(|x| (0..64).map(move |y| (x, y)));
    let describe = |(x, y)| {
        let (right, up) = (x as f64 - left, top - y as f64);
        (screen.pixel(x, y), right.hypot(up), right.atan2(up).to_degrees())
    };
    pixels.map(describe).collect()
}

/// An area that a dial of radius 30 and this sweep just fits, with its pivot at (30, 30).
fn snug(sweep: u16) -> Rectangle {
    let below = (-30.0 * (f64::from(sweep) / 2.0).to_radians().cos()).max(2.0);
    area(0, 0, 61, 31 + (below + 0.01).ceil() as u32)
}

#[test]
fn the_arc_and_the_needle_keep_to_any_sweep() {
    for (sweep, value) in [(200, 0), (240, 10), (270, 100), (330, 95), (360, 0), (360, 60)] {
        let dial = Dial::new(snug(sweep), 0..=100).sweep(sweep).value(value);
        let pixels = polar(&picture(|display| dial.draw(display)), (30.0, 30.0));
        let half = f64::from(sweep) / 2.0;
        let needle = if sweep == 360 { 0.0 } else { -half } + 2.0 * half * f64::from(value) / 100.0;
        let (mut ends, mut reach) = ((0.0_f64, 0.0_f64), 0.0_f64);
        for (_, distance, angle) in pixels.into_iter().filter(|it| it.0 && it.1 > 3.0) {
            if (distance - 30.0).abs() < 0.6 {
                ends = (ends.0.min(angle), ends.1.max(angle));
            } else {
                let (aside, along) = (angle - needle).to_radians().sin_cos();
                assert!((distance * aside).abs() < 1.3, "{angle}° for {value} of {sweep}°");
                reach = reach.max(distance * along);
            }
        }
        // A diagonal step along the arc is 2.7°.
        assert!((ends.0 + half).abs() < 2.7 && (ends.1 - half).abs() < 2.7, "{ends:?} of {sweep}°");
        assert!((reach - 25.0).abs() < 0.8, "{reach} for {value} of {sweep}°");
    }
}

#[test]
fn a_narrow_sweep_takes_a_radius_of_more_than_half_the_width() {
    let dial = Dial::new(area(0, 0, 61, 63), 0..=1).sweep(60);
    let screen = picture(|display| dial.draw(display));
    assert!(screen.pixel(30, 0) && screen.pixel(30, 62));
    assert!((6..10).any(|y| screen.pixel(1, y)) && (6..10).any(|y| screen.pixel(59, y)));
}

#[test]
fn a_ring_and_a_zone_fill_their_sectors() {
    let face = |sweep| Dial::new(snug(sweep), 0..=100).sweep(sweep);
    let ring = |sweep, value| face(sweep).ring(6).value(value);
    for (dial, thickness, from, to) in [
        (ring(360, 0), 6.0, 0.0, 0.0),
        (ring(360, 10), 6.0, 0.0, 36.0),
        (ring(360, 50), 6.0, 0.0, 180.0),
        (ring(360, 85), 6.0, 0.0, 306.0),
        (ring(360, 100), 6.0, 0.0, 360.0),
        (ring(270, 40), 6.0, -135.0, -27.0),
        (face(270).zone(80..=500), 3.0, 81.0, 135.0),
        (face(270).zone(RangeInclusive::new(90, 10)), 3.0, -108.0, 108.0),
    ] {
        let pixels = polar(&picture(|display| dial.draw(display)), (30.0, 30.0));
        // The arc itself lies further out, and a needle further in.
        let nearest = if thickness > 3.0 { 0.0 } else { 26.0 };
        for (is_dark, distance, angle) in
            pixels.into_iter().filter(|it| (nearest..29.4).contains(&it.1))
        {
            let past = (angle - from + 1.0_f64).rem_euclid(360.0) - 1.0;
            if past.abs() > 1.0 && (past - (to - from)).abs() > 1.0 {
                let is_inside = distance > 30.5 - thickness && past < to - from;
                assert_eq!(is_dark, is_inside, "{distance} at {angle}° in {dial:?}");
            }
        }
    }
}

/// The values that a dial's labels show, as told by the shape of each.
fn labels_of(dial: Dial, values: &[i32]) -> Vec<i32> {
    let bare = picture(|display| dial.draw(display));
    let labelled = picture(|display| dial.labels(&FIXED, Number::new).draw(display));
    let labels = Screen::from_fn(128, 64, |x, y| labelled.pixel(x, y) && !bare.pixel(x, y));
    values.iter().copied().filter(|value| find(&labels, &value.to_string()).is_some()).collect()
}

#[test]
fn ticks_are_labelled_as_densely_as_they_fit() {
    let values: Vec<i32> = (10..=90).collect();
    let dial = |width, height| Dial::new(area(0, 0, width, height), 10..=90).ticks(8).value(15);
    assert_eq!(labels_of(dial(123, 64).ring(1), &values), [10, 20, 30, 40, 50, 60, 70, 80, 90]);
    assert_eq!(labels_of(dial(63, 36).ring(1), &values), [10, 30, 50, 70, 90]);
    let clock = Dial::new(area(0, 0, 63, 63), RangeInclusive::new(90, 10)).sweep(360).ticks(4);
    assert_eq!(labels_of(clock.ring(1), &values), [30, 50, 70, 90]);
}

#[test]
fn text_stands_in_the_middle_of_a_ring() {
    let ring = Dial::new(area(0, 0, 41, 41), 0..=100).sweep(360).ring(4).value(70);
    picture(|display| ring.show(display, "70%", &FIXED)).assert_same(&picture(|display| {
        ring.draw(display);
        Label::new("70%", &FIXED).draw(display, Point::new(13, 16));
    }));
}

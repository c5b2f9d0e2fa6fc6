use std::f64::consts::PI;

use fastrand::Rng;
use ks0108_sim::Screen;
use ks0108_text::gauge::Dial;

use crate::common::{area, flush, standard};
use crate::support::{any_range, assert_only, picture, position, value_for};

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

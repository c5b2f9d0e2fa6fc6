use std::cell::RefCell;
use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use fastrand::Rng;
use ks0108_sim::{Model, Screen};
use ks0108_text::gauge::{Axes, StripChart};
use ks0108_text::{Frame, FullScreen, Lcd, Mode, Number, Panel, Point, Size, Surface};

use crate::common::{FIXED, area, flush, standard, wire};
use crate::support::*;

#[test]
fn axes_with_a_grid() {
    let place = area(40, 5, 45, 32);
    let axes = Axes::new(place, 0..=2, 0..=10, &FIXED).grid();
    assert_only(
        &picture(|display| assert_eq!(axes.draw(display).area(), area(54, 8, 31, 16))),
        place,
        "
        .............................................
        ..#....#.....................................
        .##...#.#....................................
        ..#...#.#.###.#...#...#...#...#...#...#...#..
        ..#...#.#...#................................
        ..#...#.#...#................................
        .###...#....#...............................#
        ............#................................
        ............#................................
        ............#................................
        ............#...............................#
        ............#................................
        ............#................................
        ............#................................
        ............#...............................#
        ............#................................
        .......#....#................................
        ......#.#...#................................
        ......#.#.###...............................#
        ......#.#....................................
        ......#.#.....###############################
        .......#......#.............................#
        ..............#.............................#
        .............................................
        .............................................
        ..............#..........................##..
        .............#.#........................#..#.
        .............#.#...........................#.
        .............#.#.........................##..
        .............#.#........................#....
        ..............#.........................####.
        .............................................",
    );
}

#[test]
fn labels_have_the_decimals_that_their_ticks_need() {
    for (millivolts, labels) in [
        (0..=30_000, ["0V", "10V", "20V", "30V"]),
        (0..=1500, ["0.0V", "0.5V", "1.0V", "1.5V"]),
        (-35..=34, ["-0.02V", "0.00V", "0.02V", "0.02V"]),
        (4998..=5001, ["4.998V", "4.999V", "5.000V", "5.001V"]),
    ] {
        let axes = Axes::new(FullScreen, 7..=7, millivolts, &FIXED).y_unit(3, "V");
        let screen = picture(|display| _ = axes.draw(display));
        for label in labels {
            assert!(find(&screen, label).is_some(), "no {label} in\n{}", screen.to_half_blocks());
        }
    }
}

#[test]
fn ticks_are_the_multiples_of_a_round_step_and_their_labels_are_whole() {
    let rng = &mut Rng::with_seed(5);
    for _ in 0..60 {
        let (x, y) = (any_range(rng), rng.i32(-999..999)..=rng.i32(-999..999));
        let mut plot = None;
        let axes = Axes::new(FullScreen, x.clone(), y.clone(), &FIXED).x_format(&|_| "abc");
        let screen = picture(|display| plot = Some(axes.draw(display)));
        let plot = plot.unwrap();
        let (corner, size) = (plot.area().top_left, plot.area().size);
        let (last_column, last_row) = (size.width as i32 - 1, size.height as i32 - 1);

        // The ticks on the glass must be those of one round step.
        let is_dark = |x: i32, y: i32| screen.pixel(x as usize, y as usize);
        let columns = (0..=last_column).filter(|x| is_dark(corner.x + x, corner.y + last_row + 4));
        assert!(round_step(&x, last_column, columns.collect()).is_some(), "{x:?}");
        let rows = (0..=last_row).filter(|y| is_dark(corner.x - 4, corner.y + last_row - y));
        let ticks = round_step(&y, last_row, rows.collect()).expect("a round step");
        assert!(!ticks.is_empty(), "{y:?}");
        for tick in ticks {
            let row = (corner.y + last_row - position(&y, tick, last_row)) as usize;
            let beside = |x, y: usize| x < corner.x as usize - 4 && (row - 3..row + 5).contains(&y);
            let label = Screen::from_fn(128, 64, |x, y| beside(x, y) && screen.pixel(x, y));
            assert!(find(&label, &tick.to_string()).is_some(), "{tick} in {y:?}");
        }

        let (across, up) = (value_for(rng, &x), value_for(rng, &y));
        let (right, above) = (position(&x, across, last_column), position(&y, up, last_row));
        assert_eq!(plot.point(across, up), corner + Point::new(right, last_row - above));
    }
}

/// The multiples of a round step that lie in `range` at just these positions.
fn round_step(range: &RangeInclusive<i32>, length: i32, found: BTreeSet<i32>) -> Option<Vec<i32>> {
    let (start, end) = (i64::from(*range.start()), i64::from(*range.end()));
    let (low, high) = (start.min(end), start.max(end));
    let steps = (0..11).flat_map(|zeros| [1, 2, 5].map(|digit| digit * 10_i64.pow(zeros)));
    let multiples = |step: i64| {
        let all = (low + step - 1).div_euclid(step)..=high.div_euclid(step);
        all.map(|index| (index * step) as i32).collect::<Vec<_>>()
    };
    steps.filter(|step| (high - low) / step <= found.len() as i64).map(multiples).find(|ticks| {
        let positions = ticks.iter().map(|tick| position(range, *tick, length));
        ticks.len() == found.len() && positions.collect::<BTreeSet<_>>() == found
    })
}

#[test]
fn wide_labels_are_further_apart() {
    let labelled = |unit| {
        let values = RefCell::new(BTreeSet::new());
        let format = |value| {
            values.borrow_mut().insert(value);
            Number::new(value).unit(unit)
        };
        let axes = Axes::new(FullScreen, 0..=100, 7..=7, &FIXED).x_format(&format);
        let screen = picture(|display| _ = axes.draw(display));
        let is_shown = |value: &i32| find(&screen, &format!("{value}{unit}")).is_some();
        values.take().into_iter().filter(is_shown).collect::<Vec<_>>()
    };
    assert_eq!(labelled("s"), [0, 50, 100]);
    assert_eq!(labelled(" hours"), [0, 100]);
}

#[test]
fn a_chart_is_drawn_where_its_axes_say() {
    let samples = [Some(12), Some(47), None, Some(33), Some(-8)];
    let chart = StripChart::<5>::within(FullScreen, 0..=1);
    let mut chart = chart.keeping::<Option<i8>>().following(10);
    samples.into_iter().for_each(|sample| chart.push(sample));
    let mut plot = None;
    let screen = picture(|display| plot = Some(chart.axes(-4..=0, &FIXED).draw(display)));
    for (x, sample) in (-4..).zip(samples) {
        let point = plot.unwrap().point(x, sample.unwrap_or(20).into());
        assert_eq!(screen.pixel(point.x as usize, point.y as usize), sample.is_some(), "at {x}");
    }
}

#[test]
fn any_axes_look_the_same_on_every_surface_and_keep_to_their_region() {
    let (sim, mut display) = standard();
    let stream_sim = Model::new().build();
    let mut lcd = Lcd::new(wire(&stream_sim), Panel::STANDARD_128X64);
    for seed in 0..60 {
        let rng = &mut Rng::with_seed(seed);
        let (place, range) = (any_area(rng, Size::new(128, 64)), any_range(rng));
        let mut chart = StripChart::<9>::new(place, range.clone()).keeping::<i32>().filled();
        (0..9).for_each(|_| chart.push(value_for(rng, &range)));
        let axes = chart.axes(any_range(rng), &BODY).x_unit(rng.u8(..12), "s").grid();
        lcd.init().unwrap();
        lcd.stream(|stream| _ = axes.draw(stream)).unwrap();
        display.redraw(FullScreen, draw_plaid);
        axes.draw(&mut display);
        flush(&sim, &mut display);
        let background = plaid(Size::new(128, 64));
        sim.screen().assert_same(&combined(place, &stream_sim.screen(), &background));

        let mut frame = Frame::<128, 8>::new();
        draw_plaid(&mut frame);
        axes.draw(&mut frame);
        frame.draw(&mut display, Point::zero(), Mode::Opaque);
        assert_eq!(flush(&sim, &mut display), 0, "seed {seed}");
    }
}

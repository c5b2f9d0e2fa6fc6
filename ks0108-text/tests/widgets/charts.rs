use fastrand::Rng;
use ks0108_sim::Screen;
use ks0108_text::gauge::{BarChart, StripChart};

use crate::common::{area, flush, standard};
use crate::support::{any_range, assert_only, picture, position, value_for};

#[test]
fn bar_chart() {
    let place = area(56, 6, 17, 5);
    let chart = BarChart::new(place, 0..=4).values([1, 9, -3, 2]);
    assert_only(
        &picture(|display| chart.draw(display)),
        place,
        "
        .....###.........
        .....###.........
        .....###.....###.
        .###.###.....###.
        #################",
    );
}

#[test]
fn each_bar_has_its_own_height_for_any_range() {
    let (sim, mut display) = standard();
    let rng = &mut Rng::with_seed(2);
    for _ in 0..100 {
        let range = any_range(rng);
        let values: [_; 6] = std::array::from_fn(|_| value_for(rng, &range));
        BarChart::new(area(55, 3, 22, 21), range.clone()).gap(2).values(values).draw(&mut display);
        flush(&sim, &mut display);
        let expected = Screen::from_fn(22, 20, |x, y| {
            x % 4 < 2 && 20 - y as i32 <= position(&range, values[x / 4], 20)
        });
        sim.screen().crop(55, 3, 22, 20).assert_same(&expected);
    }
}

#[test]
fn one_changed_bar_sends_only_its_own_columns() {
    let (sim, mut display) = standard();
    let mut chart = BarChart::new(area(0, 0, 47, 33), 0..=32).values([5, 12, 20, 30]);
    chart.draw(&mut display);
    flush(&sim, &mut display);
    chart.update(&mut display, [5, 13, 20, 30]);
    assert_eq!(flush(&sim, &mut display), 11 + 2);
}

#[test]
fn strip_chart() {
    let place = area(57, 4, 15, 9);
    let mut chart = StripChart::<11>::new(place, 0..=4);
    [0, 0, 1, 4, 4, 3, 0, 2].into_iter().for_each(|sample| chart.push(sample));
    assert_only(
        &picture(|display| chart.draw(display)),
        place,
        "
        ###############
        #.............#
        #.......##....#
        #.......#.#...#
        #.......#..##.#
        #......#...##.#
        #....##....#..#
        #.............#
        ###############",
    );
}

#[test]
fn few_samples_are_spread_out_and_joined() {
    let place = area(60, 6, 9, 5);
    let mut chart = StripChart::<3>::new(place, 0..=4).filled().borderless();
    [3, 0, 4, 2].into_iter().for_each(|sample| chart.push(sample));
    assert_only(
        &picture(|display| chart.draw(display)),
        place,
        "
        ....##...
        ...#####.
        ..#######
        .########
        #########",
    );
}

#[test]
fn the_strip_chart_shows_the_latest_samples_for_any_range() {
    let (sim, mut display) = standard();
    let rng = &mut Rng::with_seed(3);
    for _ in 0..40 {
        let range = any_range(rng);
        let samples: Vec<_> = (0..rng.u8(..90)).map(|_| value_for(rng, &range)).collect();
        let mut chart =
            StripChart::<40>::new(area(45, 3, 40, 30), range.clone()).borderless().filled();
        samples.iter().for_each(|sample| chart.push(*sample));
        chart.draw(&mut display);
        flush(&sim, &mut display);
        let expected = Screen::from_fn(40, 30, |x, y| {
            let sample = samples.iter().rev().nth(39 - x);
            sample.is_some_and(|sample| 29 - y as i32 <= position(&range, *sample, 29))
        });
        sim.screen().crop(45, 3, 40, 30).assert_same(&expected);
    }
}

#[test]
fn a_steady_signal_sends_nothing() {
    let (sim, mut display) = standard();
    let mut chart = StripChart::<124>::new(area(0, 0, 128, 32), 0..=100);
    (0..123).for_each(|_| chart.push(40));
    chart.update(&mut display, 40);
    assert!(flush(&sim, &mut display) > 0);
    chart.update(&mut display, 40);
    assert_eq!(flush(&sim, &mut display), 0);
}

#[test]
fn charts_of_nothing_draw_only_their_lines() {
    let place = area(0, 0, 6, 5);
    let bars = picture(|display| BarChart::new(place, 0..=1).values([]).draw(display));
    assert_only(&bars, area(0, 4, 6, 1), "######");
    let trace = picture(|display| StripChart::<0>::new(place, 0..=1).update(display, 1));
    assert_only(&trace, place, "######\n#....#\n#....#\n#....#\n######");
}

#[test]
fn three_traces_are_solid_dashed_and_dotted() {
    let place = area(56, 0, 16, 16);
    let mut chart = StripChart::<16>::new(place, 0..=15).keeping::<[i16; 3]>().borderless();
    (0..16).for_each(|x| chart.push([15, 13, if x < 12 { 0 } else { 10 }]));
    assert_only(
        &picture(|display| chart.draw(display)),
        place,
        "
        ################
        ................
        #####...#####...
        ................
        ................
        ..............#.
        ............#...
        ................
        ............#...
        ................
        ............#...
        ................
        ............#...
        ................
        ............#...
        #.#.#.#.#.#.....",
    );
}

#[test]
fn a_second_trace_shows_over_the_fill() {
    let place = area(56, 0, 12, 3);
    let mut chart = StripChart::<12>::new(place, 0..=2).borderless().filled().keeping::<[u8; 2]>();
    (0..12).for_each(|x| chart.push([if x < 6 { 0 } else { 2 }, 1]));
    let art = "......######\n#####.##....\n############";
    assert_only(&picture(|display| chart.draw(display)), place, art);
}

#[test]
fn a_new_range_applies_to_old_samples_even_those_that_were_clamped() {
    let rng = &mut Rng::with_seed(7);
    for _ in 0..40 {
        let (place, range) = (area(45, 3, 40, 30), any_range(rng));
        let mut chart = StripChart::<40>::new(place, 0..=1).keeping::<i32>().borderless().filled();
        let samples: [_; 40] = std::array::from_fn(|_| value_for(rng, &range));
        samples.into_iter().for_each(|sample| chart.push(sample));
        chart.set_range(range.clone());
        let expected =
            Screen::from_fn(40, 30, |x, y| 29 - y as i32 <= position(&range, samples[x], 29));
        picture(|display| chart.draw(display)).crop(45, 3, 40, 30).assert_same(&expected);
    }
}

#[test]
fn the_range_follows_the_samples_in_whole_steps() {
    let place = area(0, 0, 30, 20);
    let mut chart = StripChart::<2>::new(place, 0..=1).keeping::<[i32; 2]>().following(10);
    for (sample, range) in [
        ([20, 20], 20..=30),
        ([21, 47], 20..=50),
        ([-1, 30], -10..=50),
        ([-20, -11], -20..=30),
        ([-15, -12], -20..=-10),
        ([i32::MIN, i32::MAX], i32::MIN..=i32::MAX),
    ] {
        chart.push(sample);
        assert_eq!(chart.range(), range);
    }
    chart.set_range(0..=5);
    chart.push([99, 99]);
    assert_eq!(chart.range(), 0..=5);

    let mut backwards = StripChart::<2>::new(place, std::ops::RangeInclusive::new(1, 0))
        .keeping::<u8>()
        .following(0);
    [3, 9].into_iter().for_each(|sample| backwards.push(sample));
    assert_eq!(backwards.range().into_inner(), (9, 3));
}

#[test]
fn any_one_sample_shows_whatever_the_count_and_the_width() {
    fn check<const N: usize>(width: usize) {
        for age in [0, 1, N / 3, N - 2, N - 1] {
            let mut chart = StripChart::<N>::new(area(0, 0, width as u32, 9), 0..=8).borderless();
            (0..N).rev().for_each(|sample| chart.push(if sample == age { 8 } else { 0 }));
            let screen = picture(|display| chart.draw(display));
            let back = (age as f64 * (width - 1) as f64 / (N - 1) as f64).round() as usize;
            assert!(screen.pixel(width - 1 - back, 0), "age {age} of {N} in {width} columns");
            assert!((0..width).all(|x| (0..9).any(|y| screen.pixel(x, y))), "{N} in {width}");
        }
    }
    for width in [1, 37, 124, 128] {
        check::<7>(width);
        check::<100>(width);
        check::<1000>(width);
    }
}

#[test]
fn a_missing_sample_leaves_a_gap_in_its_own_trace() {
    let place = area(56, 0, 13, 5);
    let mut chart = StripChart::<7>::new(place, 0..=4).borderless().keeping::<[Option<u8>; 2]>();
    for first in [Some(4), Some(4), None, Some(2), None, Some(3), Some(3)] {
        chart.push([first, Some(0)]);
    }
    assert_only(
        &picture(|display| chart.draw(display)),
        place,
        "
        ###..........
        ..........###
        ......#......
        .............
        #####...#####",
    );
}

#[test]
fn the_range_follows_only_the_samples_that_are_there() {
    let chart = StripChart::<2>::new(area(0, 0, 30, 20), 0..=1);
    let mut chart = chart.keeping::<Option<i16>>().following(10);
    for (sample, range) in [(None, 0..=1), (Some(25), 20..=30), (None, 20..=30), (None, 20..=30)] {
        chart.push(sample);
        assert_eq!(chart.range(), range);
    }
}

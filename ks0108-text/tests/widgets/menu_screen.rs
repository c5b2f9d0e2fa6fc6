//! What a menu shows, and what that sends.

use std::collections::BTreeSet;

use fastrand::Rng;
use ks0108_sim::{Model, Screen, Selects, Simulator};
use ks0108_text::{FullScreen, Label, Lcd, Panel, Point, Rectangle, Surface};

use crate::common::{FIXED, area, flush, standard, start, wire};
use crate::sample_menu::{App, LONG, MAIN, SETUP};
use crate::support::{BODY, any_area, assert_only, combined, draw_plaid, picture, plaid};

const SCREEN: Rectangle = area(0, 0, 128, 64);

fn drawn(app: &App) -> Screen {
    picture(|display| app.navigator.draw(display, &app.state))
}

pub fn pages_written(sim: &Simulator) -> Vec<u8> {
    let writes = sim.take_writes();
    let pages = writes.iter().flat_map(|write| write.addresses()).map(|address| address.page);
    pages.collect::<BTreeSet<_>>().into_iter().collect()
}

#[test]
fn title_values_and_scrollbar() {
    let place = area(40, 3, 52, 32);
    let mut app = App::new(&MAIN, place);
    app.press("dddu");
    assert_only(
        &drawn(&app),
        place,
        "
        ....................................................
        ...........###.........#...##.......................
        ...........#..#.............#.......................
        #######....###...##...##....#...##..#.#.....########
        ...........#..#.#..#...#....#..#.##.##.#............
        ...........#..#.#..#...#....#..##...#...............
        ...........###...##...###..###..##..#...............
        ....................................................
        ..................................................#.
        ...##........#.................####...#...##......#.
        ..#..#.......#.................#.....#.#.#..#....###
        ...#....##..###................###...#.#.#.......###
        ....#..#.##..#....................#..#.#.#.......###
        ..#..#.##....#.#...............#..#..#.#.#..#....###
        ...##...##....#.................##....#...##.....###
        .................................................###
        ################################################.###
        ##.##.#########.###############....#############.###
        ##....#########.###############.################..#.
        ##....##..###...##..###########...####..##..####..#.
        ##.##.#.##.#.##.#.#..##########.#####.###.##.###..#.
        ##.##.#.##.#.##.#..############.#####.###.##.###..#.
        ##.##.##..###...##..###########....###..##..####..#.
        ################################################..#.
        ..................................................#.
        ..####.................................######.....#.
        ..#....................................#....#.....#.
        ..###..#.#...##........................#....#.....#.
        ..#....##.#.#..#.......................#....#.....#.
        ..#....#....#..#...#....#....#.........#....#.....#.
        ..#....#.....##...###..###..###........######.....#.
        ...................#....#....#....................#.",
    );
}

#[test]
fn icons_and_marks() {
    let place = area(40, 3, 44, 40);
    let mut app = App::new(&SETUP, place);
    app.press("dsu");
    assert_only(
        &drawn(&app),
        place,
        "
        ############################################
        ##########...####.#####################.####
        ##########.##.########################.#.###
        ##########.##.##..##..#.##############.#.###
        ##########.##.###.##.#.#.#############.#.###
        ##########.##.###.##.#.#.#############.#.###
        ##########...###...#.#.#.##############.####
        ############################################
        ............................................
        ....#.....###......................######...
        ...###....#..#.....................######...
        ...###....###...##...##..###.......######...
        ..#####...#..#.#.##.#.##.#..#......######...
        ..........#..#.##...##...###.......######...
        ....#.....###...##...##..#.........######...
        .........................#..................
        ............................................
        ..........#..#........................#.....
        ..........####........................##....
        ..........####..##..#.#...##..........###...
        ..........#..#.#..#.##.#.#.##.........##....
        ..........#..#.#..#.#....##...........#.....
        ..........#..#..##..#.....##................
        ............................................
        ............................................
        ..........#..#.........................#....
        ..........##.#........................#.#...
        ..........####..##..###...##............#...
        ..........#.##.#..#.#..#.#.##..........#....
        ..........#.##.#..#.#..#.##.................
        ..........#..#..##..#..#..##...........#....
        ............................................
        ............................................
        ..........###............#..............#...
        ..........#..#...........#.............##...
        ..........###...###...##.#..#.........###...
        ..........#..#.#..#..#...###...........##...
        ..........#..#.#..#..#...#..#...........#...
        ..........###...###...##.#..#...............
        ............................................",
    );
}

#[test]
fn an_edit_highlights_the_value_so_far() {
    let place = area(40, 3, 48, 16);
    let mut app = App::new(&MAIN, place);
    app.press("dsu");
    assert_only(
        &drawn(&app),
        place,
        "
        ................................................
        .........###.........#...##.....................
        .........#..#.............#.....................
        #####....###...##...##....#...##..#.#.....######
        .........#..#.#..#...#....#..#.##.##.#..........
        .........#..#.#..#...#....#..##...#.............
        .........###...##...###..###..##..#.............
        ................................................
        .........................###################.###
        ...##........#...........##....#....##..####.###
        ..#..#.......#...........#####.#.####.##.###.###
        ...#....##..###..........####.##...##.######.###
        ....#..#.##..#...........####.#####.#.######..#.
        ..#..#.##....#.#.........###.###.##.#.##.###..#.
        ...##...##....#..........###.####..###..####..#.
        .........................###################..#.",
    );
}

#[test]
fn moving_the_highlight_sends_its_two_rows() {
    let (sim, mut display) = standard();
    let mut app = App::new(&MAIN, SCREEN);
    app.navigator.update(&mut display, &app.state);
    flush(&sim, &mut display);
    for row in 1..7 {
        sim.take_writes();
        app.press("d");
        // Drawing all of it must send no more than an update does.
        app.navigator.update(&mut display, &app.state);
        app.navigator.draw(&mut display, &app.state);
        assert!(flush(&sim, &mut display) <= 2 * 128);
        assert_eq!(pages_written(&sim), [row, row + 1]);
    }
}

#[test]
fn moving_the_highlight_on_a_stream_sends_its_two_rows() {
    let sim = Model::new().build();
    let mut lcd = Lcd::new(wire(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    let mut app = App::new(&MAIN, SCREEN);
    lcd.stream(|stream| app.navigator.update(stream, &app.state)).unwrap();
    sim.take_writes();
    app.press("d");
    lcd.stream(|stream| app.navigator.update(stream, &app.state)).unwrap();
    assert_eq!(pages_written(&sim), [1, 2]);
}

#[test]
fn a_long_label_pauses_then_runs_beside_its_value() {
    let (sim, mut display) = standard();
    let mut app = App::new(&MAIN, SCREEN);
    app.press("ddd");
    app.navigator.update(&mut display, &app.state);
    flush(&sim, &mut display);
    let (at_rest, label) = (sim.screen(), area(2, 32, 110, 8));
    sim.take_writes();
    for stepped in (3..260).step_by(3) {
        app.navigator.step(3);
        app.navigator.update(&mut display, &app.state);
        flush(&sim, &mut display);
        if stepped <= 16 {
            sim.screen().assert_same(&at_rest);
            continue;
        }
        let (x, period) = (2 - (stepped - 16), 5 * LONG.len() as i32 + 24);
        let expected = picture(|display| {
            for turn in 0..2 {
                Label::new(LONG, &FIXED).draw(display, Point::new(x + turn * period, 32));
            }
            display.invert(label);
        });
        sim.screen().assert_same(&combined(label, &expected, &at_rest));
    }
    assert_eq!(pages_written(&sim), [4]);

    app.press("du");
    drawn(&app).assert_same(&at_rest);
}

#[test]
fn a_label_that_fits_stands_still() {
    let mut app = App::new(&MAIN, SCREEN);
    let at_rest = drawn(&app);
    app.navigator.step(40);
    drawn(&app).assert_same(&at_rest);
}

#[test]
fn the_thumb_goes_from_end_to_end() {
    let mut app = App::new(&MAIN, SCREEN);
    let thumb = |app: &App| {
        let screen = drawn(app);
        let mut rows = (8..64).filter(|y| screen.pixel(127, *y));
        (rows.next().unwrap(), rows.next_back().unwrap())
    };
    // Seven items of nine show, in 56 rows.
    assert_eq!(thumb(&app), (8, 8 + 42));
    app.press("u");
    assert_eq!(thumb(&app), (63 - 42, 63));
}

#[test]
fn updates_equal_a_fresh_drawing_on_every_surface() {
    let four = Selects::active_high([[1, 0, 0, 0], [0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]]);
    wander(Panel::STANDARD_128X64, Model::new(), 0..40);
    wander(Panel::SINGLE_64X64, Model::new().selects(Selects::active_high([[1]])), 100..130);
    wander(Panel::ACTIVE_HIGH_256X64, Model::new().selects(four.clone()), 200..204);
    wander(Panel::ACTIVE_HIGH_128X128, Model::new().selects(four).stacked(), 300..304);
}

fn wander<const CHIPS: usize>(panel: Panel<CHIPS>, model: Model, seeds: std::ops::Range<u64>) {
    let (strip_sim, stream_sim) = (model.build(), model.build());
    let (mut strips, mut stream) =
        (Lcd::new(wire(&strip_sim), panel), Lcd::new(wire(&stream_sim), panel));
    strips.init().unwrap();
    let (sim, mut display) = start(model, panel);
    for seed in seeds {
        println!("seed {seed}");
        let rng = &mut Rng::with_seed(seed);
        let (place, height) =
            (any_area(rng, panel.size()), rng.choice([0, 5, 8, 8, 11, 255]).unwrap());
        let [mut buffered, mut streamed] = [(); 2].map(|()| {
            let App { navigator, state } = App::new(&MAIN, place);
            App {
                navigator: navigator
                    .row_height(height)
                    .title_font([&FIXED, &BODY][seed as usize % 2]),
                state,
            }
        });
        display.redraw(FullScreen, draw_plaid);
        stream.init().unwrap();
        for _ in 0..rng.u8(1..16) {
            let keys: String = (0..rng.u8(..4))
                .map(|_| rng.choice("udddssb".as_bytes()).map(|key| *key as char).unwrap())
                .collect();
            let columns = rng.u8(..40);
            for app in [&mut buffered, &mut streamed] {
                app.press(&keys);
                app.navigator.step(columns);
            }
            buffered.navigator.update(&mut display, &buffered.state);
            stream.stream(|surface| streamed.navigator.update(surface, &streamed.state)).unwrap();
        }
        strips.redraw(FullScreen, |strip| buffered.navigator.draw(strip, &buffered.state)).unwrap();
        flush(&sim, &mut display);
        stream_sim.screen().assert_same(&strip_sim.screen());
        sim.screen().assert_same(&combined(place, &strip_sim.screen(), &plaid(panel.size())));
    }
}

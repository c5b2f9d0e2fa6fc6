//! What updates cost on the standard panel.

use std::time::Duration;

use fastrand::Rng;
use ks0108_bus::{Display, FullScreen, Lcd, Mode, Panel, Point, Rectangle, Size, Surface};
use ks0108_sim::{Model, Screen, WriteKind};

use crate::bench::{cost, standard, timed};
use crate::reference::{Drawing, MODES, draw_noise, noise, pack, scrolled};

/// On the simulator's clock, so it is exact.
const FRAME_TIME: Duration = Duration::from_micros(6_600);

fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

#[test]
fn nothing_changed_sends_nothing() {
    let (sim, mut display) = standard();
    for _ in 0..2 {
        let spent = cost(&sim, || display.flush().unwrap());
        assert_eq!((spent.pin_calls, spent.bus_time), (0, Duration::ZERO));
        draw_noise(&mut Rng::with_seed(1), &mut display);
        display.flush().unwrap();
        draw_noise(&mut Rng::with_seed(1), &mut display);
    }
}

#[test]
fn one_byte_takes_three_strobes_and_its_neighbour_one() {
    let (sim, mut display) = standard();
    for (x, strobes) in [(70, 3), (71, 1), (73, 2), (90, 2)] {
        display.fill(area(x, 26, 1, 3));
        assert_eq!(cost(&sim, || display.flush().unwrap()).write_strobes, strobes);
    }
}

#[test]
fn a_gap_of_one_byte_is_bridged() {
    let (sim, mut display) = standard();
    display.fill(area(10, 16, 1, 1));
    display.fill(area(12, 16, 1, 1));
    let spent = cost(&sim, || display.flush().unwrap());
    assert_eq!((spent.commands, spent.data_writes), (2, 3));
}

#[test]
fn full_frames_and_clearing_them() {
    let (sim, mut display) = standard();
    let mut worst = [(0, Duration::ZERO); 2];
    for seed in 0..20 {
        let mut rng = Rng::with_seed(seed);
        draw_noise(&mut rng, &mut display);
        let frame = cost(&sim, || display.flush().unwrap());
        assert!(frame.write_strobes <= 1024 + 9 && frame.bus_time <= FRAME_TIME, "{frame:?}");

        for _ in 0..seed {
            Drawing::random(&mut rng, &sim.screen()).draw(&mut display);
        }
        display.flush().unwrap();
        display.erase(FullScreen);
        let clear = cost(&sim, || display.flush().unwrap());
        assert!(clear.write_strobes <= 512 + 9 && clear.bus_time <= FRAME_TIME, "{clear:?}");
        for (worst, spent) in worst.iter_mut().zip([frame, clear]) {
            *worst = (worst.0.max(spent.write_strobes), worst.1.max(spent.bus_time));
        }
    }
    println!("most strobes and time: a frame {:?}, a clear {:?}", worst[0], worst[1]);
}

#[test]
fn streaming_keeps_both_chips_working() {
    let sim = Model::new().build();
    let mut lcd = Lcd::new(timed(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    let mut rng = Rng::with_seed(2);
    let (exact, larger) = (pack(&noise(&mut rng, 128, 64)), pack(&noise(&mut rng, 130, 70)));
    let frames = [
        cost(&sim, || lcd.stream(|s| s.bitmap(&exact, Point::zero(), Mode::Opaque)).unwrap()),
        cost(&sim, || lcd.stream(|s| s.bitmap(&larger, Point::new(-1, 0), Mode::Opaque)).unwrap()),
        cost(&sim, || {
            lcd.redraw(FullScreen, |s| s.bitmap(&exact, Point::zero(), Mode::Xor)).unwrap()
        }),
    ];
    // A full redraw ends with the start line and the power.
    for frame in frames {
        assert!(frame.write_strobes <= 1024 + 11 && frame.bus_time <= FRAME_TIME, "{frame:?}");
    }
    let clear = cost(&sim, || lcd.clear().unwrap());
    assert!(clear.write_strobes <= 512 + 11 && clear.bus_time <= FRAME_TIME, "{clear:?}");
}

/// Changed bytes, plus runs of them, plus the pages of chips that hold them.
fn allowance(old: &Screen, new: &Screen) -> u64 {
    let mut total = 0;
    for (left, top) in [0, 64].into_iter().flat_map(|x| (0..64).step_by(8).map(move |y| (x, y))) {
        let changed = |x| (top..top + 8).any(|y| old.pixel(x, y) != new.pixel(x, y));
        let bytes = (left..left + 64).filter(|x| changed(*x));
        let runs = bytes.clone().filter(|x| *x == left || !changed(x - 1)).count();
        total += bytes.count() + runs + usize::from(runs > 0);
    }
    total as u64
}

#[test]
fn any_change_costs_at_most_its_bytes_runs_and_pages() {
    let (sim, mut display) = standard();
    let mut rng = Rng::with_seed(3);
    for _ in 0..400 {
        let old = sim.screen();
        Drawing::random(&mut rng, &old).draw(&mut display);
        let spent = cost(&sim, || display.flush().unwrap());
        assert!(spent.write_strobes <= allowance(&old, &sim.screen()));
    }
}

#[test]
fn a_block_of_eight_whole_bytes_sends_only_what_it_changes() {
    let (sim, mut display) = standard();
    let mut rng = Rng::with_seed(8);
    for mode in MODES.into_iter().cycle().take(400) {
        let (old, at) = (sim.screen(), Point::new(rng.i32(0..=120), 8 * rng.i32(0..8)));
        let block = Drawing::bitmap(noise(&mut rng, 8, 8), at, mode);
        block.draw(&mut display);
        let spent = cost(&sim, || display.flush().unwrap());
        assert_eq!(sim.screen(), block.applied_to(&old), "{mode:?} at {at}");
        assert!(spent.write_strobes <= allowance(&old, &sim.screen()));
    }
}

#[test]
fn redrawing_from_scratch_sends_the_net_change() {
    let (sim, mut display) = standard();
    let background = pack(&noise(&mut Rng::with_seed(4), 128, 48));
    let mut frame = |width| {
        display.redraw(FullScreen, |strip| {
            strip.bitmap(&background, Point::new(0, 3), Mode::Opaque);
            strip.fill(area(0, 56, width, 8));
        });
        cost(&sim, || display.flush().unwrap()).data_writes
    };
    frame(20);
    assert_eq!([frame(20), frame(23), frame(22)], [0, 3, 1]);
}

#[test]
fn scrolling_sends_the_new_rows_and_then_the_start_line() {
    let (sim, mut display) = standard();
    let mut rng = Rng::with_seed(5);
    draw_noise(&mut rng, &mut display);
    display.flush().unwrap();
    for step in 1..=70 {
        sim.take_writes();
        display.scroll(FullScreen, 1);
        display.bitmap(&pack(&noise(&mut rng, 128, 1)), Point::new(0, 63), Mode::Opaque);
        assert!(cost(&sim, || display.flush().unwrap()).write_strobes <= 128 + 4);
        let last = sim.take_writes().pop().unwrap();
        assert_eq!(
            (last.kind, last.byte, last.chips().count()),
            (WriteKind::Command, 0xC0 + step % 64, 2)
        );
    }
}

#[test]
fn one_half_scrolls_without_touching_the_other() {
    let (sim, mut display) = standard();
    let before = draw_noise(&mut Rng::with_seed(6), &mut display);
    display.flush().unwrap();
    sim.take_writes();
    display.scroll(area(64, 0, 64, 64), 8);
    assert!(cost(&sim, || display.flush().unwrap()).write_strobes <= 64 + 3);
    assert!(sim.take_writes().iter().all(|write| write.chips().eq([1])));
    assert_eq!((sim.chip(0).start_line, sim.chip(1).start_line), (0, 8));
    sim.screen().assert_same(&scrolled(&before, area(64, 0, 64, 64), 8));
}

#[test]
fn a_pinned_header_costs_only_its_own_pages() {
    let (sim, mut display) = standard();
    draw_noise(&mut Rng::with_seed(7), &mut display);
    display.flush().unwrap();
    for _ in 0..20 {
        display.scroll(area(0, 8, 128, 56), 1);
        assert!(cost(&sim, || display.flush().unwrap()).write_strobes <= 2 * 128 + 5);
    }
}

#[test]
fn the_mirror_grows_with_the_panel_and_no_further() {
    println!("a 128x64 Display takes {} bytes", size_of::<Display<(), 2>>());
    // On a 64-bit host, a panel's function pointer brings padding with it.
    assert!(size_of::<Display<(), 2>>() <= 1_232);
    assert!(size_of::<Display<(), 1>>() <= 640);
    assert!(size_of::<Lcd<(), 2>>() <= 48);
}

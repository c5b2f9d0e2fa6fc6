//! Flushing a little at a time.

use std::time::Duration;

use fastrand::Rng;
use ks0108_bus::{Budget, FullScreen, Point, Progress, Rectangle, Size, Surface};

use crate::bench::{cost, standard};
use crate::reference::draw_noise;

#[test]
fn a_budget_is_kept_and_costs_no_extra_strobes() {
    let mut totals = Vec::new();
    for budget in [u16::MAX, 100, 7, 4, 0] {
        let (sim, mut display) = standard();
        display.scroll(FullScreen, 3);
        let expected = draw_noise(&mut Rng::with_seed(1), &mut display);
        let (mut progress, mut total) = (Progress::Pending, 0);
        while progress == Progress::Pending {
            let spent =
                cost(&sim, || progress = display.flush_within(Budget::strobes(budget)).unwrap());
            assert!(spent.write_strobes <= budget.max(4).into());
            assert!(spent.bus_time <= Duration::from_micros(13) * budget.max(4).into());
            total += spent.write_strobes;
        }
        sim.screen().assert_same(&expected);
        totals.push(total);
    }
    assert!(totals.iter().all(|total| *total == totals[0]), "{totals:?}");
}

#[test]
fn a_part_that_keeps_changing_starves_no_other() {
    let (sim, mut display) = standard();
    display.scroll(FullScreen, 8);
    display.fill(Rectangle::new(Point::new(120, 0), Size::new(8, 64)));
    for _ in 0..100 {
        display.invert(Rectangle::new(Point::new(64, 16), Size::new(40, 8)));
        assert_eq!(display.flush_within(Budget::strobes(8)), Ok(Progress::Pending));
    }
    assert!((0..64).all(|y| sim.screen().pixel(127, y)));
    assert_eq!(sim.chip(1).start_line, 8);
}

#[test]
fn rows_that_left_the_top_never_show_at_the_bottom() {
    let (sim, mut display) = standard();
    display.fill(Rectangle::new(Point::zero(), Size::new(128, 20)));
    display.flush().unwrap();
    for step in 0..2_000 {
        if step % 37 == 0 {
            display.scroll(FullScreen, 1);
        }
        let _ = display.flush_within(Budget::strobes(2)).unwrap();
        assert!(sim.screen().crop(0, 32, 128, 32).is_blank());
    }
    assert!(sim.screen().is_blank());
}

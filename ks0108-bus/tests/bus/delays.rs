//! The delays that HALs really have. `docs/wiring.md` quotes the frame times.

use std::cell::Cell;
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use fastrand::Rng;
use ks0108_bus::interface::{Spin, Timing};
use ks0108_sim::{self as sim, Model};

use crate::bench::{polled, timed};
use crate::interfaces::exercise;

const MICROSECOND: Duration = Duration::from_micros(1);
/// 521 busy times, with both chips at work.
const FASTEST: Duration = Duration::from_micros(521 * 12);

/// A frame of noise on `WriteOnly` and on `ReadWrite`.
fn frame_times(kind: &str, model: Model, timing: Timing) -> [Duration; 2] {
    let [a, b] = [model.build(), model.build()];
    let frames = [exercise(&a, timed(&a).timing(timing)), exercise(&b, polled(&b).timing(timing))];
    let times = frames.map(|frame| frame.bus_time);
    println!("{kind}: {times:.2?}, {} calls write-only", frames[0].delay_us_calls);
    assert_eq!(frames[0].delay_ns_calls, 0);
    assert!(frames[0].delay_us_calls <= 3 * frames[0].write_strobes + 3);
    times
}

/// The ideal is the same wiring with an exact delay.
fn assert_near_ideal(times: [Duration; 2]) {
    let ideal = frame_times("exact", Model::new(), Timing::KS0108B);
    assert!(ideal[0] <= FASTEST * 101 / 100 && ideal[1] <= FASTEST * 11 / 10);
    assert!(times.into_iter().zip(ideal).all(|(time, ideal)| time <= ideal * 5 / 4));
}

#[test]
fn rounding_to_microseconds_costs_at_most_a_quarter() {
    let model = Model::new().delay_step(MICROSECOND);
    assert_near_ideal(frame_times("rounding", model, Timing::KS0108B));
}

#[test]
fn whole_microseconds_suit_a_delay_whose_nanoseconds_are_wrong() {
    let model = Model::new().delay_step(MICROSECOND).delay_ns_as_us();
    assert_near_ideal(frame_times("ns as µs", model, Timing::KS0108B.whole_microseconds()));
}

#[test]
fn waits_of_two_ticks_suit_a_timer_that_skips_one() {
    let two = 2 * MICROSECOND;
    let timing = Timing::KS0108B.enable_high(two).setup(two).hold(two).whole_microseconds();
    let model = Model::new().delay_step(MICROSECOND).delay_ns_as_us().delay_skips_one_step();
    let [write_only, _] = frame_times("one tick skipped", model, timing);
    assert!(write_only <= FASTEST * 5 / 4);
}

#[test]
fn a_delay_that_sleeps_is_right_but_slow() {
    let times =
        frame_times("sleeping", Model::new().delay_overhead(56 * MICROSECOND), Timing::KS0108B);
    assert!(times.into_iter().all(|time| time > 20 * FASTEST));
}

#[test]
fn a_long_busy_time_is_kept() {
    let busy = Duration::from_micros(700);
    let sim = Model::new().busy_time(busy).build();
    let frame = exercise(&sim, timed(&sim).timing(Timing::KS0108B.busy(busy)));
    assert!(frame.bus_time <= 521 * busy * 21 / 20, "{frame:?}");
}

#[test]
fn any_mix_of_short_and_long_times_is_kept() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..40 {
        let [high, low, setup, hold, busy] = [(); 5].map(|()| {
            let bits = rng.u32(10..32);
            rng.u32(450..1 << bits)
        });
        let module = sim::Timing {
            e_high_write_ns: high,
            e_low_write_ns: low,
            address_setup_ns: setup,
            hold_ns: hold,
            ..sim::Timing::KS0108B
        };
        let ns = |count: u32| Duration::from_nanos(count.into());
        let timing = Timing::KS0108B.enable_high(ns(high)).enable_low(ns(low)).setup(ns(setup));
        let sim = Model::new().timing(module).busy_time(ns(busy)).build();
        exercise(&sim, timed(&sim).timing(timing.hold(ns(hold)).busy(ns(busy))));
    }
}

#[test]
fn spinning_ends_at_the_first_reading_that_is_late_enough() {
    let now = Cell::new(Duration::from_secs(9));
    let mut spin = Spin::new(|| now.replace(now.get() + Duration::from_nanos(100)));
    spin.delay_ns(450);
    assert_eq!(now.get(), Duration::new(9, 600));
}

//! Delays with the flaws of real ones.

use std::time::Duration;

use embedded_hal::delay::DelayNs;
use ks0108_sim::{Delay, Model};

/// The nanoseconds taken by waits of 0 ns, 450 ns, 1001 ns, 12 µs and 5 s.
fn times(model: Model) -> [u128; 5] {
    let waits: [fn(&mut Delay); 5] = [
        |delay| delay.delay_ns(0),
        |delay| delay.delay_ns(450),
        |delay| delay.delay_ns(1001),
        |delay| delay.delay_us(12),
        |delay| delay.delay_ms(5000),
    ];
    waits.map(|wait| {
        let sim = model.build();
        wait(&mut sim.delay());
        sim.now().as_nanos()
    })
}

#[test]
fn each_flaw_stretches_the_waits_that_it_should() {
    let micros = Duration::from_micros;
    assert_eq!(times(Model::new()), [0, 450, 1001, 12_000, 5_000_000_000]);
    assert_eq!(times(Model::new().delay_step(micros(1))), [0, 1000, 2000, 12_000, 5_000_000_000]);
    assert_eq!(
        times(Model::new().delay_step(micros(1)).delay_skips_one_step()),
        [0, 0, 2000, 12_000, 5_000_000_000]
    );
    assert_eq!(
        times(Model::new().delay_ns_as_us()),
        [0, 450_000, 1_001_000, 12_000, 5_000_000_000]
    );
    assert_eq!(
        times(Model::new().delay_step(micros(10)).delay_overhead(micros(55))),
        [55_000, 65_000, 65_000, 75_000, 5_000_055_000]
    );
}

#[test]
fn each_method_has_its_own_count() {
    let sim = Model::new().build();
    let mut delay = sim.delay();
    delay.delay_ns(1);
    let before = sim.counters();
    (0..3).for_each(|_| delay.delay_ns(1));
    (0..2).for_each(|_| delay.delay_us(1));
    delay.delay_ms(u32::MAX);
    let step = sim.counters() - before;
    assert_eq!((step.delay_ns_calls, step.delay_us_calls, step.delay_ms_calls), (3, 2, 1));
}

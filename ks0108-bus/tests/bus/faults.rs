//! No hang and no lasting garbage.

use std::time::Duration;

use embedded_hal::digital::PinState;
use fastrand::Rng;
use ks0108_bus::interface::{Hc595, Interface, Mcp23017, Timing};
use ks0108_bus::{
    Budget, Chip, Display, Error, FullScreen, Lcd, Mode, Panel, Point, Power, Surface,
};
use ks0108_sim::{self as sim, Failure, Fault, Model, Screen, Simulator};

use crate::bench::{cost, polled, standard, started, timed};
use crate::reference::{Drawing, blank, draw_noise, noise, scrolled};

const CLEAN: [Failure; 2] = [Failure::BeforeEffect, Failure::AfterEffect];

/// A quick chip keeps the polling, and so the number of steps, down.
fn quick() -> Model {
    Model::new().busy_time(Duration::from_nanos(1_500))
}

/// Runs `attempt` with a failure at its first step, then at its second, and so on to the last.
fn at_every_step(failures: &[Failure], mut attempt: impl FnMut(u64, Failure) -> bool) {
    for failure in failures {
        let steps = (0..).take_while(|step| attempt(*step, *failure)).count();
        assert!(steps > 1);
    }
}

/// Fails a flush that scrolls and draws on both chips.
fn flush_recovers<I: Interface<Error = sim::Error>>(
    sim: &Simulator,
    interface: I,
    failures: &[Failure],
    width: usize,
) {
    let mut display = started(interface);
    let mut expected = sim.screen();
    let patch =
        Drawing::bitmap(noise(&mut Rng::with_seed(1), width, 5), Point::new(61, 21), Mode::Xor);
    at_every_step(failures, |step, failure| {
        display.scroll(FullScreen, -1);
        patch.draw(&mut display);
        expected = patch.applied_to(&scrolled(&expected, crate::bench::SCREEN, -1));
        sim.fail_after(step, failure);
        let result = display.flush();
        let fired = sim.failure_fired();
        assert_eq!(
            result,
            if fired { Err(Error::Interface(sim::Error::Injected)) } else { Ok(()) }
        );
        sim.repair();
        display.flush().unwrap();
        sim.screen().assert_same(&expected);

        display.erase(FullScreen);
        display.flush().unwrap();
        expected = sim.screen();
        fired
    });
}

#[test]
fn a_flush_recovers_from_any_pin_error() {
    let sim = Model::new().build();
    flush_recovers(&sim, timed(&sim), &CLEAN, 6);
    let sim = quick().build();
    flush_recovers(&sim, polled(&sim), &CLEAN, 4);
}

#[test]
fn a_flush_recovers_from_any_i2c_error() {
    let failures: Vec<_> = CLEAN.into_iter().chain((1..=24).map(Failure::AfterBytes)).collect();
    let sim = Model::new().build();
    flush_recovers(&sim, Mcp23017::new(sim::Mcp23017::new(&sim), 0x20), &failures, 60);
}

#[test]
fn a_flush_recovers_from_any_spi_error() {
    let sim = Model::new().build();
    flush_recovers(&sim, Hc595::new(sim::Hc595Pair::new(&sim), sim.delay()), &CLEAN, 6);
    // Half a transfer latches garbage on every line, which breaks any rule of the bus.
    let sim = Model::new().lenient().build();
    flush_recovers(
        &sim,
        Hc595::new(sim::Hc595Pair::new(&sim), sim.delay()),
        &[Failure::AfterBytes(1)],
        6,
    );
}

/// Fails `init` at each of its first and last `ends` steps.
fn init_recovers<I: Interface<Error = sim::Error>>(
    model: Model,
    ends: u64,
    wire: impl Fn(&Simulator) -> I,
) {
    let drawing =
        Drawing::bitmap(noise(&mut Rng::with_seed(2), 4, 4), Point::new(62, 60), Mode::Opaque);
    let expected = drawing.applied_to(&blank(Panel::STANDARD_128X64.size()));
    let attempt = |step, failure| {
        let sim = model.build();
        let mut display = Display::new(wire(&sim), Panel::STANDARD_128X64);
        drawing.draw(&mut display);
        sim.fail_after(step, failure);
        assert_eq!(display.init().is_err(), sim.failure_fired());
        let done = sim.counters();
        sim.repair();
        display.flush().unwrap();
        sim.screen().assert_same(&expected);
        done.pin_calls + done.transactions
    };
    let steps = attempt(u64::MAX, Failure::BeforeEffect);
    for step in (0..steps).filter(|step| *step < ends || steps - *step <= ends) {
        CLEAN.into_iter().for_each(|failure| _ = attempt(step, failure));
    }
}

#[test]
fn init_recovers_from_pin_errors() {
    init_recovers(Model::new(), u64::MAX, timed);
    // Between the ends, thousands of steps repeat one poll and one write.
    init_recovers(quick(), 200, polled);
}

#[test]
fn init_recovers_from_expander_errors() {
    init_recovers(Model::new(), u64::MAX, |sim| {
        Mcp23017::new(sim::Mcp23017::new(sim), 0x20)
            .timing(Timing::KS0108B.startup(Duration::from_millis(1)))
    });
    init_recovers(Model::new(), u64::MAX, |sim| Hc595::new(sim::Hc595Pair::new(sim), sim.delay()));
}

#[test]
fn streaming_and_reading_recover_from_any_pin_error() {
    let sim = quick().build();
    let mut lcd = Lcd::new(polled(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    let (mut rng, empty) = (Rng::with_seed(3), sim.screen());
    at_every_step(&CLEAN, |step, failure| {
        let drawing = Drawing::bitmap(noise(&mut rng, 4, 8), Point::new(62, 8), Mode::Opaque);
        sim.fail_after(step, failure);
        let result = lcd.stream(|stream| drawing.draw(stream));
        let result = result.and_then(|()| lcd.read_data(Chip::First, 1, 62, &mut [0; 2]));
        let fired = sim.failure_fired();
        assert_eq!(result.is_err(), fired);
        sim.repair();
        lcd.stream(|stream| drawing.draw(stream)).unwrap();
        sim.screen().assert_same(&drawing.applied_to(&empty));
        fired
    });
}

#[test]
fn polling_ends_soon_and_names_the_cause() {
    let cases = [
        (Fault::StuckBusy { chip: 1 }, Error::Busy(Chip::Second), "chip 2 stays busy"),
        (Fault::HeldInReset, Error::HeldInReset(Chip::First), "chip 1 is held in reset"),
        (
            Fault::Unplugged { floats: PinState::High },
            Error::NoAnswer(Chip::First),
            "chip 1 does not answer",
        ),
        (Fault::Unplugged { floats: PinState::Low }, Error::NoAnswer(Chip::First), "plugged in"),
        (
            Fault::DeadChip { chip: 1, floats: PinState::Low },
            Error::NoAnswer(Chip::Second),
            "chip 2",
        ),
    ];
    for (fault, error, message) in cases {
        let sim = Model::new().build();
        let mut display = Display::new(polled(&sim), Panel::STANDARD_128X64);
        let expected = draw_noise(&mut Rng::with_seed(4), &mut display);
        sim.inject(fault);
        let spent = cost(&sim, || assert_eq!(display.init(), Err(error)));
        // The wait for the module to start, and then 50,000 polls, each with a write at most.
        assert!(spent.bus_time < Duration::from_millis(201), "{spent:?}");
        assert!((&error as &dyn std::error::Error).to_string().contains(message));
        sim.repair();
        display.flush().unwrap();
        sim.screen().assert_same(&expected);
    }
}

#[test]
fn a_missing_expander_is_an_error() {
    let sim = Model::new().build();
    let mut display =
        Display::new(Mcp23017::new(sim::Mcp23017::new(&sim), 0x27), Panel::STANDARD_128X64);
    assert!(matches!(display.init(), Err(Error::Interface(_))));
}

fn damaged(fault: Fault) -> (Simulator, Display<crate::bench::Timed>, Screen) {
    let (sim, mut display) = standard();
    display.scroll(FullScreen, 13);
    let expected = draw_noise(&mut Rng::with_seed(5), &mut display);
    display.flush().unwrap();
    sim.inject(fault);
    assert_ne!(sim.screen(), expected);
    (sim, display, expected)
}

#[test]
fn resync_restores_the_picture() {
    for fault in [Fault::ResetGlitch, Fault::Scramble] {
        let (sim, mut display, expected) = damaged(fault);
        display.resync().unwrap();
        sim.screen().assert_same(&expected);
    }
}

#[test]
fn refreshing_heals_without_a_blank() {
    for fault in [Fault::ResetGlitch, Fault::Scramble] {
        let (sim, mut display, expected) = damaged(fault);
        for _ in 0..8 {
            display.refresh();
            assert!(cost(&sim, || display.flush().unwrap()).write_strobes <= 128 + 4);
        }
        for _ in 0..600 {
            sim.screen().assert_same(&expected);
            if display.flush_within(Budget::strobes(2)) == Ok(ks0108_bus::Progress::Done) {
                display.refresh();
            }
        }
    }
}

#[test]
fn resync_leaves_a_display_off_that_should_be() {
    let (sim, mut display, _) = damaged(Fault::Scramble);
    display.set_power(Power::Off);
    display.resync().unwrap();
    assert!(!sim.chip(0).on && !sim.chip(1).on);
}

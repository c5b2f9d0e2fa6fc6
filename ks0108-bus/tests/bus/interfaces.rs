//! Each way of wiring a panel, against the timing that the simulator enforces.

use std::convert::Infallible;
use std::time::Duration;

use embedded_hal::digital::OutputPin;
use fastrand::Rng;
use ks0108_bus::interface::{
    Hc595, Interface, Mcp23017, Pacer, Pins, ReadWrite, Register, Select, Timing, WriteOnly,
};
use ks0108_bus::{Display, Error, FullScreen, Lcd, Panel, Surface};
use ks0108_sim::{self as sim, Counters, Line, Model, Reset, Simulator};

use crate::bench::{cost, pins, polled, started, timed};
use crate::reference::{draw_noise, random_change};

/// Checks the glass after a frame of noise and some more drawing. Returns the frame's cost.
pub fn exercise(sim: &Simulator, interface: impl Interface<Error: std::fmt::Debug>) -> Counters {
    let mut rng = Rng::with_seed(1);
    let mut lcd = Lcd::new(interface, Panel::STANDARD_128X64);
    lcd.init().unwrap();
    let mut expected = sim.screen();
    lcd.stream(|stream| expected = draw_noise(&mut rng, stream)).unwrap();
    sim.screen().assert_same(&expected);

    let mut display = Display::from_lcd(lcd);
    expected = draw_noise(&mut rng, &mut display);
    let frame = cost(sim, || display.flush().unwrap());
    for _ in 0..10 {
        sim.screen().assert_same(&expected);
        random_change(&mut rng, &mut display, &mut expected);
        display.flush().unwrap();
    }
    display.erase(FullScreen);
    // Either the chips share the strobes, or taking turns is as quick as that.
    let clear = cost(sim, || display.flush().unwrap());
    assert!(clear.write_strobes <= 512 + 9 || clear.bus_time <= frame.bus_time, "{clear:?}");
    assert!(sim.screen().is_blank());
    frame
}

const fn micros(count: u64) -> Duration {
    Duration::from_micros(count)
}

pub const PROFILES: [Timing; 5] = [
    Timing::KS0108B,
    Timing::PROTOTYPING_BOARD,
    Timing::SLOW_MODULE,
    Timing::KS0108B.busy(micros(60)),
    Timing::KS0108B
        .enable_cycle(micros(70))
        .enable_low(micros(3))
        .setup(micros(20))
        .hold(micros(1)),
];

/// Each profile, and a module that needs it.
pub fn profiles() -> [(Timing, Model); 5] {
    let odd = sim::Timing {
        e_cycle_ns: 70_000,
        e_low_write_ns: 2_800,
        address_setup_ns: 20_000,
        hold_ns: 900,
        ..sim::Timing::KS0108B
    };
    let models = [
        Model::new(),
        Model::new().timing(sim::Timing::PROTOTYPING_BOARD),
        Model::new().timing(sim::Timing::SLOW_MODULE),
        Model::new().busy_time(micros(60)),
        Model::new().timing(odd),
    ];
    std::array::from_fn(|index| (PROFILES[index], models[index].clone()))
}

#[test]
fn pins_keep_to_every_profile() {
    for (timing, model) in profiles() {
        let sim = model.build();
        assert_eq!(exercise(&sim, timed(&sim).timing(timing)).status_reads, 0);
        let sim = model.build();
        exercise(&sim, polled(&sim).timing(timing));
    }
}

#[test]
fn expanders_keep_to_every_profile_at_their_fastest() {
    for (timing, model) in profiles() {
        let sim = model.build();
        exercise(
            &sim,
            Mcp23017::new(sim::Mcp23017::new(&sim).clock_hz(1_700_000), 0x20).timing(timing),
        );
        let sim = model.build();
        exercise(
            &sim,
            Hc595::new(sim::Hc595Pair::new(&sim).clock_hz(100_000_000), sim.delay()).timing(timing),
        );
    }
}

#[test]
fn expanders_take_few_transactions() {
    let sim = Model::new().build();
    let frame = exercise(&sim, Mcp23017::new(sim::Mcp23017::new(&sim), 0x20));
    // Four of them set the expander up.
    assert!(frame.transactions <= 34 + 4, "{frame:?}");
    let sim = Model::new().build();
    let frame = exercise(&sim, Hc595::new(sim::Hc595Pair::new(&sim), sim.delay()));
    assert!(frame.transactions <= 2_122, "{frame:?}");
}

#[test]
fn polling_follows_the_module() {
    let frame_time = |busy| {
        let sim = Model::new().busy_time(Duration::from_micros(busy)).build();
        exercise(&sim, polled(&sim)).bus_time
    };
    assert!(frame_time(4) < Duration::from_millis(4));
    assert!(frame_time(60) > Duration::from_millis(30));
}

#[test]
fn open_drain_pins_can_poll() {
    let sim = Model::new().build();
    let mut pins = pins::<2>(&sim);
    pins.data.iter_mut().for_each(sim::Pin::set_as_open_drain);
    exercise(&sim, ReadWrite::new(pins, sim.pin(Line::Rw), sim.delay(), |pin, _| pin.set_high()));
}

#[test]
fn a_module_may_reset_itself() {
    for reset in [Reset::TiedHigh, Reset::Rc(Duration::from_millis(45))] {
        let sim = Model::new().reset(reset).build();
        exercise(&sim, WriteOnly::new(Pins { reset: None, ..pins::<2>(&sim) }, sim.delay()));
    }
}

#[test]
fn only_pins_that_differ_are_set() {
    let sim = Model::new().build();
    let frame = exercise(&sim, WriteOnly::new(pins::<2>(&sim), sim.delay()));
    // An operation first sets each of the 12 pins.
    assert!(frame.pin_calls <= frame.pin_changes + 12, "{frame:?}");
}

#[test]
fn released_pins_work_again() {
    let sim = Model::new().build();
    let (pins, delay) = started(timed(&sim)).release().release().release();
    exercise(&sim, WriteOnly::new(pins, delay));
}

#[test]
fn an_interface_can_be_lent() {
    let sim = Model::new().build();
    let mut interface = timed(&sim);
    let lent = exercise(&sim, &mut interface);
    assert_eq!(lent.write_strobes, exercise(&sim, interface).write_strobes);

    let mut two_lines = WriteOnly::new(pins::<2>(&sim), sim.delay());
    let mut lcd = Lcd::new(&mut two_lines, Panel::ACTIVE_LOW_192X64);
    assert_eq!(lcd.init(), Err(Error::TooFewSelectLines));
}

#[test]
fn a_panel_needs_its_select_pins() {
    let sim = Model::new().build();
    let mut display =
        Display::new(WriteOnly::new(pins::<2>(&sim), sim.delay()), Panel::ACTIVE_LOW_192X64);
    assert_eq!(display.init(), Err(Error::TooFewSelectLines));
}

/// A user's own interface, which sets all lines at once.
pub struct Latches(pub Simulator, pub Pacer<sim::Delay>);

impl Interface for Latches {
    type Error = Infallible;

    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Infallible> {
        let lines = sim::Lines::FLOATING
            .with_data(byte)
            .with(Line::Rs, register == Register::Data)
            .with(Line::Cs1, to.levels() & 1 != 0)
            .with(Line::Cs2, to.levels() & 2 != 0);
        self.0.set_lines(lines);
        self.1.strobe(to, |e| {
            self.0.set_lines(lines.with(Line::E, bool::from(e)));
            Ok(())
        })
    }
}

#[test]
fn an_interface_of_ones_own_takes_one_method() {
    let sim = Model::new().build();
    let frame = exercise(&sim, Latches(sim.clone(), Pacer::new(sim.delay(), Timing::KS0108B)));
    assert!(frame.bus_time <= Duration::from_micros(6_600));
}

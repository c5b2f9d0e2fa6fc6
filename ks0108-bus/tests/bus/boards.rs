//! What real boards do to the driver.

use std::fmt::Debug;
use std::time::Duration;

use fastrand::Rng;
use ks0108_bus::interface::{
    self, Hc595, Interface, Mcp23017, Pacer, Pins, Register, Select, Timing, WriteOnly,
};
use ks0108_bus::{
    Budget, Chip, Display, Error, FullScreen, Instruction, Lcd, Mode, Panel, Point, Progress,
    Surface,
};
use ks0108_sim::{self as sim, Failure, Fault, Line, Model, Reset, Screen, Simulator, WriteKind};

use crate::bench::{cost, pins, polled, standard, timed};
use crate::interfaces::Latches;
use crate::ports::Board;
use crate::reference::{draw_noise, noise, pack, random_change};

/// Shows a few pictures, and calls `meddle` between any two operations.
fn shows_pictures(sim: &Simulator, interface: impl Interface<Error: Debug>, meddle: impl Fn(u8)) {
    let mut rng = Rng::with_seed(1);
    let mut lcd = Lcd::new(interface, Panel::STANDARD_128X64);
    lcd.init().unwrap();
    meddle(rng.u8(..));
    let mut expected = sim.screen();
    lcd.stream(|stream| expected = draw_noise(&mut rng, stream)).unwrap();
    sim.screen().assert_same(&expected);

    let mut display = Display::from_lcd(lcd);
    draw_noise(&mut Rng::with_seed(2), &mut display);
    display.flush().unwrap();
    expected = sim.screen();
    for _ in 0..8 {
        random_change(&mut rng, &mut display, &mut expected);
        meddle(rng.u8(..));
        while display.flush_within(Budget::strobes(60)).unwrap() == Progress::Pending {
            meddle(rng.u8(..));
        }
        sim.screen().assert_same(&expected);
    }
}

/// A user's own interface that polls, and knows nothing of starting up.
struct NoReset<I>(I);

impl<I: Interface> Interface for NoReset<I> {
    type Error = I::Error;

    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), I::Error> {
        self.0.write(to, register, byte)
    }

    fn read(&mut self, from: Select, register: Register) -> Result<Option<u8>, I::Error> {
        self.0.read(from, register)
    }
}

#[test]
fn every_route_waits_for_the_module_to_start() {
    let slow = Model::new().power_up_time(Duration::from_millis(49));
    let [a, b, c, d] = [(); 4].map(|()| slow.build());
    shows_pictures(&a, timed(&a), drop);
    shows_pictures(&b, polled(&b), drop);
    shows_pictures(&c, Mcp23017::new(sim::Mcp23017::new(&c).clock_hz(1_700_000), 0x20), drop);
    shows_pictures(&d, Hc595::new(sim::Hc595Pair::new(&d), d.delay()), drop);

    let [a, b, c, d, e] = [(); 5].map(|()| slow.clone().reset(Reset::TiedHigh).build());
    shows_pictures(&a, WriteOnly::new(Pins { reset: None, ..pins::<2>(&a) }, a.delay()), drop);
    shows_pictures(&b, interface::Timed::new(<Board>::new(&b), b.delay()), drop);
    shows_pictures(&c, interface::Polled::new(<Board>::new(&c), c.delay()), drop);
    shows_pictures(&d, Latches(d.clone(), Pacer::new(d.delay(), Timing::KS0108B)), drop);
    shows_pictures(&e, NoReset(interface::Polled::new(<Board>::new(&e), e.delay())), drop);
}

#[test]
fn firmware_that_has_waited_need_not_block() {
    let sim = Model::new().power_up_time(Duration::from_millis(49)).build();
    sim.advance_to(Duration::from_millis(50));
    let interface = timed(&sim).timing(Timing::KS0108B.startup(Duration::ZERO));
    let mut lcd = Lcd::new(interface, Panel::STANDARD_128X64);
    assert!(cost(&sim, || lcd.init().unwrap()).bus_time < Duration::from_millis(7));
    assert!(sim.chip(0).on && sim.screen().is_blank());
}

#[test]
fn other_devices_may_use_the_lines_between_operations() {
    let keypad = |sim: &Simulator| {
        let sim = sim.clone();
        move |byte: u8| {
            let lines = sim.lines().with_data(byte).with(Line::Rs, byte & 1 == 0);
            sim.leave_lines(lines.with(Line::Cs1, byte & 2 == 0).with(Line::Cs2, byte & 4 == 0));
        }
    };
    let [a, b, c, d] = [(); 4].map(|()| Model::new().build());
    shows_pictures(&a, timed(&a), keypad(&a));
    shows_pictures(&b, polled(&b), |byte| match byte % 2 {
        0 => keypad(&b)(byte),
        _ => b.leave_lines(b.lines().with_data_released()),
    });
    let i2c = sim::Mcp23017::new(&c);
    // Its own levels and directions on port A, then its own layout of the registers.
    shows_pictures(&c, Mcp23017::new(i2c.clone(), 0x20), |byte| {
        [0x14, 0x00].into_iter().for_each(|register| i2c.leave(register, byte));
        i2c.leave(0x0A, byte & 0xA0);
    });
    let spi = sim::Hc595Pair::new(&d);
    shows_pictures(&d, Hc595::new(spi.clone(), d.delay()), |byte| {
        spi.leave([byte, byte & 0x31 | 8])
    });

    let [a, b] = [(); 2].map(|()| Model::new().reset(Reset::TiedHigh).build());
    shows_pictures(&a, interface::Timed::new(<Board>::new(&a), a.delay()), keypad(&a));
    shows_pictures(&b, interface::Polled::new(<Board>::new(&b), b.delay()), keypad(&b));
}

#[test]
fn expanders_may_start_in_any_state() {
    let quick = Timing::KS0108B.startup(Duration::ZERO);
    for seed in 0..12 {
        let [a, b] = [(); 2].map(|()| Model::new().seed(seed).build());
        let (i2c, spi) = (sim::Mcp23017::new(&a), sim::Hc595Pair::new(&b));
        i2c.scramble();
        spi.scramble();
        Lcd::new(Mcp23017::new(i2c, 0x20).timing(quick), Panel::STANDARD_128X64).init().unwrap();
        Lcd::new(Hc595::new(spi, b.delay()), Panel::STANDARD_128X64).init().unwrap();
        assert!(
            [a, b].iter().all(|sim| sim.chip(0).on && sim.chip(1).on && sim.screen().is_blank())
        );
    }
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "only Linux tells which memory is read-only")]
fn expanders_send_nothing_that_lies_in_flash() {
    let [a, b] = [(); 2].map(|()| Model::new().ram_only_buses().build());
    shows_pictures(&a, Mcp23017::new(sim::Mcp23017::new(&a), 0x20), drop);
    shows_pictures(&b, Hc595::new(sim::Hc595Pair::new(&b), b.delay()), drop);
}

fn damages() -> impl Iterator<Item = Fault> {
    let command = |byte| Fault::StrayWrite { chip: 1, kind: WriteKind::Command, byte };
    let commands = [0x3E, 0x45, 0xBA, 0xC9].map(command);
    [Fault::StrayStrobe, Fault::ResetGlitch, Fault::Scramble].into_iter().chain(commands)
}

#[test]
fn a_full_redraw_heals_an_lcd() {
    let sim = Model::new().build();
    let mut lcd = Lcd::new(timed(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    let mut rng = Rng::with_seed(3);
    for fault in damages() {
        let picture = noise(&mut rng, 128, 64);
        let bitmap = pack(&picture);
        sim.inject(fault);
        lcd.redraw(FullScreen, |strip| strip.bitmap(&bitmap, Point::zero(), Mode::Xor)).unwrap();
        sim.screen().assert_same(&picture);
        sim.inject(fault);
        lcd.stream(|stream| stream.bitmap(&bitmap, Point::zero(), Mode::Opaque)).unwrap();
        sim.screen().assert_same(&picture);
    }
}

#[test]
fn resync_restores_an_lcds_own_settings() {
    let sim = Model::new().build();
    let mut lcd = Lcd::new(timed(&sim), Panel::STANDARD_128X64);
    lcd.init().unwrap();
    lcd.execute(Chip::Second, Instruction::SetStartLine(5)).unwrap();
    sim.inject(Fault::ResetGlitch);
    assert!(!sim.chip(0).on);
    lcd.resync().unwrap();
    assert_eq!(
        [0, 1].map(|chip| (sim.chip(chip).on, sim.chip(chip).start_line)),
        [(true, 0), (true, 5)]
    );
}

#[test]
fn eight_refreshes_heal_even_while_a_flush_is_pending() {
    for (fault, budget) in damages().zip([4, 7, 100, 300].into_iter().cycle()) {
        let (sim, mut display) = standard();
        let expected = draw_noise(&mut Rng::with_seed(5), &mut display);
        assert_eq!(display.flush_within(Budget::strobes(budget)), Ok(Progress::Pending));
        sim.inject(fault);
        for _ in 0..8 {
            display.refresh();
            display.flush().unwrap();
        }
        sim.screen().assert_same(&expected);
    }
}

#[test]
fn refreshing_before_each_of_the_smallest_flushes_starves_nothing() {
    let (sim, mut display) = standard();
    let expected = draw_noise(&mut Rng::with_seed(6), &mut display);
    for _ in 0..2_500 {
        display.refresh();
        let _ = display.flush_within(Budget::strobes(0)).unwrap();
    }
    sim.screen().assert_same(&expected);
}

#[test]
fn after_a_failed_init_the_next_operation_initialises_or_says_why_not() {
    for step in [0, 3, 40, 1_000] {
        let sim = Model::new().build();
        let mut lcd = Lcd::new(timed(&sim), Panel::STANDARD_128X64);
        sim.fail_after(step, Failure::BeforeEffect);
        assert!(lcd.init().is_err());
        sim.repair();
        lcd.stream(|stream| stream.outline(FullScreen)).unwrap();
        let frame = Screen::from_fn(128, 64, |x, y| x % 127 == 0 || y % 63 == 0);
        sim.screen().assert_same(&frame);
    }

    let sim = Model::new().build();
    let mut lcd = Lcd::new(polled(&sim), Panel::STANDARD_128X64);
    sim.inject(Fault::HeldInReset);
    assert_eq!(lcd.init(), Err(Error::HeldInReset(Chip::First)));
    assert_eq!(lcd.clear(), Err(Error::HeldInReset(Chip::First)));
}

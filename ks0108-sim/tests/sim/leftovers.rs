//! What other code, earlier firmware and noise do to the lines.

use std::collections::HashSet;

use embedded_hal::{delay::DelayNs, digital::OutputPin, i2c::I2c, spi::SpiDevice};
use ks0108_sim::{Drive, Fault, Hc595Pair, Line, Mcp23017, Model, Rule, Simulator, WriteKind};

use crate::host::*;

/// RST and CS1 high.
const IDLE: u8 = 0b0001_1000;
const E: u8 = 0b100;

#[test]
fn a_driver_that_trusts_its_last_levels_writes_the_other_devices_byte() {
    let host = Host::cleared(Model::new());
    host.data(0x01);
    let before = host.counters();
    host.leave_lines(host.lines().with_data(0x04));
    assert_eq!(host.counters(), before);
    host.pulse(500);
    assert_eq!(host.dots(), [(0, 0), (1, 2)]);
}

#[test]
fn a_pin_that_is_left_as_an_input_stays_one() {
    let host = Host::new(Model::new());
    host.leave_lines(host.lines().with_data_released());
    host.pin(Line::D0).set_high().unwrap();
    assert_eq!(host.lines().get(Line::D0), Drive::Floating);
    host.pin(Line::D0).set_as_output();
    assert_eq!(host.lines().get(Line::D0), Drive::High);
}

#[test]
fn a_strobe_that_is_left_open_is_excused_but_makes_the_chip_busy() {
    let host = Host::cleared(Model::new().lenient());
    host.leave_lines(host.lines().with(Line::E, true));
    host.set(Line::Rs, true).set(Line::E, false).wait(1000);
    assert_eq!((host.broken_rules(), host.chip(0).column), (vec![], 1));
    host.data(0);
    assert_eq!(host.broken_rules(), [Rule::WriteWhileBusy]);
}

#[test]
fn a_stray_strobe_repeats_the_last_access_and_costs_no_write() {
    let host = Host::cleared(Model::new());
    host.hasty_write(true, 0x01).inject(Fault::StrayStrobe);
    host.wait(11_000).data(0x02);
    assert_eq!(host.dots(), [(0, 0), (1, 0), (2, 1)]);
    assert_eq!(host.take_writes().len(), 2);

    host.read();
    host.inject(Fault::StrayStrobe);
    host.select(&[0, 0]).inject(Fault::StrayStrobe);
    assert_eq!([host.chip(0).column, host.chip(1).column], [5, 0]);
}

#[test]
fn a_stray_write_needs_no_select() {
    let host = Host::cleared(Model::new());
    host.inject(Fault::StrayWrite { chip: 1, kind: WriteKind::Command, byte: COLUMN + 3 });
    host.inject(Fault::StrayWrite { chip: 1, kind: WriteKind::Data, byte: 0x01 });
    assert_eq!(host.dots(), [(67, 0)]);
}

/// Whether "display on" arrives without a violation, for each of 64 seeds.
fn outcomes(switch_on: impl Fn(&Simulator)) -> HashSet<bool> {
    let outcome = |seed| {
        let sim = Model::new().seed(seed).lenient().build();
        switch_on(&sim);
        sim.chip(0).on && sim.take_violations().is_empty()
    };
    (0..64).map(outcome).collect()
}

#[test]
fn scrambled_shift_registers_catch_a_driver_that_does_not_settle_them() {
    let switch_on = |sim: &Simulator, settle_us| {
        let mut spi = Hc595Pair::new(sim).clock_hz(8_000_000);
        spi.scramble();
        spi.write(&[ON, IDLE]).unwrap();
        sim.delay().delay_us(settle_us);
        spi.write(&[ON, IDLE | E]).unwrap();
        spi.write(&[ON, IDLE]).unwrap();
    };
    assert_eq!(outcomes(|sim| switch_on(sim, 0)), [true, false].into());
    assert_eq!(outcomes(|sim| switch_on(sim, 12)), [true].into());
}

#[test]
fn shift_registers_are_left_in_the_order_of_a_write() {
    let sim = Model::new().build();
    Hc595Pair::new(&sim).leave([0xA5, IDLE | 0b10]);
    assert_eq!(sim.lines(), sim.lines().with_data(0xA5).with(Line::Rw, true).with(Line::E, false));
}

fn switch_on_in_bank_0(i2c: &mut Mcp23017) {
    for [register, byte] in
        [[0x14, ON], [0x15, IDLE], [0, 0], [1, 0], [0x15, IDLE | E], [0x15, IDLE]]
    {
        i2c.write(0x20, &[register, byte]).unwrap();
    }
}

#[test]
fn an_expander_left_in_bank_1_ignores_a_driver_that_assumes_bank_0() {
    let in_bank_1 = |sim: &Simulator| {
        let mut i2c = Mcp23017::new(sim);
        i2c.leave(0x0A, 0x80);
        switch_on_in_bank_0(&mut i2c);
    };
    assert_eq!(outcomes(in_bank_1), [false].into());
}

#[test]
fn a_scrambled_expander_obeys_a_driver_that_assumes_nothing() {
    let switch_on = |sim: &Simulator, first: &[u8]| {
        let mut i2c = Mcp23017::new(sim);
        i2c.scramble();
        i2c.write(0x20, first).unwrap();
        switch_on_in_bank_0(&mut i2c);
    };
    assert_eq!(outcomes(|sim| switch_on(sim, &[])), [true, false].into());
    // This is IOCON in one layout, and GPINTENB in the other.
    assert_eq!(outcomes(|sim| switch_on(sim, &[0x05, 0])), [true].into());
}

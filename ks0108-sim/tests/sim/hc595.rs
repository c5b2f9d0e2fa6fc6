//! The shift registers.

use embedded_hal::spi::{Operation, SpiDevice};
use ks0108_sim::{Drive, Error, Failure, Hc595Pair, Line, Lines, Model, Rule};

use crate::host::*;

/// RST and CS1 high.
const IDLE: u8 = 0b0001_1000;
const E: u8 = 0b100;

/// The bytes on the far and the near register.
fn outputs(lines: Lines) -> [u8; 2] {
    use Line::*;
    [Line::DATA, [Rs, Rw, E, Rst, Cs1, Cs2, Cs3, Cs4]].map(|port| {
        port.iter().rfold(0, |byte, &line| byte << 1 | u8::from(lines.get(line) == Drive::High))
    })
}

#[test]
fn only_the_last_two_bytes_reach_the_outputs() {
    let sim = Model::new().build();
    Hc595Pair::new(&sim).write(&[ON, IDLE, ON, IDLE | E, 0xA5, IDLE]).unwrap();
    assert_eq!(outputs(sim.lines()), [0xA5, IDLE]);
    assert_eq!(sim.counters().write_strobes, 0);
}

#[test]
fn bytes_and_delays_take_their_time() {
    let sim = Model::new().build();
    let mut spi = Hc595Pair::new(&sim).clock_hz(3_000_000);
    let mut operations = [Operation::Write(&[0, 0, IDLE]), Operation::DelayNs(700)];
    spi.transaction(&mut operations).unwrap();
    let counters = sim.counters();
    assert_eq!((counters.transactions, counters.transaction_bytes), (1, 3));
    assert_eq!(counters.bus_time.as_nanos(), 8700);
}

#[test]
fn a_fast_clock_breaks_the_panels_timing() {
    let sim = Model::new().lenient().build();
    let mut spi = Hc595Pair::new(&sim).clock_hz(40_000_000);
    for control in [IDLE, IDLE | E, IDLE] {
        spi.write(&[ON, control]).unwrap();
    }
    assert_eq!(sim.take_violations()[0].rule, Rule::EHigh);
}

#[test]
fn reads_shift_too() {
    let sim = Model::new().build();
    let mut spi = Hc595Pair::new(&sim);
    let mut buffer = [1, IDLE];
    spi.transfer_in_place(&mut buffer).unwrap();
    assert_eq!((buffer, outputs(sim.lines())), ([0, 0], [1, IDLE]));
    spi.read(&mut [9]).unwrap();
    assert_eq!(outputs(sim.lines()), [IDLE, 0]);
    spi.transfer(&mut [9, 9], &[5]).unwrap();
    assert_eq!(outputs(sim.lines()), [5, 0]);
}

#[test]
fn a_failure_half_way_latches_data_on_the_control_lines() {
    for (failure, latched) in [
        (Failure::BeforeEffect, [1, IDLE]),
        (Failure::AfterBytes(1), [IDLE, 0x88]),
        (Failure::AfterEffect, [0x88, IDLE]),
    ] {
        let sim = Model::new().build();
        let mut spi = Hc595Pair::new(&sim);
        sim.fail_after(1, failure);
        spi.write(&[1, IDLE]).unwrap();
        assert_eq!(spi.write(&[0x88, IDLE]), Err(Error::Injected));
        assert_eq!(outputs(sim.lines()), latched, "{failure:?}");
    }
}

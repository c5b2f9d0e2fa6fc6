//! The I2C expander.

use embedded_hal::i2c::{Error as _, ErrorKind, I2c, NoAcknowledgeSource, Operation};
use ks0108_sim::{Drive, Error, Failure, Line, Mcp23017, Model, Simulator, Wiring};

use crate::host::*;

const AT: u8 = 0x20;
const IODIRA: u8 = 0x00;
const IOCON: u8 = 0x0A;
const GPIOA: u8 = 0x12;
const GPIOB: u8 = 0x13;
const OLATA: u8 = 0x14;

/// RST and CS1 high.
const IDLE: u8 = 0b0001_1000;
const RW: u8 = 0b010;
const E: u8 = 0b100;

fn read<const N: usize>(i2c: &mut Mcp23017, register: u8) -> [u8; N] {
    let mut bytes = [0; N];
    i2c.write_read(AT, &[register], &mut bytes).unwrap();
    bytes
}

/// All pins outputs, in byte mode.
fn ready(model: Model) -> (Simulator, Mcp23017) {
    let sim = model.build();
    let mut i2c = Mcp23017::new(&sim);
    for bytes in [&[OLATA, 0, IDLE][..], &[IODIRA, 0, 0], &[IOCON, 0x20]] {
        i2c.write(AT, bytes).unwrap();
    }
    (sim, i2c)
}

#[test]
fn it_powers_up_as_inputs_which_leave_e_low_and_reset_high() {
    let mut i2c = Mcp23017::new(&Model::new().build());
    let mut expected = [0; 24];
    // The pointer rolls over after 22 registers.
    for iodir in [0, 1, 22, 23] {
        expected[iodir] = 0xFF;
    }
    expected[usize::from(GPIOB)] = 0b1000;
    assert_eq!(read(&mut i2c, 0), expected);
}

#[test]
fn byte_mode_toggles_between_the_ports() {
    let (sim, mut i2c) = ready(Model::new());
    i2c.write(AT, &[GPIOB, IDLE | E, ON, IDLE, 0, IDLE | E, PAGE + 5, IDLE]).unwrap();
    assert_eq!((sim.chip(0).on, sim.chip(0).page), (true, 5));
    assert_eq!(read(&mut i2c, OLATA), [PAGE + 5, IDLE, PAGE + 5]);
}

#[test]
fn bank_1_moves_the_registers_and_byte_mode_stays_put() {
    let (sim, mut i2c) = ready(Model::new());
    i2c.write(AT, &[IOCON + 1, 0xA1]).unwrap();
    i2c.write(AT, &[0x09, ON]).unwrap();
    i2c.write(AT, &[0x19, IDLE | E, IDLE]).unwrap();
    assert!(sim.chip(0).on);
    assert_eq!([read(&mut i2c, 0x05), read(&mut i2c, 0x15)], [[0xA0]; 2]);

    i2c.write(AT, &[0x05, 0x80]).unwrap();
    i2c.write(AT, &[0x00, 0x0F]).unwrap();
    assert_eq!(read(&mut i2c, 0x1A), [IDLE, 0x0F]);
    assert_eq!(read(&mut i2c, 0x0A), [ON, 0]);
}

#[test]
fn inputs_read_the_panel_through_ipol() {
    let (_, mut i2c) = ready(Model::new());
    i2c.write(AT, &[IODIRA, 0xFF]).unwrap();
    i2c.write(AT, &[GPIOB, IDLE | RW, 0, IDLE | RW | E]).unwrap();
    assert_eq!(read(&mut i2c, GPIOA), [0x20, IDLE | RW | E]);
    i2c.write(AT, &[0x02, 0x0F, 0xFF]).unwrap();
    assert_eq!(read(&mut i2c, GPIOA), [0x2F, IDLE | RW | E]);
}

#[test]
fn pull_ups_work_and_interrupt_registers_are_read_only() {
    let sim = Model::new().build();
    let mut i2c = Mcp23017::new(&sim);
    i2c.write(AT, &[0x0C, 0x01, 0, 9, 9, 9, 9]).unwrap();
    assert_eq!(sim.lines().get(Line::D0), Drive::PullUp);
    assert_eq!(read(&mut i2c, 0x0E), [0, 0, 0, 0, 0x01]);
}

#[test]
fn another_address_is_not_acknowledged() {
    let sim = Model::new().build();
    let mut i2c = Mcp23017::new(&sim).address(0x27);
    let error = i2c.write(AT, &[IODIRA, 0]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address));
    assert_eq!(sim.lines().get(Line::D0), Drive::Floating);
    assert_eq!(i2c.write(0x27, &[]), Ok(()));
}

#[test]
fn pins_change_at_each_acknowledge() {
    let (sim, i2c) = ready(Model::new().lenient());
    let before = sim.counters();
    // At 10 MHz a byte takes 900 ns, so the strobes end 3.6 µs apart.
    let bytes = [GPIOB, IDLE | E, ON, IDLE, ON, IDLE | E, ON, IDLE];
    i2c.clock_hz(10_000_000).write(AT, &bytes).unwrap();
    assert_eq!(sim.take_violations()[0].shortfall.unwrap().actual_ns, 3600);
    let step = sim.counters() - before;
    assert_eq!((step.transactions, step.transaction_bytes), (1, 9));
    assert_eq!(step.bus_time.as_nanos(), (1 + 9 * 9 + 1) * 100);
}

#[test]
fn neighbouring_writes_are_one_message() {
    let (_, mut i2c) = ready(Model::new());
    i2c.transaction(AT, &mut [Operation::Write(&[GPIOA]), Operation::Write(&[0x55])]).unwrap();
    assert_eq!(read(&mut i2c, OLATA), [0x55]);
}

#[test]
fn a_transaction_fails_at_any_byte() {
    for (failure, latches) in [
        (Failure::BeforeEffect, [0, IDLE]),
        (Failure::AfterBytes(1), [0, IDLE]),
        (Failure::AfterBytes(2), [7, IDLE]),
        (Failure::AfterBytes(9), [7, IDLE | RW]),
        (Failure::AfterEffect, [7, IDLE | RW]),
    ] {
        let (sim, mut i2c) = ready(Model::new());
        sim.fail_after(0, failure);
        assert_eq!(i2c.write(AT, &[GPIOA, 7, IDLE | RW]), Err(Error::Injected));
        assert_eq!(read(&mut i2c, OLATA), latches, "{failure:?}");
    }
}

#[test]
fn a_brown_out_releases_the_pins() {
    let (sim, mut i2c) = ready(Model::new());
    i2c.clone().brown_out();
    assert_eq!(sim.lines().get(Line::E), Drive::Floating);
    assert_eq!(read(&mut i2c, IOCON), [0]);
}

#[test]
fn any_wiring_can_be_described() {
    let host = Host::new(Model::new());
    let control = [Some(Line::E), None, None, None, None, None, None, Some(Line::Rw)];
    let mut i2c = Mcp23017::new(&host).wiring(Wiring::new(control, Line::DATA.map(Some)));
    for bytes in [[IODIRA, 0], [GPIOA, 0x80], [GPIOA, 0x83]] {
        i2c.write(AT, &bytes).unwrap();
    }
    assert_eq!(read(&mut i2c, GPIOA), [0x83, 0x20]);
    assert!(panic_message(|| Wiring::new(control, control)).contains("E is wired to two pins"));
}

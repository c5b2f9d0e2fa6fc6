//! The embedded-hal pins.

use std::time::Duration;

use embedded_hal::digital::{InputPin, OutputPin};
use ks0108_sim::{Drive, Error, Failure, Line, Model, Pin, Rule};

use crate::host::*;

fn status_through(host: &Host, pins: &mut [Pin; 8], delay_ns: u32) -> u8 {
    host.set(Line::Rw, true).wait(1000).set(Line::E, true).wait(delay_ns);
    let bits = pins.iter_mut().map(|pin| u8::from(pin.is_high().unwrap()));
    let status = bits.rfold(0, |byte, bit| byte << 1 | bit);
    host.wait(500).set(Line::E, false).wait(10).set(Line::Rw, false);
    status
}

#[test]
fn a_pin_floats_until_set_and_keeps_its_level_while_an_input() {
    let sim = Model::new().build();
    let mut pin = sim.pin(Line::D2);
    let drive = || sim.lines().get(Line::D2);
    assert_eq!(drive(), Drive::Floating);
    pin.set_low().unwrap();
    assert_eq!(drive(), Drive::Low);
    pin.set_as_input();
    pin.set_high().unwrap();
    assert_eq!(drive(), Drive::Floating);
    pin.set_as_output();
    assert_eq!(drive(), Drive::High);
}

#[test]
fn inputs_read_the_panel_once_its_data_is_valid() {
    let host = Host::new(Model::new().lenient());
    let mut pins = host.data_pins();
    pins.iter_mut().for_each(Pin::set_as_input);
    assert_eq!(status_through(&host, &mut pins, 320), 0x20);
    assert_eq!(host.broken_rules(), []);
    assert_ne!(status_through(&host, &mut pins, 319), 0x20);
    assert_eq!(host.broken_rules(), [Rule::DataDelay; 8]);
}

#[test]
fn open_drain_pins_write_and_read_without_turning_round() {
    let host = Host::new(Model::new().lenient());
    let mut pins = host.data_pins();
    for (bit, pin) in pins.iter_mut().enumerate() {
        pin.set_as_open_drain();
        pin.set_state((ON >> bit & 1 == 1).into()).unwrap();
    }
    host.wait(200).pulse(500).wait(10);
    pins[6].set_high().unwrap();
    pins[7].set_high().unwrap();
    assert_eq!(status_through(&host, &mut pins, 320), 0x80);
    assert_eq!(host.broken_rules(), []);

    pins[7].set_low().unwrap();
    status_through(&host, &mut pins, 320);
    assert_eq!(host.broken_rules(), [Rule::Contention(Line::D7)]);
}

#[test]
fn calls_changes_and_their_time_are_counted() {
    for (model, ns) in [(Model::new(), 0), (Model::new().pin_time(Duration::from_nanos(125)), 375)]
    {
        let sim = model.build();
        let mut pin = sim.pin(Line::Rs);
        pin.set_high().unwrap();
        pin.set_high().unwrap();
        assert_eq!(pin.is_low(), Ok(false));
        let counters = sim.counters();
        assert_eq!((counters.pin_calls, counters.pin_changes, sim.now().as_nanos()), (3, 1, ns));
    }
}

#[test]
fn one_call_fails_with_or_without_its_effect() {
    for (failure, left) in
        [(Failure::BeforeEffect, Drive::Low), (Failure::AfterEffect, Drive::High)]
    {
        let sim = Model::new().build();
        let mut pin = sim.pin(Line::Rs);
        sim.fail_after(1, failure);
        assert_eq!((pin.set_low(), sim.failure_fired()), (Ok(()), false));
        assert_eq!((pin.set_high(), sim.failure_fired()), (Err(Error::Injected), true));
        assert_eq!(sim.lines().get(Line::Rs), left);
        assert_eq!(pin.set_high(), Ok(()));

        sim.fail_after(0, failure);
        assert_eq!(pin.is_high(), Err(Error::Injected));
        sim.fail_after(0, failure);
        sim.repair();
        assert_eq!((pin.set_low(), sim.failure_fired()), (Ok(()), false));
    }
}

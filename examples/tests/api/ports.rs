use std::convert::Infallible;
use std::fmt::Debug;
use std::time::Duration;

use embedded_hal::delay::DelayNs;
use ks0108_sim::Delay;
use ks0108_text::interface::{
    Control, Direction, Interface, Pacer, Polled, Port, ReadPort, Spin, Timed, Timing,
};
use ks0108_text::{Error, Lcd, Panel};

/// A port with only what is required.
#[derive(Debug)]
struct Least;

impl Port for Least {
    fn put_data(&mut self, _: u8) {}
    fn put_control(&mut self, _: Control) {}
}

/// And one with everything.
#[derive(Debug)]
struct Most;

impl Port for Most {
    const TIMING: Timing = Timing::SLOW_MODULE.whole_microseconds();
    const CALL_TIME: Duration = Duration::ZERO;
    const TICK: Duration = Duration::from_micros(4);

    fn put_data(&mut self, _: u8) {}
    fn put_control(&mut self, _: Control) {}
    fn ticks(&mut self) -> Option<u8> {
        None
    }
}

impl ReadPort for Most {
    fn turn(&mut self, _: Direction) {}
    fn get_data(&mut self) -> u8 {
        0
    }
}

type Clock = fn() -> Duration;

signatures! {
    Timed::new: fn(Least, Delay) -> Timed<Least, Delay>;
    Timed::release: fn(Timed<Least, Delay>) -> (Least, Delay);
    Polled::new: fn(Most, Delay) -> Polled<Most, Delay>;
    Polled::release: fn(Polled<Most, Delay>) -> (Most, Delay);
    Control::selects: fn(Control) -> u8;
    Control::rs: fn(Control) -> u8;
    Control::rw: fn(Control) -> u8;
    Control::e: fn(Control) -> u8;
    Spin::new: fn(Clock) -> Spin<Clock>;
    Pacer::wait_for_startup: fn(&mut Pacer<Delay>);
    Lcd::resync: fn(&mut Lcd<Timed<Least, Delay>>) -> Result<(), Error<Infallible>>;
}

implements! {
    Timed<Least, Delay>, Polled<Most, Delay>: [Interface<Error = Infallible> + Debug];
    Control: [Copy + Debug + Eq];
    Spin<Clock>: [DelayNs + Copy + Debug];
}

#[test]
fn panels_compare_and_match() {
    let twice = Panel::STANDARD_128X64.upside_down().upside_down();
    assert!(matches!(twice, Panel::STANDARD_128X64));
    assert_ne!(twice.upside_down(), twice);
}

//! The time in which a module ignores the bus.

use std::time::Duration;

use embedded_hal::digital::PinState;
use ks0108_sim::{Fault, Line, Model, Reset, Rule};

use crate::host::*;

const POWER_UP: Duration = Duration::from_millis(30);

#[test]
fn an_early_access_is_lost_however_reset_is_wired() {
    for reset in [Reset::Pin, Reset::TiedHigh, Reset::Rc(Duration::from_micros(1))] {
        let host = Host::new(Model::new().reset(reset).power_up_time(POWER_UP).lenient());
        host.set(Line::Rst, false).wait(2000).set(Line::Rst, true).command(ON).read();
        assert_eq!(host.broken_rules(), [Rule::AccessAtPowerUp; 2]);
        assert!(!host.chip(0).on);

        host.advance_to(POWER_UP);
        assert!(host.command(ON).chip(0).on);
        assert_eq!(host.broken_rules(), []);
    }
}

#[test]
fn the_status_shows_a_reset_until_the_chip_listens() {
    let host = Host::new(Model::new().power_up_time(POWER_UP));
    host.advance_to(POWER_UP - Duration::from_micros(1));
    assert_eq!([host.status(), host.status()], [0x30, 0x20]);
}

#[test]
fn a_module_that_is_plugged_in_again_takes_the_time_again() {
    let host = Host::new(Model::new().power_up_time(POWER_UP));
    host.advance_to(POWER_UP);
    host.inject(Fault::Unplugged { floats: PinState::Low });
    host.repair();
    let message = panic_message(|| host.command(ON));
    assert!(message.contains("powering up"), "{message}");
    assert!(message.ends_with("needed 30000000 ns, got 900 ns"), "{message}");
}

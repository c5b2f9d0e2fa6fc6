//! Whole ports, and buses that cannot reach flash.

use std::time::Duration;

use ks0108_sim::{Drive, Error, Failure, Line, Line::*, Model, Rule};

use crate::host::*;

#[test]
fn a_port_writes_and_reads_in_its_own_order() {
    let host = Host::cleared(Model::new());
    host.data(0b0000_0110).command(COLUMN).read();
    let mut reversed = host.port(&[D7, D6, D5, D4, D3, D2, D1, D0]);
    reversed.set_as_input();
    host.wait(400).set(E, true).wait(500);
    assert_eq!(reversed.read(), Ok(0b0110_0000));
    host.set(E, false).wait(100).set(Rw, false);

    reversed.write(0x80).unwrap();
    assert_eq!(host.lines().get(D0), Drive::Floating);
    reversed.set_as_output();
    assert_eq!(host.lines(), host.lines().with_data(0x01));
}

#[test]
fn a_port_costs_and_fails_as_one_pin() {
    let sim = Model::new().pin_time(Duration::from_nanos(60)).build();
    let mut data = sim.port(&Line::DATA);
    sim.fail_after(1, Failure::BeforeEffect);
    assert_eq!([data.write(0xA5), data.write(0)], [Ok(()), Err(Error::Injected)]);
    assert_eq!(data.read(), Ok(0xA5));
    assert_eq!((sim.counters().pin_calls, sim.now().as_nanos()), (3, 180));
}

#[test]
fn lines_that_change_with_e_have_no_setup_time() {
    let host = Host::new(Model::new().lenient());
    host.wait(1000).port(&[E, Rs]).write(0b11).unwrap();
    assert_eq!(host.broken_rules(), [Rule::AddressSetup]);
    assert_eq!(panic_message(|| host.port(&[E, E])), "E is wired to two pins");
}

#[test]
#[cfg_attr(not(target_os = "linux"), ignore = "only Linux tells which memory is read-only")]
fn a_ram_only_bus_refuses_constants() {
    use embedded_hal::{i2c::I2c, spi::SpiDevice};
    use ks0108_sim::{Hc595Pair, Mcp23017};

    let send = |model: Model, bytes: &[u8]| {
        let sim = model.lenient().build();
        [Mcp23017::new(&sim).write(0x20, bytes), Hc595Pair::new(&sim).write(bytes)]
    };
    let ram_only = || Model::new().ram_only_buses();
    let (on_stack, on_heap) = ([0x14, 0], vec![0x14, 0]);
    assert_eq!(send(ram_only(), &[0x14, 0]), [Err(Error::NotInRam); 2]);
    assert_eq!(send(Model::new(), &[0x14, 0]), [Ok(()); 2]);
    for bytes in [&on_stack[..], &on_heap, &[]] {
        assert_eq!(send(ram_only(), bytes), [Ok(()); 2]);
    }
}

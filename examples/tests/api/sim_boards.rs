use std::fmt::Debug;
use std::time::Duration;

use ks0108_sim::{
    Counters, Error, Fault, Hc595Pair, Line, Lines, Mcp23017, Model, Port, Rule, Simulator,
    WriteKind,
};

signatures! {
    Model::power_up_time: fn(Model, Duration) -> Model;
    Model::delay_step: fn(Model, Duration) -> Model;
    Model::delay_overhead: fn(Model, Duration) -> Model;
    Model::delay_ns_as_us: fn(Model) -> Model;
    Model::delay_skips_one_step: fn(Model) -> Model;
    Model::ram_only_buses: fn(Model) -> Model;
    Simulator::port: fn(&Simulator, &[Line]) -> Port;
    Simulator::leave_lines: fn(&Simulator, Lines);
    Port::write: fn(&mut Port, u8) -> Result<(), Error>;
    Port::read: fn(&mut Port) -> Result<u8, Error>;
    Port::set_as_input: fn(&mut Port);
    Port::set_as_output: fn(&mut Port);
    Hc595Pair::leave: fn(&Hc595Pair, [u8; 2]);
    Hc595Pair::scramble: fn(&Hc595Pair);
    Mcp23017::leave: fn(&Mcp23017, u8, u8);
    Mcp23017::scramble: fn(&Mcp23017);
}

implements! {
    Port: [Clone + Debug];
}

const _: fn(Counters) -> [u64; 3] = |c| [c.delay_ns_calls, c.delay_us_calls, c.delay_ms_calls];
const _: (Rule, Error) = (Rule::AccessAtPowerUp, Error::NotInRam);
const _: [Fault; 2] =
    [Fault::StrayStrobe, Fault::StrayWrite { chip: 0, kind: WriteKind::Data, byte: 0 }];

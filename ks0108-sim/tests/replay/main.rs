//! The `ks0108-sim replay` command, run as a user runs it.

mod archives;
mod bad_input;
mod findings;
mod flags;
mod formats;
#[path = "../sim/host.rs"]
#[expect(dead_code, reason = "the simulator's tests use the rest")]
mod host;
mod pictures;
mod sigrok;
mod support;

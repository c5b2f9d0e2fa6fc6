//! The simulator, tested through its public pins with a driver of the tests' own.

mod chips;
mod delays;
mod faults;
mod hc595;
mod host;
mod leftovers;
mod mcp23017;
mod panels;
mod pictures;
mod pins;
mod ports;
mod power_up;
mod rules;
mod timing;
mod trace;

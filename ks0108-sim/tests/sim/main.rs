//! The simulator, tested through its public pins with a driver of the tests' own.

mod chips;
mod faults;
mod hc595;
mod host;
mod mcp23017;
mod panels;
mod pictures;
mod pins;
mod rules;
mod timing;
mod trace;

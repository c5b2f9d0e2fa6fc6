#![doc = include_str!("../README.md")]

mod chip;
mod counters;
mod delay;
mod error;
mod expander;
mod fault;
mod line;
mod model;
mod panel;
mod picture;
mod pin;
mod port;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod replay;
mod selects;
mod simulator;
mod timing;
mod vcd;
mod violation;
mod write;

pub use chip::ChipState;
pub use counters::Counters;
pub use delay::Delay;
pub use error::Error;
pub use expander::{Hc595Pair, Mcp23017, Wiring};
pub use fault::{Failure, Fault};
pub use line::{Drive, Line, Lines};
pub use model::{Model, Reset};
pub use picture::{Look, Recorder, Screen};
pub use pin::Pin;
pub use port::Port;
pub use selects::Selects;
pub use simulator::Simulator;
pub use timing::Timing;
pub use violation::{Rule, Shortfall, Violation};
pub use write::{Address, Write, WriteKind};

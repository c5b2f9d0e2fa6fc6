//! The ways to wire a panel. Only this layer knows pins and time.
//!
//! | wiring | interface |
//! |---|---|
//! | GPIO pins, R/W tied low | [`WriteOnly`] |
//! | GPIO pins, with busy polling | [`ReadWrite`] |
//! | whole GPIO ports, R/W tied low | [`Timed`], over your [`Port`] |
//! | whole GPIO ports, with busy polling | [`Polled`], over your [`ReadPort`] |
//! | an MCP23017 on I2C | [`Mcp23017`] |
//! | two 74HC595 on SPI | [`Hc595`] |
//! | a PIO, DMA or a timer interrupt | [`Words`], for your [`Sequencer`] |
//! | anything else | your own [`Interface`], or `AsyncInterface` with the feature `async` |
//!
//! None assumes anything of the lines at the start of an operation, so other devices may use D0 to
//! D7, RS and the selects in between, as long as they leave E low.

#[cfg(feature = "async")]
mod asynchronous;
mod blocking;
mod expander;
mod hc595;
mod mcp23017;
mod pacer;
mod pause;
mod pins;
mod polled;
mod port;
mod port_waits;
mod read_write;
mod recent;
mod signals;
mod spin;
mod timed;
mod timing;
mod words;
mod write_only;

#[cfg(feature = "async")]
pub use asynchronous::AsyncInterface;
pub use blocking::Interface;
pub use hc595::Hc595;
pub use mcp23017::Mcp23017;
pub use pacer::Pacer;
pub use pins::Pins;
pub use polled::Polled;
pub use port::{Control, Port, ReadPort};
pub use read_write::ReadWrite;
pub(crate) use recent::Written;
pub use signals::{Direction, Register, Select};
pub use spin::Spin;
pub use timed::Timed;
pub use timing::Timing;
pub use words::{Sequencer, Words};
pub use write_only::WriteOnly;

pub use crate::cpu::delay::CycleDelay;

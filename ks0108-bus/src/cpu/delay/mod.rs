//! Waiting by counting cycles.

#[cfg_attr(target_arch = "avr", path = "avr.rs")]
#[cfg_attr(not(target_arch = "avr"), path = "counted.rs")]
mod implementation;

pub use implementation::CycleDelay;
pub(crate) use implementation::{MOMENT_NS, moment};

//! The search for runs of changed bytes, which reads a mark for every column that is sent.

#[cfg_attr(target_arch = "avr", path = "avr.rs")]
#[cfg_attr(not(target_arch = "avr"), path = "portable.rs")]
mod implementation;

pub use implementation::take_run;

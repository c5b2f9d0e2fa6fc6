//! Everything that differs between CPUs. An AVR reads its flash with an instruction of its own,
//! shifts one place at a time, and has 2 KiB of RAM.

#[cfg_attr(target_arch = "avr", path = "avr.rs")]
#[cfg_attr(not(target_arch = "avr"), path = "portable.rs")]
mod chosen;
pub mod delay;
pub mod marks;

pub(crate) use chosen::*;

//! The loops that touch every byte of a picture, and what is tuned to the CPU with them.

#[cfg_attr(target_arch = "avr", path = "avr.rs")]
#[cfg_attr(not(target_arch = "avr"), path = "portable.rs")]
mod cpu;

pub(crate) use cpu::{CHUNK, blank, draw, rotate};

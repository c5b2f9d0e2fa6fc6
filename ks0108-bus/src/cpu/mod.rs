//! Everything that differs between CPUs.

pub mod delay;
pub mod marks;

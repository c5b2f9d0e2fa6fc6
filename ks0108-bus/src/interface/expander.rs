//! The control port of both expanders: RS, R/W, E and RST on bits 0 to 3, then CS1 to CS4.

use super::{Register, Select};

pub const E: u8 = 1 << 2;
pub const RESET: u8 = 1 << 3;

/// The port's levels with E low, R/W low and reset released.
pub const fn control(to: Select, register: Register) -> u8 {
    to.levels() << 4 | RESET | register as u8
}

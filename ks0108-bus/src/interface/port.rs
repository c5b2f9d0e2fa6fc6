//! What a board supplies to drive the panel through whole GPIO ports.

use core::time::Duration;

use super::{Direction, Register, Select, Timing};

/// Sets many lines at once, which is several times faster than setting pins one by one.
///
/// You write the two methods, and [`Timed`](super::Timed) does the timing. With [`ReadPort`] too,
/// [`Polled`](super::Polled) does. RST is left to you: tie it high.
///
/// ```
/// use ks0108_bus::interface::{Control, Port};
/// # fn write_port_a(_: u8) {}
/// # fn write_port_b(_: u8) {}
///
/// /// D0 to D7 on port A; CS1, CS2, RS and E on bits 0 to 3 of port B.
/// struct Board;
///
/// impl Port for Board {
///     fn put_data(&mut self, byte: u8) {
///         write_port_a(byte);
///     }
///
///     fn put_control(&mut self, lines: Control) {
///         write_port_b(lines.selects() | lines.rs() << 2 | lines.e() << 3);
///     }
/// }
/// ```
pub trait Port {
    /// The module's timing. As a constant, it takes no RAM and no arithmetic.
    const TIMING: Timing = Timing::KS0108B;

    /// The least time from a call of `put_data`, `put_control` or `turn` to the change of its
    /// lines. It is taken off the waits, which matters only on a slow CPU.
    const CALL_TIME: Duration = Duration::ZERO;

    /// The period of [`ticks`](Self::ticks).
    const TICK: Duration = Duration::from_micros(1);

    /// Sets D0 to D7.
    fn put_data(&mut self, byte: u8);

    /// Sets the selects, RS, R/W and E.
    fn put_control(&mut self, lines: Control);

    /// The low byte of a free-running timer, if you have one to spare. `Timed` then does not wait
    /// again for time that the program has spent between two bytes.
    #[inline]
    fn ticks(&mut self) -> Option<u8> {
        None
    }
}

/// A [`Port`] that has R/W wired, and data pins that tolerate the panel's 5 V.
pub trait ReadPort: Port {
    /// Makes D0 to D7 inputs or outputs. It is called before every strobe.
    fn turn(&mut self, direction: Direction);

    /// The levels of D0 to D7.
    fn get_data(&mut self) -> u8;
}

/// The levels of the control lines. Each is 0 or 1, to be shifted to its place in a port.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Control {
    selects: u8,
    register: Register,
    data: Direction,
    e: bool,
}

impl Control {
    #[inline]
    pub(super) const fn new(select: Select, register: Register, data: Direction) -> Self {
        Self { selects: select.levels(), register, data, e: false }
    }

    #[inline]
    pub(super) const fn with_e(self, e: bool) -> Self {
        Self { e, ..self }
    }

    /// The selects, with CS1 in bit 0. A line that the panel does not use is 0.
    #[inline]
    pub const fn selects(self) -> u8 {
        self.selects
    }

    /// RS, also called D/I.
    #[inline]
    pub const fn rs(self) -> u8 {
        self.register as u8
    }

    /// R/W: 1 to read.
    #[inline]
    pub const fn rw(self) -> u8 {
        matches!(self.data, Direction::Input) as u8
    }

    /// E, the strobe.
    #[inline]
    pub const fn e(self) -> u8 {
        self.e as u8
    }
}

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
//! | anything else | your own [`Interface`] |
//!
//! None assumes anything of the lines at the start of an operation, so other devices may use D0 to
//! D7, RS and the selects in between, as long as they leave E low.

#[cfg(target_arch = "avr")]
mod cycle_delay;
mod expander;
mod hc595;
mod mcp23017;
mod pacer;
mod pause;
mod pins;
mod polled;
mod port;
mod port_strobe;
mod read_write;
mod spin;
mod timed;
mod timing;
mod write_only;

#[cfg(target_arch = "avr")]
pub use cycle_delay::CycleDelay;
pub use hc595::Hc595;
pub use mcp23017::Mcp23017;
pub use pacer::Pacer;
pub use pins::Pins;
pub use polled::Polled;
pub use port::{Control, Port, ReadPort};
pub use read_write::ReadWrite;
pub use spin::Spin;
pub use timed::Timed;
pub use timing::Timing;
pub use write_only::WriteOnly;

use crate::Chip;
use crate::chip::Chips;

/// Moves single bytes to and from a panel, one strobe of E each.
///
/// Before each write, the driver polls the chips through [`read`](Self::read), at first for as long
/// as a module takes to start. An interface that cannot read must itself wait out the start and
/// the busy time, which a [`Pacer`] does:
///
/// ```
/// use core::convert::Infallible;
/// use embedded_hal::delay::DelayNs;
/// use ks0108_bus::interface::{Interface, Pacer, Register, Select};
/// # fn latch(_: [u8; 2]) {}
///
/// /// D0-D7 in one latch; CS1, CS2, RS and E on bits 0 to 3 of another.
/// struct Latches<D>(Pacer<D>);
///
/// impl<D: DelayNs> Interface for Latches<D> {
///     type Error = Infallible;
///
///     fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Infallible> {
///         let control = to.levels() | u8::from(register == Register::Data) << 2;
///         latch([byte, control]);
///         self.0.strobe(to, |e| {
///             latch([byte, control | u8::from(bool::from(e)) << 3]);
///             Ok(())
///         })
///     }
///
///     fn reset(&mut self) -> Result<(), Infallible> {
///         self.0.wait_for_startup();
///         Ok(())
///     }
/// }
/// ```
///
/// After an error the driver assumes nothing of the panel, and sends everything again.
pub trait Interface {
    /// The error of the pins or the bus underneath.
    type Error;

    /// How many chip-select lines there are.
    const SELECT_LINES: u8 = 4;

    /// Whether to write to the chips by turns, so that one works while the other is written.
    /// That gains nothing where changing the select lines takes longer than a chip's busy time.
    const ALTERNATE: bool = true;

    /// Whether a strobe takes so few cycles that looking for one to share would cost more.
    #[doc(hidden)]
    const IS_QUICK: bool = false;

    /// Writes one byte, or queues it until [`flush`](Self::flush).
    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Self::Error>;

    /// Reads one byte from one chip, without waiting for it. `None` if the wiring is write-only.
    #[inline]
    fn read(&mut self, from: Select, register: Register) -> Result<Option<u8>, Self::Error> {
        let _ = (from, register);
        Ok(None)
    }

    /// Sends what is queued. It is called at the end of every operation, after which other devices
    /// may change the lines.
    #[inline]
    fn flush(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }

    /// Gives the module time to start, and pulses the reset line if there is one.
    #[inline]
    fn reset(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// What the RS line (D/I on some modules) chooses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Register {
    /// RS low: commands are written, and the status is read.
    Command,
    /// RS high: display RAM.
    Data,
}

/// Which way the data pins face, seen from the microcontroller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// The panel drives the pin.
    Input,
    /// The microcontroller drives the pin.
    Output,
}

/// The chips that a strobe is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Select {
    pub(crate) levels: u8,
    pub(crate) chips: Chips,
}

impl Select {
    /// The levels for the select lines, with CS1 in bit 0. No bit past the interface's
    /// [`SELECT_LINES`](Interface::SELECT_LINES) is set.
    #[inline]
    pub const fn levels(self) -> u8 {
        self.levels
    }

    /// Whether `chip` must be idle before the strobe, and counts as busy after it.
    #[inline]
    pub const fn involves(self, chip: Chip) -> bool {
        self.chips.has(chip as usize)
    }
}

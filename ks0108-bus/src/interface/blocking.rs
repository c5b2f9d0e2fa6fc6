use super::{Register, Select, Written};

/// Moves single bytes to and from a panel, one strobe of E each.
///
/// Before each write, the driver polls the chips through [`read`](Self::read), at first for as long
/// as a module takes to start. An interface that cannot read must itself wait out the start and
/// the busy time, which a [`Pacer`](super::Pacer) does:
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

    /// Whether a strobe takes so few cycles that looking for data that chips can share would cost
    /// more.
    #[doc(hidden)]
    const IS_QUICK: bool = false;

    /// Whether `read` always gives `None`, so that no chip can be found stuck.
    #[doc(hidden)]
    const IS_WRITE_ONLY: bool = false;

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

    /// Precedes calls of `write_in_turn`.
    #[doc(hidden)]
    fn begin_turns(&mut self) {}

    /// Writes data while chips take turns. The caller knows how busy the chip may be, which spares
    /// the interface its own bookkeeping.
    #[doc(hidden)]
    #[inline(always)] // It must not stand between a port's strobe and the loop.
    fn write_in_turn(&mut self, to: Select, byte: u8, _: Written) -> Result<(), Self::Error> {
        self.write(to, Register::Data, byte)
    }

    /// The part of `reset` before its wait, which the caller then does without blocking. Returns
    /// that wait's milliseconds.
    #[doc(hidden)]
    fn begin_reset(&mut self) -> Result<u16, Self::Error> {
        self.reset().map(|()| 0)
    }

    /// The part of `reset` after its wait.
    #[doc(hidden)]
    fn end_reset(&mut self) -> Result<(), Self::Error> {
        Ok(())
    }
}

/// Lends an interface, say to an [`Lcd`](crate::Lcd) that shows a splash screen and is dropped.
impl<I: Interface + ?Sized> Interface for &mut I {
    type Error = I::Error;

    const SELECT_LINES: u8 = I::SELECT_LINES;
    const ALTERNATE: bool = I::ALTERNATE;
    const IS_QUICK: bool = I::IS_QUICK;
    const IS_WRITE_ONLY: bool = I::IS_WRITE_ONLY;

    #[inline]
    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Self::Error> {
        I::write(self, to, register, byte)
    }

    #[inline]
    fn read(&mut self, from: Select, register: Register) -> Result<Option<u8>, Self::Error> {
        I::read(self, from, register)
    }

    fn flush(&mut self) -> Result<(), Self::Error> {
        I::flush(self)
    }

    fn reset(&mut self) -> Result<(), Self::Error> {
        I::reset(self)
    }

    fn begin_turns(&mut self) {
        I::begin_turns(self);
    }

    #[inline]
    fn write_in_turn(&mut self, to: Select, byte: u8, written: Written) -> Result<(), Self::Error> {
        I::write_in_turn(self, to, byte, written)
    }

    fn begin_reset(&mut self) -> Result<u16, Self::Error> {
        I::begin_reset(self)
    }

    fn end_reset(&mut self) -> Result<(), Self::Error> {
        I::end_reset(self)
    }
}

//! What a HAL gives: pins that know their port only at run time, and a delay in microseconds.

use core::convert::Infallible;

use avr_device::atmega328p::{PORTB, PORTC, PORTD};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use ks0108_text::interface::Pins;

/// An output that holds its port and mask, like a HAL's erased pin.
pub struct Pin {
    port: *mut u8,
    mask: u8,
}

impl Pin {
    /// Makes it an output.
    fn new(port: *mut u8, mask: u8) -> Self {
        // The direction register lies just before the port.
        Self { port: port.wrapping_sub(1), mask }.set_high().ok();
        Self { port, mask }
    }
}

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: `port` is a port's register, and no interrupt is enabled.
        unsafe { self.port.write_volatile(self.port.read_volatile() & !self.mask) };
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as above.
        unsafe { self.port.write_volatile(self.port.read_volatile() | self.mask) };
        Ok(())
    }
}

/// The panel's pins, with R/W kept low.
#[inline]
pub fn pins(b: PORTB, c: PORTC, d: PORTD) -> Pins<Pin> {
    let [b, c, d] = [b.portb().as_ptr(), c.portc().as_ptr(), d.portd().as_ptr()];
    Pin::new(c, 1 << 2);
    let data = |bit: u8| Pin::new(if bit < 4 { b } else { d }, 1 << bit);
    Pins {
        data: [data(0), data(1), data(2), data(3), data(4), data(5), data(6), data(7)],
        rs: Pin::new(c, 1 << 3),
        e: Pin::new(c, 1 << 4),
        cs: [Pin::new(c, 1 << 0), Pin::new(c, 1 << 1)],
        reset: None,
    }
}

/// A delay that rounds up to whole microseconds, as most do.
pub struct Micros;

impl DelayNs for Micros {
    fn delay_ns(&mut self, ns: u32) {
        self.delay_us(ns.div_ceil(1_000));
    }

    fn delay_us(&mut self, us: u32) {
        { crate::DELAY }.delay_us(us);
    }

    fn delay_ms(&mut self, ms: u32) {
        (0..ms).for_each(|_| self.delay_us(1_000));
    }
}

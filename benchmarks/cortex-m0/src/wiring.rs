//! D0 to D7 on bits 0 to 7 of one port, then RS, R/W, E, CS1 and CS2.

use core::convert::Infallible;
use core::hint::black_box;

use cortex_m::delay::Delay;
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use ks0108_text::interface::{Control, Pins, Port};

use crate::registers::{OUT, OUT_CLR, OUT_SET, WAIT};

/// The whole port.
pub struct Gpio;

impl Port for Gpio {
    #[inline(always)] // A call would cost as much as the body.
    fn put_data(&mut self, byte: u8) {
        OUT.write(OUT.read() & !0xFF | u32::from(byte));
    }

    #[inline(always)]
    fn put_control(&mut self, lines: Control) {
        let levels = lines.rs() | lines.rw() << 1 | lines.e() << 2 | lines.selects() << 3;
        OUT.write(OUT.read() & !0x1F00 | u32::from(levels) << 8);
    }
}

/// A delay that is exact to the cycle, as u8g2 was given.
pub struct Exact;

impl DelayNs for Exact {
    #[inline(always)] // The division must be done at compile time.
    fn delay_ns(&mut self, ns: u32) {
        WAIT.write((ns * 48).div_ceil(1000));
    }

    #[inline(always)]
    fn delay_us(&mut self, us: u32) {
        WAIT.write(us * 48);
    }

    #[inline(always)]
    fn delay_ms(&mut self, ms: u32) {
        WAIT.write(ms * 48_000);
    }
}

/// A slow delay: it divides on each call.
pub fn systick() -> Delay {
    // SAFETY: nothing else uses the core's peripherals.
    Delay::new(unsafe { cortex_m::Peripherals::steal() }.SYST, black_box(48_000_000))
}

/// An output that holds its mask, like a HAL's erased pin.
pub struct Pin(u32);

impl ErrorType for Pin {
    type Error = Infallible;
}

impl OutputPin for Pin {
    fn set_low(&mut self) -> Result<(), Infallible> {
        OUT_CLR.write(self.0);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        OUT_SET.write(self.0);
        Ok(())
    }
}

pub fn pins() -> Pins<Pin> {
    let pin = |bit: u8| Pin(1 << bit);
    let data = [0, 1, 2, 3, 4, 5, 6, 7].map(pin);
    Pins { data, rs: pin(8), e: pin(10), cs: [pin(11), pin(12)], reset: None }
}

//! What the programs share: the nRF51's pins, a delay, a printed bus and the panic handler.

#![no_std]

use core::convert::Infallible;

use cortex_m_semihosting::{debug, hprintln};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use ks0108_text::interface::{Interface, Register, Select};

const OUTSET: *mut u32 = 0x5000_0508 as _;
const OUTCLR: *mut u32 = 0x5000_050C as _;
const DIRSET: *mut u32 = 0x5000_0518 as _;

/// A GPIO output. A HAL would do as well, but its code would count towards the size.
pub struct Output(u32);

impl Output {
    /// Drives pin P0.`number`, at first low.
    pub fn new(number: u8) -> Self {
        let pin = Self(1 << number);
        pin.write(DIRSET);
        pin
    }

    fn write(&self, register: *mut u32) {
        // SAFETY: these registers change only the pins whose bits are set.
        unsafe { register.write_volatile(self.0) }
    }
}

impl ErrorType for Output {
    type Error = Infallible;
}

impl OutputPin for Output {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.write(OUTCLR);
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.write(OUTSET);
        Ok(())
    }
}

/// Counts cycles at 16 MHz.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // A cycle is 62.5 ns. The Cortex-M0 cannot divide, so this takes 1/64 + 1/2048, rounded up.
        cortex_m::asm::delay((ns >> 6) + (ns >> 11) + 2);
    }
}

/// A bus whose writes are printed through semihosting.
pub struct Printed;

impl Interface for Printed {
    type Error = Infallible;

    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Infallible> {
        match register {
            Register::Command => hprintln!("command {} {}", to.levels(), byte),
            Register::Data => hprintln!("data {} {}", to.levels(), byte),
        }
        Ok(())
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit_after_panic()
}

/// The linker keeps this symbol only in a program that can panic.
#[inline(never)]
fn exit_after_panic() -> ! {
    loop {
        debug::exit(debug::EXIT_FAILURE);
    }
}

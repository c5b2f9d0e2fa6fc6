//! A KS0108 panel on an Arduino Uno. The README has the wiring.

#![no_std]

mod pins;
mod ports;
mod stopwatch;

use ks0108_text::interface::CycleDelay;
pub use pins::{Micros, Pin, pins};
pub use ports::{Ports, PortsWithTimer};
pub use stopwatch::{Marks, race};

/// The delay for the Uno's 16 MHz.
pub const DELAY: CycleDelay<16> = CycleDelay;

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    halt()
}

/// Stops for good.
pub fn halt() -> ! {
    avr_device::interrupt::disable();
    loop {
        avr_device::asm::sleep();
    }
}

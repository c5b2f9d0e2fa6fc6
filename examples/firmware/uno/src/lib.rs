//! A KS0108 panel on an Arduino Uno, driven a port at a time. The README has the wiring.

#![no_std]
#![feature(asm_experimental_arch)]

mod polled;
mod ports;
mod stopwatch;
mod timed;

pub use polled::Polled;
pub use ports::Ports;
pub use stopwatch::race;
pub use timed::Timed;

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

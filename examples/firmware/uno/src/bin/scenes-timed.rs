//! The nine timed scenes, write-only.

#![no_std]
#![no_main]

use uno::{Ports, Timed};

#[avr_device::entry]
fn main() -> ! {
    let Some(mcu) = avr_device::atmega328p::Peripherals::take() else { uno::halt() };
    let ports = Ports { b: mcu.PORTB, c: mcu.PORTC, d: mcu.PORTD };
    uno::race(Timed::new(ports, mcu.TC2), mcu.CPU)
}

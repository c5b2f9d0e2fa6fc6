//! The nine timed scenes, with busy polling.

#![no_std]
#![no_main]

use uno::{Polled, Ports};

#[avr_device::entry]
fn main() -> ! {
    let Some(mcu) = avr_device::atmega328p::Peripherals::take() else { uno::halt() };
    let ports = Ports { b: mcu.PORTB, c: mcu.PORTC, d: mcu.PORTD };
    uno::race(Polled::new(ports), mcu.CPU)
}

//! The nine timed scenes, write-only.

#![no_std]
#![no_main]

use ks0108_text::interface::Timed;
use uno::{DELAY, Ports, PortsWithTimer};

#[avr_device::entry]
fn main() -> ! {
    let Some(mcu) = avr_device::atmega328p::Peripherals::take() else { uno::halt() };
    let ports = Ports::new(mcu.PORTB, mcu.PORTC, mcu.PORTD);
    let interface = Timed::new(PortsWithTimer::new(ports, mcu.TC2), DELAY);
    uno::race(mcu.CPU, |marks| scenes::play(interface, marks))
}

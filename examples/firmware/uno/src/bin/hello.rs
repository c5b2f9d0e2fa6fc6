//! One line of text, with no buffer.

#![no_std]
#![no_main]

use ks0108_text::interface::Polled;
use uno::{DELAY, Ports};

#[avr_device::entry]
fn main() -> ! {
    let Some(mcu) = avr_device::atmega328p::Peripherals::take() else { uno::halt() };
    let interface = Polled::new(Ports::new(mcu.PORTB, mcu.PORTC, mcu.PORTD), DELAY);
    uno::race(mcu.CPU, |marks| scenes::hello(interface, marks))
}

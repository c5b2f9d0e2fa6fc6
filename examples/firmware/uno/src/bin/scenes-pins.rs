//! The nine timed scenes, on separate pins.

#![no_std]
#![no_main]

use ks0108_text::interface::WriteOnly;
use uno::{Micros, pins};

#[avr_device::entry]
fn main() -> ! {
    let Some(mcu) = avr_device::atmega328p::Peripherals::take() else { uno::halt() };
    // Lent, so that the `Lcd` and the `Display` do not each keep a copy on the stack.
    let interface = &mut WriteOnly::new(pins(mcu.PORTB, mcu.PORTC, mcu.PORTD), Micros);
    uno::race(mcu.CPU, |marks| scenes::play(interface, marks))
}

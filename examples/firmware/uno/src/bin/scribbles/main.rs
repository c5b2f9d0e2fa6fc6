//! Random drawing for the emulator to compare with the host's. On AVR some of the library is
//! assembly, which no test on the host runs.

#![no_std]
#![no_main]

mod app;

use ks0108_text::interface::Polled;
use uno::{DELAY, Ports};

#[avr_device::entry]
fn main() -> ! {
    let Some(mcu) = avr_device::atmega328p::Peripherals::take() else { uno::halt() };
    let interface = Polled::new(Ports::new(mcu.PORTB, mcu.PORTC, mcu.PORTD), DELAY);
    uno::race(mcu.CPU, |marks| app::play(interface, marks))
}

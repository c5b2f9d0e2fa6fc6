//! Plays the 3D printer's tour, and prints its bus traffic through semihosting.

#![no_std]
#![no_main]

use cortex_m_semihosting::{debug, hprintln};
use cortex_m0::Printed;
use ks0108_text::{Display, Panel};

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut display = Display::new(Printed, Panel::STANDARD_128X64);
    display.init().expect("printing cannot fail");
    printer::tour::play(|printer, _| {
        printer.draw(&mut display);
        display.flush().expect("printing cannot fail");
        hprintln!("frame");
    });
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}

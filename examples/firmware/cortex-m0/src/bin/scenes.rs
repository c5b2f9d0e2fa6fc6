//! Plays the nine scenes, and prints their marks and their bus traffic through semihosting.

#![no_std]
#![no_main]

use cortex_m_semihosting::{debug, hprintln};
use cortex_m0::Printed;
use scenes::Observer;

struct Printer;

impl Observer for Printer {
    fn begin(&mut self, scene: u8) {
        hprintln!("begin {}", scene);
    }

    fn frame(&mut self) {
        hprintln!("frame");
    }

    fn end(&mut self) {
        hprintln!("end");
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    scenes::play(Printed, &mut Printer).expect("printing cannot fail");
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}

//! Plays the nine scenes, and prints their marks and their bus traffic through semihosting.

#![no_std]
#![no_main]

use core::convert::Infallible;

use cortex_m_semihosting::{debug, hprintln};
use cortex_m0 as _;
use ks0108_text::interface::{Interface, Register, Select};
use scenes::Observer;

struct Printer;

impl Interface for Printer {
    type Error = Infallible;

    fn write(&mut self, to: Select, register: Register, byte: u8) -> Result<(), Infallible> {
        match register {
            Register::Command => hprintln!("command {} {}", to.levels(), byte),
            Register::Data => hprintln!("data {} {}", to.levels(), byte),
        }
        Ok(())
    }
}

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
    scenes::play(Printer, &mut Printer).expect("printing cannot fail");
    loop {
        debug::exit(debug::EXIT_SUCCESS);
    }
}

//! The emulated board: its port, its pins and its stopwatch. `emulator/board.py` is the other side.

#![no_std]

mod registers;
mod sequencer;
mod wiring;

pub use meter;
use registers::{DIR, FRAME, SCENE};
pub use sequencer::{Buffers, Dma};
pub use wiring::{Exact, Gpio, Pin, pins, systick};

/// Makes the panel's lines outputs.
pub fn start() {
    DIR.write(0x1FFF);
}

/// Stops the emulator.
pub fn finish() -> ! {
    loop {
        SCENE.write(255);
    }
}

/// Tells the emulator when to start and stop its clock, and when to look at the glass.
pub struct Marks;

impl scenes::Observer for Marks {
    fn begin(&mut self, scene: u8) {
        SCENE.write(scene.into());
    }

    fn frame(&mut self) {
        FRAME.write(1);
    }

    fn end(&mut self) {
        SCENE.write(0);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

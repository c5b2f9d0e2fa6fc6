//! The nine scenes, on separate pins with the delay that the manual teaches.

#![no_std]
#![no_main]

use ks0108_text::interface::{CycleDelay, WriteOnly};

#[cortex_m_rt::entry]
fn main() -> ! {
    board::start();
    scenes::play(WriteOnly::new(board::pins(), CycleDelay::<48>), &mut board::Marks).ok();
    board::finish()
}

//! The nine scenes, on separate pins with a slow delay.

#![no_std]
#![no_main]

use ks0108_text::interface::WriteOnly;

#[cortex_m_rt::entry]
fn main() -> ! {
    board::start();
    scenes::play(WriteOnly::new(board::pins(), board::systick()), &mut board::Marks).ok();
    board::finish()
}

//! One line of text, with no buffer.

#![no_std]
#![no_main]

use ks0108_text::interface::Timed;

#[cortex_m_rt::entry]
fn main() -> ! {
    board::start();
    scenes::hello(Timed::new(board::Gpio, board::Exact), &mut board::Marks).ok();
    board::finish()
}

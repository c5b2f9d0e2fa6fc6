//! The nine scenes, as timed words.

#![no_std]
#![no_main]

use board::{Buffers, Dma, Marks};
use ks0108_text::{Display, Panel, interface::Words};

#[cortex_m_rt::entry]
fn main() -> ! {
    board::start();
    let mut display = Display::new(Words::new(Dma), Panel::STANDARD_128X64);
    let mut buffers = Buffers::EMPTY;
    let Ok(()) = scenes::play_with(&mut display, &mut |display| buffers.flush(display), &mut Marks);
    board::finish()
}

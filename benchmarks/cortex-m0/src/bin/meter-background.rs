//! The meter, drawn once on a frame and sent as timed words.

#![no_std]
#![no_main]

use board::{Buffers, Dma, Marks, meter};
use ks0108_text::{Display, Frame, FullScreen, Panel, Surface, interface::Words};
use scenes::Observer;

#[cortex_m_rt::entry]
fn main() -> ! {
    board::start();
    let mut display = Display::new(Words::new(Dma), Panel::STANDARD_128X64);
    let mut frame = Frame::<128, 8>::new();
    let mut buffers = Buffers::EMPTY;
    for n in 0..=50 {
        if n == 1 {
            Marks.begin(11);
        }
        frame.erase(FullScreen);
        meter::draw(&mut frame, core::hint::black_box(n));
        display.show(&frame);
        let Ok(()) = buffers.flush(&mut display);
        Marks.frame();
    }
    board::finish()
}

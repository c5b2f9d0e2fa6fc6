#![no_std]
#![no_main]

use board::{Exact, Gpio, Marks, meter};
use ks0108_text::{Display, Frame, Panel, interface::Timed};
use scenes::Observer;

#[cortex_m_rt::entry]
fn main() -> ! {
    board::start();
    let mut display = Display::new(Timed::new(Gpio, Exact), Panel::STANDARD_128X64);
    for n in 0..=50 {
        if n == 1 {
            Marks.begin(11);
        }
        let n = core::hint::black_box(n);
        let frame = &mut Frame::<128, 8>::new();
        meter::draw(frame, n);
        display.show(frame);
        display.flush().ok();
        Marks.frame();
    }
    board::finish()
}

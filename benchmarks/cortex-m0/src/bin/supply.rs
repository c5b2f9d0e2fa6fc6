#![no_std]
#![no_main]

use board::{Exact, Gpio, Marks};
use core::hint::black_box;
use ks0108_text::{Display, Frame, Panel, interface::Timed};
use scenes::Observer;
use supply::{Supply, tour};

#[cortex_m_rt::entry]
fn main() -> ! {
    board::start();
    let mut display = Display::new(Timed::new(Gpio, Exact), Panel::STANDARD_128X64);
    display.init().ok();
    let Ok(mut supply) = Supply::new(black_box(tour::SETTINGS), black_box(tour::LINK)) else {
        board::finish()
    };
    let mut scene = 21;
    tour::play(&mut supply, |supply, _| {
        Marks.begin(scene);
        let frame = &mut Frame::new();
        supply.draw(frame);
        display.show(frame);
        display.flush().ok();
        Marks.frame();
        Marks.end();
        scene += 1;
    });
    board::finish()
}

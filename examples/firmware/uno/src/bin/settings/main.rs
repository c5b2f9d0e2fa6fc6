//! A home screen and a menu of 30 items on a `Display`, with the thermostat's three buttons.

#![no_std]
#![no_main]

mod app;
#[path = "../thermostat/board.rs"]
#[expect(dead_code, reason = "it has no sensor and no relay")]
mod board;

use app::Boiler;
use board::Board;
use ks0108_text::interface::{Interface, Polled};
use ks0108_text::menu::Key;
use ks0108_text::{Display, Panel};
use uno::{DELAY, Ports};

#[avr_device::entry]
fn main() -> ! {
    let Some(mcu) = avr_device::atmega328p::Peripherals::take() else { uno::halt() };
    let ports = Ports::new(mcu.PORTB, mcu.PORTC, mcu.PORTD);
    let mut board = Board::new(mcu.ADC, mcu.TC1);
    let mut display = new_display(ports);
    display.init().ok();

    let mut boiler = Boiler::new();
    loop {
        boiler.update(&mut display);
        display.flush().ok();
        boiler.press(next_key(&mut board));
    }
}

#[inline(never)] // Its temporaries would stay on the stack for good.
fn new_display(ports: Ports) -> Display<impl Interface> {
    Display::new(Polled::new(ports, DELAY), Panel::STANDARD_128X64)
}

fn next_key(board: &mut Board) -> Key {
    loop {
        board.wait_for_tick();
        if let Some(key) = board.new_key() {
            return key;
        }
    }
}

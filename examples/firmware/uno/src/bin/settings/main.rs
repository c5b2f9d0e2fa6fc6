//! A menu of 30 items beside a `Display`, on the thermostat's three buttons.

#![no_std]
#![no_main]

mod app;
#[path = "../thermostat/board.rs"]
#[expect(dead_code, reason = "it has no sensor and no relay")]
mod board;

use app::Boiler;
use board::Board;
use ks0108_text::interface::Polled;
use ks0108_text::{Display, Panel};
use uno::{DELAY, Ports};

#[avr_device::entry]
fn main() -> ! {
    let Some(mcu) = avr_device::atmega328p::Peripherals::take() else { uno::halt() };
    let ports = Ports::new(mcu.PORTB, mcu.PORTC, mcu.PORTD);
    let mut board = Board::new(mcu.ADC, mcu.TC1);
    let mut display = Display::new(Polled::new(ports, DELAY), Panel::STANDARD_128X64);
    display.init().ok();

    let mut boiler = Boiler::new();
    loop {
        boiler.update(&mut display);
        display.flush().ok();
        let key = loop {
            board.wait_for_tick();
            if let Some(key) = board.new_key() {
                break key;
            }
        };
        boiler.press(key);
    }
}

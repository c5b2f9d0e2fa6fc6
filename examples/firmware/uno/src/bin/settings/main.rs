//! A home screen and a menu of 30 items, with the thermostat's three buttons.

#![no_std]
#![no_main]

mod app;
#[path = "../thermostat/board.rs"]
#[expect(dead_code, reason = "it has no sensor and no relay")]
mod board;

use app::Boiler;
use board::Board;
use ks0108_text::interface::Polled;
use ks0108_text::menu::Key;
use ks0108_text::{Lcd, Panel};
use uno::{DELAY, Ports};

#[avr_device::entry]
fn main() -> ! {
    let Some(mcu) = avr_device::atmega328p::Peripherals::take() else { uno::halt() };
    let ports = Ports::new(mcu.PORTB, mcu.PORTC, mcu.PORTD);
    let mut board = Board::new(mcu.ADC, mcu.TC1);
    // A `Display` would leave too little stack for a menu.
    let mut lcd = Lcd::new(Polled::new(ports, DELAY), Panel::STANDARD_128X64);
    lcd.init().ok();

    let mut boiler = Boiler::new();
    loop {
        lcd.stream(|screen| boiler.update(screen)).ok();
        boiler.press(next_key(&mut board));
    }
}

fn next_key(board: &mut Board) -> Key {
    loop {
        board.wait_for_tick();
        if let Some(key) = board.new_key() {
            return key;
        }
    }
}

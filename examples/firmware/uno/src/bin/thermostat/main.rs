//! A room thermostat: a logo, a gauge and a menu, with three buttons, a TMP36 and a relay.

#![no_std]
#![no_main]

mod app;
mod board;

use app::Thermostat;
use board::Board;
use ks0108_text::interface::Polled;
use ks0108_text::{Lcd, Panel};
use uno::{DELAY, Ports};

const LOGO_TICKS: u8 = 50;
const TICKS_PER_READING: u8 = 10;

#[avr_device::entry]
fn main() -> ! {
    let Some(mcu) = avr_device::atmega328p::Peripherals::take() else { uno::halt() };
    let ports = Ports::new(mcu.PORTB, mcu.PORTC, mcu.PORTD);
    let mut board = Board::new(mcu.ADC, mcu.TC1);
    // A `Display` would take more than half of the RAM.
    let mut lcd = Lcd::new(Polled::new(ports, DELAY), Panel::STANDARD_128X64);

    // The room is kept warm with or without a panel. Each redraw puts the whole picture right.
    lcd.init().ok();
    lcd.stream(|screen| app::draw_logo(screen)).ok();
    for _ in 0..LOGO_TICKS {
        board.wait_for_tick();
    }

    let mut thermostat = Thermostat::new();
    loop {
        thermostat.measure(board.read_sensor());
        board.set_heater(thermostat.is_heating());
        lcd.stream(|screen| thermostat.draw(screen)).ok();

        for _ in 0..TICKS_PER_READING {
            board.wait_for_tick();
            if let Some(key) = board.new_key() {
                thermostat.press(key);
                break;
            }
        }
    }
}

//! A home screen on a `Display` and a menu of 30 items, with the thermostat's three buttons.
//!
//! Drawing a menu takes more stack than a `Display` leaves, so the two take turns with the RAM.

#![no_std]
#![no_main]

mod app;
#[path = "../thermostat/board.rs"]
#[expect(dead_code, reason = "it has no sensor and no relay")]
mod board;

use app::{Editor, Settings};
use board::Board;
use ks0108_text::interface::{Interface, Polled};
use ks0108_text::menu::Key;
use ks0108_text::{Display, Lcd, Panel};
use uno::{DELAY, Ports};

#[avr_device::entry]
fn main() -> ! {
    let Some(mcu) = avr_device::atmega328p::Peripherals::take() else { uno::halt() };
    let ports = Ports::new(mcu.PORTB, mcu.PORTC, mcu.PORTD);
    let mut board = Board::new(mcu.ADC, mcu.TC1);
    let mut lcd = Lcd::new(Polled::new(ports, DELAY), Panel::STANDARD_128X64);
    lcd.init().ok();

    let mut settings = Settings::default();
    loop {
        lcd = home(lcd, &mut board, &settings);
        menu(&mut lcd, &mut board, &mut settings);
    }
}

// Neither screen is inlined, so each gives its stack back.
#[inline(never)]
fn home<I: Interface>(lcd: Lcd<I>, board: &mut Board, settings: &Settings) -> Lcd<I> {
    let mut display = Display::from_lcd(lcd);
    app::draw_home(&mut display, settings);
    display.flush().ok();
    next_key(board);
    display.release()
}

#[inline(never)]
fn menu(lcd: &mut Lcd<impl Interface>, board: &mut Board, settings: &mut Settings) {
    let mut editor = Editor::new();
    loop {
        lcd.stream(|screen| editor.update(screen, settings)).ok();
        if editor.press(next_key(board), settings).is_break() {
            return;
        }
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

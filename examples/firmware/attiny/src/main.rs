//! A counter on a 64x64 panel, whose mirror fits the ATtiny1634's 1 KiB of RAM.

#![no_std]
#![no_main]

use ks0108_text::gauge::Bar;
use ks0108_text::interface::{Control, CycleDelay, Port, Timed};
use ks0108_text::{
    Display, Error, Font, Label, Mode, Number, Panel, Point, Rectangle, Size, include_font,
};

static FONT: Font = include_font!("../scenes/5x8.bdf");

const DDRA: *mut u8 = 0x30 as _;
const PORTA: *mut u8 = 0x31 as _;
const DDRB: *mut u8 = 0x2C as _;
const PORTB: *mut u8 = 0x2D as _;

fn put(register: *mut u8, value: u8) {
    // SAFETY: every value is valid in a port's registers.
    unsafe { register.write_volatile(value) }
}

/// D0 to D7 on port A; CS1, RS and E on PB0 to PB2.
struct Ports;

impl Port for Ports {
    fn put_data(&mut self, byte: u8) {
        put(PORTA, byte);
    }

    fn put_control(&mut self, lines: Control) {
        put(PORTB, lines.selects() | lines.rs() << 1 | lines.e() << 2);
    }
}

fn count() -> Result<(), Error<core::convert::Infallible>> {
    let display = &mut Display::new(Timed::new(Ports, CycleDelay::<8>), Panel::SINGLE_64X64);
    let mut bar = Bar::new(Rectangle::new(Point::new(0, 30), Size::new(64, 10)), 0..=999);
    bar.draw(display);
    for value in 0..1_000 {
        Label::new(Number::new(value), &FONT).mode(Mode::Opaque).draw(display, Point::new(0, 19));
        bar.update(display, value);
        display.flush()?;
    }
    Ok(())
}

/// avr-libc's start-up code calls this, and stops when it returns.
#[unsafe(no_mangle)]
extern "C" fn main() {
    put(DDRA, 0xFF);
    put(DDRB, 0x07);
    count().ok();
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

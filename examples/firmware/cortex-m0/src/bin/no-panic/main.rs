//! Calls the whole API with values that the compiler cannot see, so every panic that it cannot rule
//! out stays in the program. The program is only linked and inspected, never run.

#![no_std]
#![no_main]

mod background;
mod bus;
mod canvas;
mod hardware;
mod panel;
mod text;
mod widgets;

use core::hint::black_box;

use cortex_m0 as _;
use hardware::Any;
use ks0108_text::interface::{
    Hc595, Interface, Mcp23017, Pins, Polled, ReadWrite, Timed, WriteOnly,
};
use ks0108_text::{Display, Lcd, Rectangle, Turned};

/// Any value of its type, as far as the compiler can tell.
fn any<T>() -> T {
    // SAFETY: this never runs.
    unsafe { black_box(core::ptr::dangling::<T>()).read_volatile() }
}

/// Keeps the code that works `value` out.
fn keep<T>(value: T) {
    black_box(value);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let pins = any::<Pins<Any>>;
    loop {
        bus::values();
        background::words();
        bus::display(&mut Display::<_, 1>::new(Hc595::new(Any, Any).timing(any()), any()));
        bus::display(&mut Display::<_, 3>::new(Mcp23017::new(Any, any()).timing(any()), any()));
        bus::display(&mut Display::<_, 4>::new(WriteOnly::new(pins(), Any).timing(any()), any()));
        bus::display(&mut Display::<_, 2>::new(Timed::new(Any, Any), any()));
        bus::lcd(&mut Lcd::new(Polled::new(Any, Any), any()));
        canvas::frames(&mut Lcd::new(Timed::new(Any, Any), any()), any());
        text::stream(&mut Lcd::new(Hc595::new(Any, Any), any()));
        everything(ReadWrite::new(pins(), Any, Any, any()).timing(any()));
    }
}

fn everything(interface: impl Interface) {
    let mut lcd = Lcd::<_, 2>::new(interface, any());
    bus::lcd(&mut lcd);
    keep(lcd.stream(|stream| {
        bus::surface(stream);
        text::draw(stream);
        widgets::draw(stream);
    }));

    let display = &mut Display::from_lcd(lcd);
    bus::display(display);
    bus::surface(&mut Turned::new(display, any::<Rectangle>(), any()));
    text::draw(display);
    text::scroll(display);
    widgets::draw(display);
    panel::draw(display);
    panel::pop_up(display);
}

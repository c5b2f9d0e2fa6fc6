//! The meter: an instrument's screen in two proportional fonts, drawn whole from its values.
//!
//! Its fonts are subsets of X11's Helvetica, under the licence in `fonts/LICENSE.txt`.

#![no_std]

use ks0108_text::gauge::Bar;
use ks0108_text::{
    Align, Font, Label, Mode, Number, Point, Rectangle, Size, Surface, include_font,
};

static SMALL: Font = include_font!("fonts/helvR08.bdf", chars = [' '..='~', "°"]);
static BIG: Font = include_font!("fonts/helvB14.bdf", chars = "0123456789 .-VAW");

const fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

/// Draws the screen for reading `n`, from 0 to 60.
pub fn draw(screen: &mut impl Surface, n: i32) {
    let degrees = Number::new(40 + n / 8).unit(" °C");
    let volts = Number::new(12000 + 37 * n).decimals(3).unit(" V");
    let amps = Number::new(1500 - 11 * n).decimals(3).unit(" A");
    Label::new("Channel 1", &SMALL).draw(screen, Point::new(0, -1));
    Label::new(degrees, &SMALL).align(Align::Right).draw(screen, Point::new(128, -1));
    screen.fill(area(0, 11, 128, 1));
    Label::new(volts, &BIG).align(Align::Right).draw(screen, Point::new(88, 13));
    Label::new(amps, &BIG).align(Align::Right).draw(screen, Point::new(88, 31));
    Label::new("Limit", &SMALL).draw(screen, Point::new(94, 13));
    Label::new("2.00 A", &SMALL).draw(screen, Point::new(94, 24));
    Bar::new(area(94, 39, 34, 8), 0..=30).value(n / 2).draw(screen);
    screen.fill(area(0, 52, 128, 12));
    for (x, key) in (2..).step_by(32).zip(["Off", "Mode", "Lock", "Save"]) {
        Label::new(key, &SMALL).mode(Mode::Erase).draw(screen, Point::new(x, 51));
    }
}

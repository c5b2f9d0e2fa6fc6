//! The size probe: a logo, one TrueType font, wrapped text and a flush, on separate GPIO pins.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m0::{Delay, Output};
use ks0108_text::interface::{Pins, WriteOnly};
use ks0108_text::{
    Bitmap, Display, Font, Mode, Panel, Paragraph, Point, Rectangle, Size, Surface, include_bitmap,
    include_font,
};

static LOGO: Bitmap = include_bitmap!("../../assets/logo.png");
static BODY: Font = include_font!("../../../fonts/DejaVuSans.ttf", size = 10);

#[cortex_m_rt::entry]
fn main() -> ! {
    let pins = Pins {
        data: [0, 1, 2, 3, 4, 5, 6, 7].map(Output::new),
        rs: Output::new(8),
        e: Output::new(9),
        cs: [Output::new(10), Output::new(11)],
        reset: None,
    };
    let mut display = Display::new(WriteOnly::new(pins, Delay), Panel::STANDARD_128X64);
    display.bitmap(&LOGO, Point::new(8, 0), Mode::Opaque);

    // The compiler must not specialise the layout for this text.
    let text = black_box("The boiler is at 71 degrees, and still heating.");
    let area = Rectangle::new(Point::new(0, 40), Size::new(128, 24));
    Paragraph::new(text, &BODY).draw(&mut display, area);
    loop {
        display.flush().ok();
    }
}

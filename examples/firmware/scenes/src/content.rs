//! What the scenes show.

use ks0108_text::gauge::Bar;
use ks0108_text::{
    Bitmap, Font, Label, Mode, Number, Point, Rectangle, Size, Surface, include_bitmap,
    include_font,
};

pub static FONT: Font = include_font!("5x8.bdf");
pub static SPLASH: Bitmap = include_bitmap!("noise.png");

pub const COUNTER: Rectangle = Rectangle::new(Point::new(108, 0), Size::new(20, 8));

pub fn draw_count(surface: &mut impl Surface, value: i16) {
    Label::new(Number::new(value.into()), &FONT).mode(Mode::Opaque).draw(surface, COUNTER.top_left);
}

#[inline]
pub fn empty_bar() -> Bar {
    Bar::new(Rectangle::new(Point::new(12, 26), Size::new(104, 12)), 0..=100)
}

pub fn draw_page(surface: &mut impl Surface) {
    for n in 0..8 {
        Label::new(line(n, &mut [0; LINE]), &FONT).draw(surface, row(n).top_left);
    }
}

#[inline(always)]
pub fn row(n: u8) -> Rectangle {
    Rectangle::new(Point::new(0, (8 * n).into()), Size::new(128, 8))
}

pub const LINE: usize = 21;

/// Writes line `n` at the start of `buffer`, and returns all of that. The k-th character of line
/// n has the code 33 + (n + 3k) mod 94.
#[inline]
pub fn line(n: u8, buffer: &mut [u8]) -> &str {
    if let Some(line) = buffer.first_chunk_mut() {
        spell(n, line);
    }
    // SAFETY: the callers' buffers start as ASCII, and stay so. The checked form would add its
    // validator to the flash.
    unsafe { core::str::from_utf8_unchecked(buffer) }
}

#[inline(never)]
fn spell(mut n: u8, line: &mut [u8; LINE]) {
    for byte in line {
        *byte = b'!' + n;
        n = if n < 91 { n + 3 } else { n - 91 };
    }
}

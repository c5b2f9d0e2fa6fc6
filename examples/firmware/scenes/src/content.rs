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
        Label::new(lines(n, &mut [0; LINE]), &FONT).draw(surface, row(n).top_left);
    }
}

#[inline(always)]
pub fn row(n: u8) -> Rectangle {
    Rectangle::new(Point::new(0, (8 * n).into()), Size::new(128, 8))
}

pub const LINE: usize = 21;

/// Fills `buffer` with line `n` and those after it. The k-th character of line n has the code
/// 33 + (n + 3k) mod 94.
pub fn lines(n: u8, buffer: &mut [u8]) -> &str {
    let (mut first, mut offset) = (n, 0);
    for byte in &mut *buffer {
        *byte = b'!' + if first + offset < 94 { first + offset } else { first + offset - 94 };
        offset += 3;
        if offset == 3 * LINE as u8 {
            (first, offset) = (first + 1, 0);
        }
    }
    // SAFETY: every byte is printable ASCII. The checked form would add its validator to the flash.
    unsafe { core::str::from_utf8_unchecked(buffer) }
}

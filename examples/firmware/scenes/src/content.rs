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
        Label::new(Ascii::<LINE>::new().line(n), &FONT).draw(surface, row(n).top_left);
    }
}

#[inline(always)]
pub fn row(n: u8) -> Rectangle {
    Rectangle::new(Point::new(0, (8 * n).into()), Size::new(128, 8))
}

pub const LINE: usize = 21;

/// Room for `N` characters. Only `spell` writes to it, so it is always ASCII.
pub struct Ascii<const N: usize>([u8; N]);

impl<const N: usize> Ascii<N> {
    /// Line feeds, until lines are written over them.
    #[inline]
    pub fn new() -> Self {
        Self([b'\n'; N])
    }

    /// Writes line `n` at the start, and returns all the text.
    #[inline]
    pub fn line(&mut self, n: u8) -> &str {
        self.write(0, n);
        // SAFETY: the bytes are ASCII. The checked form would add its validator to the flash.
        unsafe { core::str::from_utf8_unchecked(&self.0) }
    }

    /// Writes line `n` from `start` on, if it fits.
    #[inline]
    pub fn write(&mut self, start: usize, n: u8) {
        if let Some(line) = self.0.get_mut(start..).and_then(<[u8]>::first_chunk_mut) {
            spell(n, line);
        }
    }
}

/// The k-th character of line `n`, which is below 94, has the code 33 + (n + 3k) mod 94.
#[inline(never)]
fn spell(mut n: u8, line: &mut [u8; LINE]) {
    for byte in line {
        *byte = n.wrapping_add(b'!') & 0x7F;
        n = if n < 91 { n + 3 } else { n - 91 };
    }
}

#[test]
fn any_line_is_ascii() {
    assert!((0..=u8::MAX).all(|n| Ascii::<{ LINE + 1 }>::new().line(n).is_ascii()));
}

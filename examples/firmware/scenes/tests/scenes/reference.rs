//! What each frame should show, worked out pixel by pixel from the font and image files.

use std::collections::HashMap;
use std::io::Cursor;

use ks0108_sim::Screen;

/// Each character's eight rows, with the leftmost pixel in the top bit.
struct Glyphs(HashMap<usize, Vec<u8>>);

impl Glyphs {
    fn read() -> Self {
        let glyphs = include_str!("../../../../../fonts/5x8.bdf").split("\nENCODING ").skip(1);
        let parse = |glyph: &str| {
            let code = glyph.lines().next().unwrap().parse().unwrap();
            let rows = glyph.lines().skip_while(|line| *line != "BITMAP").skip(1).take(8);
            (code, rows.map(|row| u8::from_str_radix(row, 16).unwrap()).collect())
        };
        Self(glyphs.map(parse).collect())
    }

    /// A pixel of a row of characters.
    fn ink(&self, code: usize, x: usize, y: usize) -> bool {
        self.0[&code][y % 8] << (x % 5) & 0x80 != 0
    }

    /// A pixel of an endless page that has `line(n)` at y = 8n.
    fn page(&self, x: usize, y: usize) -> bool {
        x < 105 && self.ink(33 + (y / 8 + 3 * (x / 5)) % 94, x, y)
    }
}

/// The frames of each scene.
pub fn frames() -> [Vec<Screen>; 9] {
    let font = Glyphs::read();
    let noise = noise();
    [
        film(1, |_, x, y| noise[y * 16 + x / 8] << (x % 8) & 0x80 == 0),
        film(1, |_, _, _| false),
        film(1, |_, x, y| font.page(x, y)),
        film(100, |frame, x, y| match x.checked_sub(108) {
            Some(x) if y < 8 => font.ink((999 + frame).to_string().as_bytes()[x / 5].into(), x, y),
            _ => font.page(x, y),
        }),
        film(16, |frame, x, y| font.page(x, y + 8 * frame)),
        film(64, |frame, x, y| font.page(x, y + 128 + frame)),
        film(100, |frame, x, y| {
            let inside = |left, top, width, height| {
                (left..left + width).contains(&x) && (top..top + height).contains(&y)
            };
            inside(12, 26, 104, 12) && !inside(13, 27, 102, 10) || inside(14, 28, frame, 8)
        }),
        film(64, |frame, x, y| {
            y >= 56 && font.page((x + frame) % 105, (x + frame) / 105 * 8 + y - 56)
        }),
        film(7, |frame, x, y| font.page(x, y) != (y / 8 == frame)),
    ]
}

/// Frames are numbered from 1.
fn film(frames: usize, is_set: impl Fn(usize, usize, usize) -> bool) -> Vec<Screen> {
    (1..=frames).map(|frame| Screen::from_fn(128, 64, |x, y| is_set(frame, x, y))).collect()
}

/// Rows of bits, set for white.
fn noise() -> [u8; 1024] {
    let mut rows = [0; 1024];
    let file = Cursor::new(include_bytes!("../../noise.png"));
    png::Decoder::new(file).read_info().unwrap().next_frame(&mut rows).unwrap();
    rows
}

//! Lines and curves, which come a few pixels at a time.

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Band, Canvas};

const WIDTH: i16 = 32;

/// Gathers neighbouring pixels into one band, as a band costs far more than a byte of it.
/// The last one is drawn when the brush is dropped.
pub(super) struct Brush<'a> {
    canvas: &'a mut dyn Canvas,
    mode: Mode,
    /// What the canvas shows.
    pub visible: Area,
    /// The first row of the page in hand.
    y: i16,
    /// The columns that have ink. They lie between two multiples of `WIDTH`.
    left: i16,
    right: i16,
    ink: [u8; WIDTH as usize],
}

impl<'a> Brush<'a> {
    pub fn new(canvas: &'a mut dyn Canvas, mode: Mode) -> Self {
        Self { visible: canvas.visible(), canvas, mode, y: 0, left: 0, right: 0, ink: [0; _] }
    }

    /// Draws column `x` from row `top` to just above `bottom`, in those rows of each page that are
    /// set in `pattern`.
    pub fn column(&mut self, x: i16, top: i16, bottom: i16, pattern: u8) {
        let (top, bottom) = (top.max(self.visible.top), bottom.min(self.visible.bottom));
        if x < self.visible.left || x >= self.visible.right || top >= bottom {
            return;
        }
        let mut y = top & !7;
        while y < bottom {
            if self.left == self.right || y != self.y || (x ^ self.left) & -WIDTH != 0 {
                self.flush();
                (self.y, self.left, self.right) = (y, x, x);
            }
            (self.left, self.right) = (self.left.min(x), self.right.max(x + 1));
            self.ink[index(x)] |= Area { top, bottom, ..self.visible }.rows_from(y) & pattern;
            y += 8;
        }
    }

    pub fn dot(&mut self, x: i16, y: i16) {
        self.column(x, y, y + 1, 0xFF);
    }

    /// The canvas, with all that the brush holds drawn on it.
    pub fn canvas(&mut self) -> &mut dyn Canvas {
        self.flush();
        self.canvas
    }

    fn flush(&mut self) {
        let columns = index(self.left)..index(self.left) + (self.right - self.left) as usize;
        if let Some(ink @ [_, ..]) = self.ink.get_mut(columns) {
            self.canvas.blend(&Band::new(self.left, self.y, ink, self.mode));
            ink.fill(0);
        }
        self.right = self.left;
    }
}

impl Drop for Brush<'_> {
    fn drop(&mut self) {
        self.flush();
    }
}

fn index(x: i16) -> usize {
    (x & (WIDTH - 1)) as usize
}

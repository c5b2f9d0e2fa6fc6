//! What the peers draw on: the 1 KiB frame buffer of a typical driver, with no record of changes.

use std::convert::Infallible;

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::Rectangle;
use ks0108_sim::Screen;

/// Eight pages of 128 columns.
pub struct Frame([[u8; 128]; 8]);

impl Frame {
    pub const BLANK: Self = Self([[0; 128]; 8]);

    pub fn screen(&self) -> Screen {
        Screen::from_fn(128, 64, |x, y| self.0[y / 8][x] >> (y % 8) & 1 == 1)
    }
}

fn paint(byte: &mut u8, rows: u8, color: BinaryColor) {
    *byte = if color.is_on() { *byte | rows } else { *byte & !rows };
}

impl OriginDimensions for Frame {
    fn size(&self) -> Size {
        Size::new(128, 64)
    }
}

impl DrawTarget for Frame {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Infallible>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        for Pixel(point, color) in pixels {
            if let (x @ ..128, y @ ..64) = (point.x as usize, point.y as usize) {
                paint(&mut self.0[y / 8][x], 1 << (y % 8), color);
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        let [columns, rows] = [(area.columns(), 128), (area.rows(), 64)].map(|(span, limit)| {
            span.start.clamp(0, limit) as usize..span.end.clamp(0, limit) as usize
        });
        for y in rows {
            for byte in &mut self.0[y / 8][columns.clone()] {
                paint(byte, 1 << (y % 8), color);
            }
        }
        Ok(())
    }

    fn clear(&mut self, color: BinaryColor) -> Result<(), Infallible> {
        self.0 = [[if color.is_on() { 0xFF } else { 0 }; 128]; 8];
        Ok(())
    }
}

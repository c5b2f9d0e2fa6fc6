//! Composes a picture a few bytes at a time.

use super::{Area, Band, Canvas, Memory, Mode};
use crate::Flash;
use crate::cpu::{TILE_BYTES, bit};

/// A picture that can be rendered a tile at a time. A closure that takes a `&mut Tile` is one.
pub trait Source {
    /// Puts the picture's ink on a blank tile. Tiles come from left to right, and then down.
    fn render(&mut self, tile: &mut Tile);
}

impl<F: FnMut(&mut Tile)> Source for F {
    fn render(&mut self, tile: &mut Tile) {
        self(tile);
    }
}

/// Draws the visible part of `source` that lies in `area`, in pages that are counted from row `top`.
///
/// Each pixel reaches the canvas once and in its final state, however the parts of the picture
/// overlap. So nothing flickers, a [`Stream`](crate::Stream) loses nothing, and a
/// [`Display`](crate::Display) sees that nothing has changed.
pub fn paint(canvas: &mut dyn Canvas, area: Area, top: i16, mode: Mode, source: &mut dyn Source) {
    let area = area.intersection(canvas.visible()).intersection(Area::EVERYWHERE);
    // Without a buffer, each change of page takes commands.
    let most_rows = if canvas.memory() == Memory::None { 8 } else { Tile::MOST_ROWS };
    let (mut left, mut y) = (area.left, area.top - (area.top.wrapping_sub(top) & 7));
    while y < area.bottom && !area.is_empty() {
        let (rows, stride) = match (area.bottom - y).min(most_rows) {
            ..=8 => (8, TILE_BYTES),
            9..=16 => (16, TILE_BYTES / 2),
            _ => (24, TILE_BYTES / 3),
        };
        let right = area.right.min(left + i16::from(stride));
        let covered = Area { left, top: y, right, bottom: y + rows };
        let tile =
            &mut Tile { area: covered, stride, ends_row: right == area.right, bytes: [0; _] };
        source.render(tile);
        tile.draw(canvas, area, mode);
        (left, y) = if tile.ends_row { (area.left, y + rows) } else { (tile.area.right, y) };
    }
}

/// A small part of a picture, as [`paint`] lends it to a [`Source`]. It takes the picture's
/// coordinates, and is a [`Canvas`] itself.
#[derive(Debug)]
#[repr(C)] // The bytes come last, so that the rest is within reach of short offsets.
pub struct Tile {
    /// Whole pages, counted from its top.
    area: Area,
    /// The bytes from one page to the next.
    stride: u8,
    ends_row: bool,
    bytes: [u8; TILE_BYTES as usize],
}

impl Tile {
    /// The height of the tallest tile.
    pub const MOST_ROWS: i16 = 24;

    /// The pixels that it holds.
    #[inline]
    pub const fn area(&self) -> Area {
        self.area
    }

    /// Its pages, each with its first row and a byte for each of its columns.
    pub fn pages(&mut self) -> impl Iterator<Item = (i16, &mut [u8])> {
        let (area, stride, mut rest) = (self.area, usize::from(self.stride), &mut self.bytes[..]);
        (0..area.height() >> 3).map_while(move |page| {
            let columns = rest.split_off_mut(..stride)?.get_mut(..area.width() as usize)?;
            Some((area.top + 8 * page, columns))
        })
    }

    /// Adds a byte of `ink` to each column from `x` on, with bit 0 in row `y`.
    pub fn add(&mut self, x: i16, y: i16, ink: Flash) {
        let (column, down) = (x.wrapping_sub(self.area.left), y.wrapping_sub(self.area.top));
        let (hidden, column) = if column < 0 { (column.unsigned_abs(), 0) } else { (0, column) };
        let ink = ink.skip(hidden.into()).take((self.area.width() - column).max(0) as usize);
        // The product has the ink for the page that `y` is in, and for the one below.
        let factor = u16::from(bit(down as u8));
        for below in 0..=i16::from(factor > 1) {
            let page = (down >> 3) + below;
            if (0..self.area.height() >> 3).contains(&page) {
                let start = page as usize * usize::from(self.stride) + column as usize;
                let bytes = self.bytes.get_mut(start..).unwrap_or_default();
                for (byte, ink) in bytes.iter_mut().zip(ink.iter()) {
                    let [low, high] = (u16::from(ink) * factor).to_le_bytes();
                    *byte |= if below == 0 { low } else { high };
                }
            }
        }
    }

    /// Adds `ink` to column `x`, with bit 0 in the tile's top row.
    #[inline]
    pub fn add_column(&mut self, x: i16, mut ink: u32) {
        if (self.area.left..self.area.right).contains(&x) {
            let mut index = (x - self.area.left) as usize;
            while ink != 0
                && let Some(byte) = self.bytes.get_mut(index)
            {
                *byte |= ink as u8;
                (ink, index) = (ink >> 8, index + usize::from(self.stride));
            }
        }
    }

    /// Leaves the columns from `x` on to the next tile, unless that would leave this one empty.
    #[inline]
    pub fn split_at(&mut self, x: i16) {
        if self.area.left < x && x < self.area.right {
            (self.area.right, self.ends_row) = (x, false);
        }
    }

    /// Says that the picture ends before column `x`, so that no background is drawn from there on.
    #[inline]
    pub fn end_at(&mut self, x: i16) {
        if x <= self.area.right {
            (self.area.right, self.ends_row) = (x.max(self.area.left), true);
        }
    }

    fn draw(&self, canvas: &mut dyn Canvas, clip: Area, mode: Mode) {
        let (mut y, mut ink) = (self.area.top, &self.bytes[..]);
        while y < self.area.bottom {
            let area = Area { top: y.max(clip.top), bottom: clip.bottom.min(y + 8), ..self.area };
            canvas.blend(&Band { area, y, mode, ink: Some(ink) });
            (y, ink) = (y + 8, ink.get(self.stride.into()..).unwrap_or_default());
        }
    }
}

impl Canvas for Tile {
    fn visible(&self) -> Area {
        self.area
    }

    fn blend(&mut self, band: &Band<'_>) {
        let stored = Area { right: self.area.left + i16::from(self.stride), ..self.area };
        band.clipped(self.area).apply(&mut self.bytes, stored);
    }
}

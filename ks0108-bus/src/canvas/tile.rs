//! Composes a picture a few bytes at a time.

use super::{Area, Band, Buffer, Canvas, LIMIT, Memory, Mode};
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

/// Draws the visible part of `source` that lies in `area`.
///
/// Each pixel reaches the canvas once and in its final state, however the parts of the picture
/// overlap. So nothing flickers, a [`Stream`](crate::Stream) loses nothing, and a
/// [`Display`](crate::Display) sees that nothing has changed.
///
/// `top` is the picture's first row. Only a stream needs it: there, a picture whose top is not a
/// multiple of 8 is skipped, and reported as [`NeedsBuffer`](crate::Error::NeedsBuffer).
pub fn paint(
    canvas: &mut dyn Canvas,
    mut area: Area,
    top: i16,
    mode: Mode,
    source: &mut dyn Source,
) {
    area.clip(&canvas.visible());
    // Without a buffer, each change of page takes commands.
    let is_streamed = canvas.memory() == Memory::None;
    let (top, most_rows) = if is_streamed { (top, 8) } else { (0, Tile::MOST_ROWS as u8) };
    let y = area.top.wrapping_sub(area.top.wrapping_sub(top) & 7);
    let tile = &mut Tile::above(y);
    while tile.move_on(&area, most_rows) {
        source.render(tile);
        tile.draw(canvas, &area, mode);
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
    _align_to_words: [usize; 0],
    bytes: [u8; TILE_BYTES as usize],
}

impl Tile {
    /// The height of the tallest tile.
    pub const MOST_ROWS: i16 = 24;

    /// An empty tile, from which `move_on` goes to the first real one, whose top is row `y`.
    #[inline]
    const fn above(y: i16) -> Self {
        let area = Area { left: 0, top: 0, right: 0, bottom: y };
        Self { area, stride: 0, ends_row: true, _align_to_words: [], bytes: [0; _] }
    }

    /// Becomes the next tile of `whole`, if there is one.
    #[inline(never)] // Its locals would lie on the stack under the source's.
    fn move_on(&mut self, whole: &Area, most_rows: u8) -> bool {
        let (area, is_used) = (&mut self.area, self.stride != 0);
        if self.ends_row {
            let top = area.bottom;
            if top >= whole.bottom.min(LIMIT) || whole.is_empty() {
                return false;
            }
            let rows;
            (rows, self.stride) =
                match (whole.bottom.wrapping_sub(top) as u16).min(most_rows.into()) {
                    ..=8 => (8, TILE_BYTES),
                    9..=16 => (16, TILE_BYTES / 2),
                    _ => (24, TILE_BYTES / 3),
                };
            (area.right, area.top, area.bottom) = (whole.left, top, top + rows);
        }
        let remaining = whole.right.wrapping_sub(area.right) as u16;
        self.ends_row = remaining <= self.stride.into();
        area.left = area.right;
        area.right += remaining.min(self.stride.into()) as i16;
        if is_used {
            self.bytes = [0; _];
        }
        true
    }

    #[inline(never)] // Its locals would lie on the stack under the source's.
    fn draw(&self, canvas: &mut dyn Canvas, whole: &Area, mode: Mode) {
        let (mut y, mut ink) = (self.area.top, &self.bytes[..]);
        while y < self.area.bottom {
            let area = Area { top: y.max(whole.top), bottom: whole.bottom.min(y + 8), ..self.area };
            canvas.blend(&Band { area, y, mode, ink: Some(ink) });
            (y, ink) = (y + 8, ink.get(self.stride.into()..).unwrap_or_default());
        }
    }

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
        let ink = ink.take(self.area.right.wrapping_sub(x).max(0) as usize);
        let (ink, mut start) = match x.wrapping_sub(self.area.left) {
            column @ ..0 => (ink.skip(column.unsigned_abs().into()), 0),
            column => (ink, column as usize),
        };
        let mut top = self.area.top;
        while top < self.area.bottom {
            if let down @ -7..8 = y.wrapping_sub(top) {
                let bytes = self.bytes.get_mut(start..).unwrap_or_default();
                add_shifted(bytes, ink, down as i8);
            }
            (top, start) = (top + 8, start.wrapping_add(self.stride.into()));
        }
    }

    /// Adds `ink` to column `x`, with bit 0 in the tile's top row.
    #[inline]
    pub fn add_column(&mut self, x: i16, ink: u32) {
        if (self.area.left..self.area.right).contains(&x) {
            let (mut index, mut ink) = ((x - self.area.left) as usize, ink);
            while let Some(byte) = self.bytes.get_mut(index)
                && ink != 0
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
}

impl Canvas for Tile {
    fn visible(&self) -> Area {
        self.area
    }

    fn blend(&mut self, band: &Band<'_>) {
        Buffer::new(&mut self.bytes, self.stride.into(), &self.area).blend(band);
    }
}

/// Adds ink that is moved down by less than a page, or up.
#[inline(never)] // Its loop needs every register of a small CPU.
fn add_shifted(bytes: &mut [u8], ink: Flash, down: i8) {
    // A product has the ink moved down in its low half, and moved up in its high half.
    let factor = u16::from(bit(down as u8));
    for (byte, ink) in bytes.iter_mut().zip(ink.iter()) {
        let [low, high] = (u16::from(ink) * factor).to_le_bytes();
        *byte |= if down < 0 { high } else { low };
    }
}

use core::num::NonZero;

use ks0108_bus::raster::{Area, Source};

/// Solid, dashed and dotted: which of each eight pixels along a trace are drawn.
pub(super) const STROKES: [u8; 3] = [0xFF, 0b0001_1111, 0b0101_0101];

/// One line of a chart.
pub(super) struct Trace<'a> {
    pub plot: Area,
    pub filled: bool,
    pub stroke: u8,
    /// The columns from one sample to the next.
    pub pitch: NonZero<u16>,
    /// The height of the sample of an age, if there is one. The newest has age 0.
    pub height: &'a mut dyn FnMut(u16) -> Option<u8>,
}

impl Trace<'_> {
    /// The row of the line, `back` columns from the right edge.
    fn row(&mut self, back: u16) -> Option<i16> {
        let (age, rest) =
            if self.pitch.get() == 1 { (back, 0) } else { (back / self.pitch, back % self.pitch) };
        let mut height = u32::from((self.height)(age)?);
        if rest > 0 {
            let (rest, pitch) = (u32::from(rest), u32::from(self.pitch.get()));
            let older = u32::from((self.height)(age + 1)?);
            height = (height * (pitch - rest) + older * rest + pitch / 2)
                / NonZero::<u32>::from(self.pitch);
        }
        Some(self.plot.bottom - 1 - height as i16)
    }
}

impl Source for Trace<'_> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let mut previous = self.row((self.plot.right - x) as u16);
        for (column, x) in columns.iter_mut().zip(x..) {
            let Some(row) = self.row((self.plot.right - 1 - x) as u16) else { continue };
            // It stops a row short of the column before, so that the line is one pixel thick.
            let from = previous.replace(row).unwrap_or(row);
            let (top, bottom) = if self.filled {
                (row, self.plot.bottom)
            } else {
                (row.min(from + 1), (row + 1).max(from))
            };
            // The stroke runs down a steep stretch, and along a flat one.
            let is_steep = bottom - top > 1;
            let stroke =
                if is_steep { self.stroke } else { (self.stroke >> (x & 7) & 1).wrapping_neg() };
            *column = Area { top, bottom, ..self.plot }.rows_from(8 * page as i16) & stroke;
        }
        columns.len()
    }
}

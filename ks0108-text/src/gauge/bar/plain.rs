//! A bar with no options. It has three kinds of column.

use ks0108_bus::Mode;
use ks0108_bus::raster::{Area, Raster, Source, paint, solid};

use crate::gauge::{BORDER, inset};

/// A bar that covers `area`, with `level` columns filled.
#[derive(Clone, Copy)]
pub(super) struct Plain {
    pub area: Area,
    pub level: i16,
}

impl Plain {
    #[inline]
    pub fn draw(&self, raster: &mut impl Raster) {
        self.draw_columns(raster, self.area.left, self.area.right);
    }

    /// Draws the columns between an earlier level and this one.
    #[inline]
    pub fn update(&self, raster: &mut impl Raster, old: i16) {
        let track = inset(self.area, BORDER);
        let (left, right) = (track.left + old.min(self.level), track.left + old.max(self.level));
        if raster.keeps_pixels() {
            solid(raster, Area { left, right, ..track }, Mode::Xor);
        } else if raster.pours() {
            let fill = if self.level > old { track } else { Area { bottom: track.top, ..track } };
            let mut y = self.area.top.max(0) & !7;
            while y < self.area.bottom.min(raster.visible().bottom) {
                let row = &mut raster.row(&Area { left, right, ..self.area }, y, Mode::Opaque);
                let byte = !inset(self.area, 1).rows_from(y) | fill.rows_from(y);
                while !row.is_full() {
                    raster.pour(row, byte);
                }
                y += 8;
            }
        } else {
            self.draw_columns(raster, left, right);
        }
    }

    fn draw_columns(&self, raster: &mut impl Raster, left: i16, right: i16) {
        let part = Area { left, right, ..self.area };
        if !raster.pours() {
            return paint(raster, part, 0, Mode::Opaque, &mut { *self });
        }
        let (mut y, bottom) = (part.top.max(0) & !7, part.bottom.min(raster.visible().bottom));
        while y < bottom {
            let (row, mut x) = (&mut raster.row(&part, y, Mode::Opaque), left);
            while !row.is_full() {
                raster.pour(row, self.column(x, y));
                x += 1;
            }
            y += 8;
        }
    }

    /// The eight rows from `y` down.
    #[inline(never)] // Inlined, it would push its callers' counters out of an AVR's registers.
    fn column(&self, x: i16, y: i16) -> u8 {
        let along = x - self.area.left;
        if along == 0 || x == self.area.right - 1 {
            return 0xFF;
        }
        let outline = !inset(self.area, 1).rows_from(y);
        let is_filled = (BORDER..BORDER + self.level).contains(&along);
        if is_filled { outline | inset(self.area, BORDER).rows_from(y) } else { outline }
    }
}

impl Source for Plain {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let y = (page as i16).wrapping_mul(8);
        columns.iter_mut().zip(x..).for_each(|(column, x)| *column = self.column(x, y));
        columns.len()
    }
}

//! A bar with no options. It is runs of equal columns, and needs no general painter.

use ks0108_bus::Mode;
use ks0108_bus::raster::{Area, Band, Raster, solid};

use crate::gauge::{BORDER, inset};

/// The most columns that are handed to a surface at a time.
const RUN: i16 = 8;

/// A bar that covers `area`, with `level` columns filled.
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
        } else {
            self.draw_columns(raster, left, right);
        }
    }

    fn draw_columns(&self, raster: &mut impl Raster, left: i16, right: i16) {
        let part = Area { left, right, ..self.area }.intersection(raster.visible());
        let mut top = part.top;
        while top < part.bottom {
            let (y, mut left) = (top & !7, part.left);
            let bottom = part.bottom.min(y + 8);
            while left < part.right {
                let (byte, end) = self.run_at(left, y);
                let right = end.min(part.right).min(left + RUN);
                let (area, ink) = (Area { left, top, right, bottom }, &mut [byte; RUN as usize]);
                raster.merge(&mut Band { area, y, mode: Mode::Opaque, ink: Some(ink) });
                left = right;
            }
            top = bottom;
        }
    }

    /// The eight pixels from `(x, y)` down, and the column up to which they repeat.
    #[inline(never)] // Inlined, it would push its caller's counters out of an AVR's registers.
    fn run_at(&self, x: i16, y: i16) -> (u8, i16) {
        let (inside, track) = (inset(self.area, 1), inset(self.area, BORDER));
        if x < inside.left || x == inside.right {
            return (0xFF, x + 1);
        }
        let outline = !inside.rows_from(y);
        if x < track.left {
            (outline, track.left)
        } else if x < track.left + self.level {
            (outline | track.rows_from(y), track.left + self.level)
        } else {
            (outline, inside.right)
        }
    }
}

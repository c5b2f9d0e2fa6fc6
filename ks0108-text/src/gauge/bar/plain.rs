//! A bar with no options. It has three kinds of column, and needs no general painter.

use ks0108_bus::Mode;
use ks0108_bus::raster::{Area, Band, Raster, solid};

use crate::gauge::{BORDER, inset};

/// The columns handed to a surface at a time.
const RUN: i16 = 8;

/// Draws the bar that covers `area`, with `level` columns filled.
#[inline]
pub(super) fn draw(raster: &mut impl Raster, area: Area, level: i16) {
    draw_columns(raster, area, level, area.left, area.right);
}

/// Draws the columns between two levels.
#[inline]
pub(super) fn update(raster: &mut impl Raster, area: Area, old: i16, new: i16) {
    let track = inset(area, BORDER);
    let (left, right) = (track.left + old.min(new), track.left + old.max(new));
    if raster.keeps_pixels() {
        solid(raster, Area { left, right, ..track }, Mode::Xor);
    } else {
        draw_columns(raster, area, new, left, right);
    }
}

fn draw_columns(raster: &mut impl Raster, area: Area, level: i16, left: i16, right: i16) {
    let part = Area { left, right, ..area }.intersection(raster.visible());
    if part.is_empty() {
        return;
    }
    let track = inset(area, BORDER);
    let (first, last) = (part.top & !7, (part.bottom - 1) & !7);
    // Down and up by turns: a growing bar then starts where the chip's address was left.
    let (mut y, end, step) = if level & 1 == 0 { (first, last, 8) } else { (last, first, -8) };
    loop {
        let empty = !inset(area, 1).rows_from(y);
        let filled = empty | track.rows_from(y);
        let mut x = part.left;
        while x < part.right {
            let (mut ink, left) = ([0; RUN as usize], x);
            for column in &mut ink {
                *column = if x == area.left || x == area.right - 1 {
                    0xFF
                } else if (track.left..track.left + level).contains(&x) {
                    filled
                } else {
                    empty
                };
                x += 1;
                if x == part.right {
                    break;
                }
            }
            let area =
                Area { left, top: part.top.max(y), right: x, bottom: part.bottom.min(y + 8) };
            raster.merge(&mut Band { area, y, mode: Mode::Opaque, ink: Some(&mut ink) });
        }
        if y == end {
            return;
        }
        y += step;
    }
}

use core::mem::MaybeUninit;

use super::{Area, Band, Mode, Raster};
use crate::loops::{CHUNK, blank};

/// A picture that can be rendered a band at a time.
pub trait Source {
    /// Puts ink into blank `columns`, which start at screen column `x`, and returns how many of
    /// them the picture covers. The calls for one page come together, from left to right. Pages
    /// above page 0 count down from `u16::MAX`.
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize;
}

/// Draws the part of `source` that lies in `area`. Its page 0 starts at screen row `top`.
///
/// Each pixel reaches the raster once and in its final state, even where glyphs overlap. That is
/// what lets a mirror see that nothing has changed.
#[inline(never)]
pub fn paint(raster: &mut dyn Raster, area: Area, top: i16, mode: Mode, source: &mut dyn Source) {
    paint_through(raster, &area, top, mode, source, &mut MaybeUninit::uninit());
}

// Apart from the chunk, which would put the other locals beyond AVR's 64-byte offsets.
#[cfg_attr(target_arch = "avr", inline(never))]
fn paint_through(
    raster: &mut dyn Raster,
    area: &Area,
    top: i16,
    mode: Mode,
    source: &mut dyn Source,
    chunk: &mut MaybeUninit<[u8; CHUNK]>,
) {
    let mut rest = area.intersection(raster.visible());
    let mut left = rest.left;
    while !rest.is_empty() {
        let page = (rest.top - top) >> 3;
        let wanted = CHUNK.min((rest.right - left) as usize);
        let columns = blank(chunk).get_mut(..wanted).unwrap_or_default();
        let covered = source.render(page as u16, left, columns).min(columns.len());
        let y = top + 8 * page;
        let (right, bottom) = (left + covered as i16, rest.bottom.min(y + 8));
        let area = Area { left, top: rest.top, right, bottom };
        raster.merge(&mut Band { area, y, mode, ink: Some(columns) });
        left = right;
        if covered < CHUNK || right == rest.right {
            (left, rest.top) = (rest.left, bottom);
        }
    }
}

/// Draws `area` as if it were all ink.
#[inline]
pub fn solid(raster: &mut dyn Raster, area: Area, mode: Mode) {
    raster.merge(&mut Band { area, y: 0, mode, ink: None });
}

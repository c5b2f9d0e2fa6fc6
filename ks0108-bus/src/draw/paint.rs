use super::{Area, Band, Mode, Raster};

/// The columns rendered at a time, on the stack.
const CHUNK: usize = if usize::BITS <= 16 { 32 } else { 128 };

/// A picture that can be rendered a band at a time.
pub trait Source {
    /// Puts ink into blank `columns`, which start at screen column `x`, and returns how many of
    /// them the picture covers. The calls for one page come together, from left to right.
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize;
}

/// Draws the part of `source` that lies in `area`. Its page 0 starts at screen row `top`.
///
/// Each pixel reaches the raster once and in its final state, even where glyphs overlap. That is
/// what lets a mirror see that nothing has changed.
pub fn paint(raster: &mut dyn Raster, area: Area, top: i16, mode: Mode, source: &mut dyn Source) {
    let area = area.intersection(raster.visible());
    if area.is_empty() {
        return;
    }
    let mut page = (area.top - top).max(0) as u16 / 8;
    let mut y = top + 8 * page as i16;
    while y < area.bottom {
        let rows = area.rows_from(y);
        let mut x = area.left;
        while x < area.right {
            let mut chunk = [0; CHUNK];
            let wanted = CHUNK.min((area.right - x) as usize);
            let covered = source.render(page, x, &mut chunk[..wanted]).min(wanted);
            raster.merge(&mut Band { x, y, rows, mode, columns: &mut chunk[..covered] });
            if covered < CHUNK {
                break;
            }
            x += CHUNK as i16;
        }
        page += 1;
        y += 8;
    }
}

struct Solid;

impl Source for Solid {
    fn render(&mut self, _page: u16, _x: i16, columns: &mut [u8]) -> usize {
        columns.fill(0xFF);
        columns.len()
    }
}

/// Draws `area` as if it were all ink.
pub fn solid(raster: &mut dyn Raster, area: Area, mode: Mode) {
    paint(raster, area, area.top & !7, mode, &mut Solid);
}

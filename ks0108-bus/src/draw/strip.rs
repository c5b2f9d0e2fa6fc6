use embedded_graphics_core::geometry::{OriginDimensions, Size};

use super::graphics::draw_target;
use super::{Area, Band, Blend, Mode, Raster, Surface};

const WIDTH: usize = 128;

/// 128 bytes that hold eight rows of the screen at a time. See [`Surface::redraw`].
///
/// It takes screen coordinates and has the screen's size. What falls outside the rows at hand is
/// skipped quickly.
#[derive(Debug)]
pub struct Strip {
    columns: [u8; WIDTH],
    /// Lies within one page, and its left edge is `columns[0]`.
    visible: Area,
    screen: Size,
}

impl Strip {
    pub(crate) fn compose(
        raster: &mut dyn Raster,
        area: Area,
        screen: Size,
        mut draw: impl FnMut(&mut Self),
    ) {
        let area = area.intersection(raster.visible());
        let mut strip = Self { columns: [0; WIDTH], visible: area, screen };
        let (mut x, mut y) = (area.left, area.top & !7);
        while !area.is_empty() && y < area.bottom {
            let whole = Area { left: x, top: y, right: x + WIDTH as i16, bottom: y + 8 };
            strip.visible = whole.intersection(area);
            strip.columns.fill(0);
            draw(&mut strip);
            let columns = &mut strip.columns[..WIDTH.min(strip.visible.width() as usize)];
            raster.merge(&mut Band { x, y, rows: area.rows_from(y), mode: Mode::Opaque, columns });
            (x, y) = if whole.right < area.right { (whole.right, y) } else { (area.left, y + 8) };
        }
    }
}

impl Raster for Strip {
    fn visible(&self) -> Area {
        self.visible
    }

    fn merge(&mut self, band: &mut Band<'_>) {
        // The visible rows all land in this page, so rotating is as good as shifting.
        let shift = band.y as u32 % 8;
        let blend = Blend::new(band.mode, band.rows.rotate_left(shift));
        let first = (band.x - self.visible.left) as usize;
        let columns = self.columns.get_mut(first..).unwrap_or_default();
        for (column, ink) in columns.iter_mut().zip(&*band.columns) {
            *column = blend.apply(*column, ink.rotate_left(shift));
        }
    }
}

impl Surface for Strip {}

impl OriginDimensions for Strip {
    fn size(&self) -> Size {
        self.screen
    }
}

draw_target!(impl for Strip);

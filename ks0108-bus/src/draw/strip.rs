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
            let ink = Some(&mut strip.columns[..]);
            raster.merge(&mut Band { area: strip.visible, y, mode: Mode::Opaque, ink });
            (x, y) = if whole.right < area.right { (whole.right, y) } else { (area.left, y + 8) };
        }
    }
}

impl Raster for Strip {
    fn visible(&self) -> Area {
        self.visible
    }

    fn merge(&mut self, band: &mut Band<'_>) {
        let area = band.area.intersection(self.visible);
        if area.is_empty() {
            return;
        }
        let blend = Blend::new(band.mode, area.rows_from(area.top & !7));
        let place =
            (area.left - self.visible.left) as usize..(area.right - self.visible.left) as usize;
        let columns = self.columns.get_mut(place).unwrap_or_default().iter_mut();
        // The visible rows all land in this page, so rotating is as good as shifting.
        let shift = band.y as u32 % 8;
        match band.ink_from(area.left) {
            Some(ink) => columns
                .zip(ink)
                .for_each(|(old, ink)| *old = blend.apply(*old, ink.rotate_left(shift))),
            None => columns.for_each(|old| *old = blend.apply(*old, 0xFF)),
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

use embedded_graphics_core::geometry::{OriginDimensions, Size};

use super::Surface;
use crate::canvas::{Area, Band, Canvas, Mode};

const WIDTH: i16 = 128;

/// 128 bytes that hold eight rows of the screen at a time. See [`Surface::redraw`].
///
/// It takes screen coordinates and has the screen's size. What falls outside the rows at hand is
/// skipped quickly: such text is not even formatted.
#[derive(Debug)]
#[repr(C)] // The bytes come last, so that the rest is within reach of short offsets.
pub struct Strip {
    /// Lies within one page, and its left edge is `columns[0]`.
    visible: Area,
    screen: Area,
    columns: [u8; WIDTH as usize],
}

impl Strip {
    pub(super) fn compose(
        canvas: &mut dyn Canvas,
        area: Area,
        screen: Area,
        mut draw: impl FnMut(&mut Self),
    ) {
        let area = area.intersection(canvas.visible());
        let (mut x, mut y) = (area.left, area.top & !7);
        while !area.is_empty() && y < area.bottom {
            let whole = Area { left: x, top: y, right: x + WIDTH, bottom: y + 8 };
            let strip = &mut Self { visible: whole.intersection(area), screen, columns: [0; _] };
            draw(strip);
            let ink = Some(&strip.columns[..]);
            canvas.blend(&Band { area: strip.visible, y, mode: Mode::Opaque, ink });
            (x, y) = if whole.right < area.right { (whole.right, y) } else { (area.left, y + 8) };
        }
    }
}

impl Canvas for Strip {
    fn visible(&self) -> Area {
        self.visible
    }

    fn blend(&mut self, band: &Band<'_>) {
        // Rows outside the visible ones may get ink, which never leaves the strip.
        band.apply(&mut self.columns, Area { top: self.visible.top & !7, ..self.visible });
    }
}

impl Surface for Strip {
    #[inline]
    fn full_screen(&self) -> Area {
        self.screen
    }
}

impl OriginDimensions for Strip {
    fn size(&self) -> Size {
        Area { left: 0, top: 0, ..self.screen }.rectangle().size
    }
}

crate::__draw_target!(impl for Strip);

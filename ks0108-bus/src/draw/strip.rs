use embedded_graphics_core::geometry::{OriginDimensions, Size};

use super::Surface;
use crate::canvas::{Area, Band, Buffer, Canvas, Mode};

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
    _align_to_words: [usize; 0],
    columns: [u8; WIDTH as usize],
}

/// A closure that draws. Unlike a `dyn FnMut`, it has no second copy of itself in its vtable.
pub(super) trait Drawing {
    fn draw(&mut self, strip: &mut Strip);
}

impl<F: FnMut(&mut Strip)> Drawing for F {
    fn draw(&mut self, strip: &mut Strip) {
        self(strip);
    }
}

impl Strip {
    #[inline(never)] // The strip would put its caller's locals beyond short offsets.
    pub(super) fn compose(
        canvas: &mut dyn Canvas,
        area: &mut Area,
        screen: &Area,
        drawing: &mut dyn Drawing,
    ) {
        area.clip(&canvas.visible());
        let visible = Area { left: 0, top: 0, right: area.right, bottom: area.top };
        let strip = &mut Self { visible, screen: *screen, _align_to_words: [], columns: [0; _] };
        while strip.move_on(area) {
            drawing.draw(strip);
            strip.send(canvas);
        }
    }

    /// Becomes the next strip of `whole`, if there is one.
    #[inline(never)] // Its locals would lie beyond the strip.
    fn move_on(&mut self, whole: &Area) -> bool {
        let area = &mut self.visible;
        if area.right == whole.right {
            (area.right, area.top, area.bottom) = (whole.left, area.bottom, (area.bottom | 7) + 1);
        }
        (area.left, area.right) = (area.right, area.right + WIDTH);
        area.clip(whole);
        self.columns = [0; _];
        !area.is_empty()
    }

    #[inline(never)] // Its locals would lie beyond the strip.
    fn send(&self, canvas: &mut dyn Canvas) {
        let (area, ink) = (self.visible, Some(&self.columns[..]));
        canvas.blend(&Band { area, y: area.top & !7, mode: Mode::Opaque, ink });
    }
}

impl Canvas for Strip {
    fn visible(&self) -> Area {
        self.visible
    }

    fn blend(&mut self, band: &Band<'_>) {
        let first_row = self.visible.top as u8 % 8;
        Buffer { first_row, ..Buffer::new(&mut self.columns, 0, &self.visible) }.blend(band);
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

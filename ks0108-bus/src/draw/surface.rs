use core::convert::Infallible;

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::pixelcolor::BinaryColor;

use super::{Region, Strip};
use crate::Bitmap;
use crate::canvas::{Area, Canvas, Memory, Mode, Tile, paint, solid};

/// Something to draw on. The same drawing code runs on all of these:
///
/// | surface | RAM for 128x64 | how to get one |
/// |---|---|---|
/// | [`Frame`](crate::Frame) | 1,028 bytes | [`Frame::new`](crate::Frame::new) |
/// | [`Display`](crate::Display) | about 1,200 bytes | [`Display::new`](crate::Display::new) |
/// | [`Strip`] | 128 bytes | [`Lcd::redraw`](crate::Lcd::redraw) |
/// | [`Stream`](crate::Stream) | none | [`Lcd::stream`](crate::Lcd::stream) |
/// | [`Adapter`](crate::Adapter) | none | from any embedded-graphics target |
///
/// Drawing clips, and cannot fail. A surface is also an embedded-graphics [`DrawTarget`], for
/// lines, circles and the like. The [`canvas`](crate::canvas) module shows how to write one.
///
/// ```
/// use ks0108_bus::{FullScreen, Point, Rectangle, Size, Surface};
///
/// fn frame(surface: &mut impl Surface) {
///     surface.outline(FullScreen);
///     surface.fill(Rectangle::new(Point::new(2, 2), Size::new(124, 9)));
/// }
/// ```
pub trait Surface: DrawTarget<Color = BinaryColor, Error = Infallible> + Canvas + Sized {
    /// Makes a region dark.
    #[inline]
    fn fill(&mut self, region: impl Region) {
        let area = Area::on(self, region);
        solid(self, area, Mode::Transparent);
    }

    /// Makes a region blank.
    #[inline]
    fn erase(&mut self, region: impl Region) {
        let area = Area::on(self, region);
        solid(self, area, Mode::Erase);
    }

    /// Swaps dark and blank in a region.
    #[inline]
    fn invert(&mut self, region: impl Region) {
        let area = Area::on(self, region);
        solid(self, area, Mode::Xor);
    }

    /// Makes the outermost pixels of a region dark.
    #[inline]
    fn outline(&mut self, region: impl Region) {
        let area = Area::on(self, region);
        if self.memory() == Memory::None && area.height() <= 8 {
            // The top and the bottom edge may share their bytes, so they must come together.
            paint(self, area, 0, Mode::Transparent, &mut |tile: &mut Tile| outline(tile, area));
        } else {
            outline(self, area);
        }
    }

    /// Draws a bitmap.
    #[inline]
    fn bitmap(&mut self, bitmap: &Bitmap, top_left: Point, mode: Mode) {
        bitmap.draw_on(self, top_left, mode);
    }

    /// Replaces a region with what `draw` draws on a blank screen.
    ///
    /// `draw` is called for each [`Strip`] of the region, and must draw the same picture every
    /// time. Only the finished pixels reach this surface, so there is no flicker, and a
    /// [`Display`](crate::Display) sends just the net change.
    fn redraw(&mut self, region: impl Region, mut draw: impl FnMut(&mut Strip)) {
        let (mut area, screen) = (Area::on(self, region), self.full_screen());
        Strip::compose(self, &mut area, &screen, &mut draw);
    }

    /// What `FullScreen` stands for.
    #[doc(hidden)]
    #[inline]
    fn full_screen(&self) -> Area {
        Area::of(self.bounding_box())
    }

    /// Announces a fill of embedded-graphics, which may be part of a larger shape.
    #[doc(hidden)]
    #[inline]
    fn note_fill(&mut self, _area: Area, _color: BinaryColor) {}
}

impl Area {
    /// The edges of a region of `surface`, which may lie beyond it.
    #[inline]
    pub fn on(surface: &impl Surface, region: impl Region) -> Self {
        region.area_on(surface.full_screen())
    }
}

fn outline(canvas: &mut dyn Canvas, area: Area) {
    if area.is_empty() {
        return;
    }
    let mut edge = |edge| solid(canvas, edge, Mode::Transparent);
    edge(Area { bottom: area.top + 1, ..area });
    edge(Area { top: area.bottom - 1, ..area });
    edge(Area { right: area.left + 1, ..area });
    edge(Area { left: area.right - 1, ..area });
}

use core::convert::Infallible;

use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::Point;
use embedded_graphics_core::pixelcolor::BinaryColor;

use super::outline::{FlatOutline, outline};
use super::{Area, Mode, Raster, Region, Strip, paint, solid};
use crate::Bitmap;

/// Something to draw on. The same drawing code runs on all three:
///
/// | surface | RAM for 128x64 | how to get one |
/// |---|---|---|
/// | [`Stream`](crate::Stream) | none | [`Lcd::stream`](crate::Lcd::stream) |
/// | [`Strip`] | 128 bytes | [`Lcd::redraw`](crate::Lcd::redraw) |
/// | [`Display`](crate::Display) | about 1,200 bytes | [`Display::new`](crate::Display::new) |
///
/// Drawing clips, and cannot fail. A surface is also an embedded-graphics [`DrawTarget`], for
/// lines, circles and the like. The trait is not meant to be implemented outside this crate.
///
/// ```
/// use ks0108_bus::{FullScreen, Point, Rectangle, Size, Surface};
///
/// fn frame(surface: &mut impl Surface) {
///     surface.outline(FullScreen);
///     surface.fill(Rectangle::new(Point::new(2, 2), Size::new(124, 9)));
/// }
/// ```
pub trait Surface: DrawTarget<Color = BinaryColor, Error = Infallible> + Raster + Sized {
    /// Makes a region dark.
    #[inline]
    fn fill(&mut self, region: impl Region) {
        let area = area_of(self, region);
        solid(self, area, Mode::Transparent);
    }

    /// Makes a region blank.
    #[inline]
    fn erase(&mut self, region: impl Region) {
        let area = area_of(self, region);
        solid(self, area, Mode::Erase);
    }

    /// Swaps dark and blank in a region.
    #[inline]
    fn invert(&mut self, region: impl Region) {
        let area = area_of(self, region);
        solid(self, area, Mode::Xor);
    }

    /// Makes the outermost pixels of a region dark.
    #[inline]
    fn outline(&mut self, region: impl Region) {
        let area = area_of(self, region);
        if !self.keeps_pixels() && area.top >> 3 == (area.bottom - 1) >> 3 {
            paint(self, area, area.top & !7, Mode::Transparent, &mut FlatOutline(area));
        } else {
            outline(self, area);
        }
    }

    /// Draws a bitmap.
    #[inline]
    fn bitmap(&mut self, bitmap: &Bitmap, top_left: Point, mode: Mode) {
        let mut placed = bitmap.at(top_left);
        paint(self, placed.area, placed.area.top, mode, &mut placed);
    }

    /// Replaces a region with what `draw` draws on a blank screen.
    ///
    /// `draw` is called for each [`Strip`] of the region, and must draw the same picture every
    /// time. Only the finished pixels reach this surface, so there is no flicker, and a
    /// [`Display`](crate::Display) sends just the net change.
    fn redraw(&mut self, region: impl Region, draw: impl FnMut(&mut Strip)) {
        let (area, screen) = (area_of(self, region), self.bounding_box().size);
        Strip::compose(self, area, screen, draw);
    }
}

/// The edges of a region of `surface`, which may lie beyond it.
#[inline]
pub fn area_of(surface: &impl Surface, region: impl Region) -> Area {
    region.area_on(Area::of(surface.bounding_box()))
}

//! Adapters to embedded-graphics.

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Dimensions, OriginDimensions, Point, Size};
use embedded_graphics_core::image::ImageDrawable;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::{PointsIter, Rectangle};

use super::paint::solid;
use super::{Area, Mode, Raster, coordinate};
use crate::Bitmap;

/// Implements `DrawTarget` for a `Raster`, which the orphan rule keeps from being done once for all.
macro_rules! draw_target {
    (impl $([$($generics:tt)*])? for $surface:ty) => {
        const _: () = {
            use core::convert::Infallible;
            use embedded_graphics_core::{pixelcolor::BinaryColor, prelude::*, primitives::Rectangle};

            impl $(<$($generics)*>)? DrawTarget for $surface {
                type Color = BinaryColor;
                type Error = Infallible;

                fn draw_iter<P>(&mut self, pixels: P) -> Result<(), Infallible>
                where
                    P: IntoIterator<Item = Pixel<BinaryColor>>,
                {
                    pixels.into_iter().for_each(|pixel| $crate::draw::plot(self, pixel));
                    Ok(())
                }

                fn fill_contiguous<C>(&mut self, area: &Rectangle, colors: C) -> Result<(), Infallible>
                where
                    C: IntoIterator<Item = BinaryColor>,
                {
                    $crate::draw::fill_colors(self, area, colors.into_iter());
                    Ok(())
                }

                fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
                    $crate::draw::fill_solid(self, area, color);
                    Ok(())
                }
            }
        };
    };
}
pub(crate) use draw_target;

#[inline]
pub(crate) fn plot(raster: &mut impl Raster, Pixel(point, color): Pixel<BinaryColor>) {
    let (x, y, visible) = (coordinate(point.x), coordinate(point.y), raster.visible());
    if (visible.left..visible.right).contains(&x) && (visible.top..visible.bottom).contains(&y) {
        raster.plot(x, y, color);
    }
}

pub(crate) fn fill_solid(raster: &mut impl Raster, area: &Rectangle, color: BinaryColor) {
    raster.note_fill(Area::of(*area), color);
    let mode = if color.is_on() { Mode::Transparent } else { Mode::Erase };
    solid(raster, Area::of(*area), mode);
}

/// The provided `fill_contiguous` overflows on a rectangle that reaches past `i32::MAX`.
pub(crate) fn fill_colors(
    raster: &mut impl Raster,
    area: &Rectangle,
    mut colors: impl Iterator<Item = BinaryColor>,
) {
    if area.is_zero_sized() {
        return;
    }
    let rows = area.top_left.y..raster.visible().bottom.into();
    for (y, _) in rows.zip(0..area.size.height) {
        for column in 0..area.size.width {
            let Some(color) = colors.next() else { return };
            let x = area.top_left.x.saturating_add_unsigned(column);
            plot(raster, Pixel(Point::new(x, y), color));
        }
    }
}

impl OriginDimensions for Bitmap {
    fn size(&self) -> Size {
        self.dimensions()
    }
}

/// Works on any target, pixel by pixel. On a [`Surface`](crate::Surface),
/// [`bitmap`](crate::Surface::bitmap) is much faster.
impl ImageDrawable for Bitmap {
    type Color = BinaryColor;

    fn draw<D: DrawTarget<Color = BinaryColor>>(&self, target: &mut D) -> Result<(), D::Error> {
        self.draw_sub_image(target, &self.bounding_box())
    }

    fn draw_sub_image<D>(&self, target: &mut D, area: &Rectangle) -> Result<(), D::Error>
    where
        D: DrawTarget<Color = BinaryColor>,
    {
        let inside = Area::of(*area).intersection(Area::of(self.bounding_box()));
        if inside.rectangle() != *area {
            return Ok(());
        }
        let colors = area.points().map(|Point { x, y }| {
            let byte = self.run(y as usize / 8, x as usize).get(0).unwrap_or(0);
            BinaryColor::from(byte >> (y % 8) & 1 != 0)
        });
        target.fill_contiguous(&Rectangle::new(Point::zero(), area.size), colors)
    }
}

//! Adapters to embedded-graphics.

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::{Dimensions, OriginDimensions, Point, Size};
use embedded_graphics_core::image::ImageDrawable;
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::{PointsIter, Rectangle};

use super::Surface;
use crate::Bitmap;
use crate::canvas::{Area, Canvas, Memory, Mode, coordinate, solid};

/// Makes a [`Canvas`](crate::canvas::Canvas) a [`Surface`], and an embedded-graphics `DrawTarget`
/// of the size of its visible area.
///
/// Generic parameters go in square brackets: `impl_surface!(impl [P: Port] for Screen<P>)`. A type
/// that is a `DrawTarget` already needs only `impl Surface for Screen {}`.
#[macro_export]
macro_rules! impl_surface {
    (impl $([$($generics:tt)*])? for $canvas:ty) => {
        impl $(<$($generics)*>)? $crate::Surface for $canvas {}

        impl $(<$($generics)*>)? $crate::__private::Dimensions for $canvas {
            fn bounding_box(&self) -> $crate::Rectangle {
                $crate::canvas::Canvas::visible(self).rectangle()
            }
        }

        $crate::__draw_target!(impl $([$($generics)*])? for $canvas);
    };
}

/// Implements `DrawTarget` for a surface, which the orphan rule keeps from being done once for all.
#[doc(hidden)]
#[macro_export]
macro_rules! __draw_target {
    (impl $([$($generics:tt)*])? for $surface:ty) => {
        const _: () = {
            use $crate::__private as graphics;
            type Drawn = ::core::result::Result<(), ::core::convert::Infallible>;

            impl $(<$($generics)*>)? graphics::DrawTarget for $surface {
                type Color = graphics::BinaryColor;
                type Error = ::core::convert::Infallible;

                fn draw_iter<Pixels>(&mut self, pixels: Pixels) -> Drawn
                where
                    Pixels: IntoIterator<Item = graphics::Pixel<Self::Color>>,
                {
                    pixels.into_iter().for_each(|pixel| graphics::plot(self, pixel));
                    Ok(())
                }

                fn fill_contiguous<Colors>(&mut self, area: &$crate::Rectangle, colors: Colors) -> Drawn
                where
                    Colors: IntoIterator<Item = Self::Color>,
                {
                    graphics::fill_colors(self, area, colors.into_iter());
                    Ok(())
                }

                fn fill_solid(&mut self, area: &$crate::Rectangle, color: Self::Color) -> Drawn {
                    graphics::fill_solid(self, area, color);
                    Ok(())
                }
            }
        };
    };
}

const fn mode_of(color: BinaryColor) -> Mode {
    if color.is_on() { Mode::Transparent } else { Mode::Erase }
}

/// `DrawTarget::draw_iter`, for one pixel.
pub fn plot(canvas: &mut dyn Canvas, Pixel(point, color): Pixel<BinaryColor>) {
    let (left, top) = (coordinate(point.x), coordinate(point.y));
    let pixel = Area { left, top, right: left + 1, bottom: top + 1 };
    if pixel.intersection(canvas.visible()).is_empty() {
        return;
    }
    match canvas.memory() {
        Memory::None => canvas.overdraw(),
        _ => solid(canvas, pixel, mode_of(color)),
    }
}

/// `DrawTarget::fill_solid`
pub fn fill_solid(surface: &mut impl Surface, area: &Rectangle, color: BinaryColor) {
    surface.note_fill(Area::of(*area), color);
    solid(surface, Area::of(*area), mode_of(color));
}

/// The provided `fill_contiguous` overflows on a rectangle that reaches past `i32::MAX`.
pub fn fill_colors(
    canvas: &mut dyn Canvas,
    area: &Rectangle,
    mut colors: impl Iterator<Item = BinaryColor>,
) {
    if area.is_zero_sized() {
        return;
    }
    let rows = area.top_left.y..canvas.visible().bottom.into();
    for (y, _) in rows.zip(0..area.size.height) {
        for column in 0..area.size.width {
            let Some(color) = colors.next() else { return };
            let x = area.top_left.x.saturating_add_unsigned(column);
            plot(canvas, Pixel(Point::new(x, y), color));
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

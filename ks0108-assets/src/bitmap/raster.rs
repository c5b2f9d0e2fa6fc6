//! Decoded pixels.

use std::borrow::Cow;

use image::DynamicImage;

use super::geometry::{Rect, Size};
use crate::Picture;

#[derive(Clone, Copy)]
pub(super) struct Pixel {
    pub rgb: [u8; 3],
    pub alpha: u8,
}

impl Pixel {
    pub fn grey(luma: u8) -> Self {
        Self { rgb: [luma; 3], alpha: 255 }
    }

    pub fn rgba(red: u8, green: u8, blue: u8, alpha: u8) -> Self {
        Self { rgb: [red, green, blue], alpha }
    }

    /// How dark the pixel looks on white paper.
    pub fn darkness(self) -> u8 {
        (((255 - self.luma()) * self.alpha as u32 + 127) / 255) as u8
    }

    /// How light the pixel looks on black paper.
    pub fn lightness(self) -> u8 {
        ((self.luma() * self.alpha as u32 + 127) / 255) as u8
    }

    /// Weighs the channels as ITU-R BT.601 does. The weights add up to one, so greys are exact.
    fn luma(self) -> u32 {
        let [red, green, blue] = self.rgb;
        (19_595 * red as u32 + 38_470 * green as u32 + 7_471 * blue as u32 + 0x8000) >> 16
    }
}

/// Pixels row by row.
#[derive(Clone)]
pub(super) struct Raster {
    pub size: Size,
    pub pixels: Vec<Pixel>,
}

impl Raster {
    pub fn from_image(image: DynamicImage) -> Self {
        let size = Size::new(image.width() as usize, image.height() as usize);
        let pixels = match &image {
            DynamicImage::ImageLuma8(image) => image.iter().copied().map(Pixel::grey).collect(),
            DynamicImage::ImageLumaA8(image) => {
                let pixels = image.as_chunks().0.iter();
                pixels.map(|&[luma, alpha]| Pixel { rgb: [luma; 3], alpha }).collect()
            }
            DynamicImage::ImageRgb8(image) => {
                image.as_chunks().0.iter().map(|&rgb| Pixel { rgb, alpha: 255 }).collect()
            }
            DynamicImage::ImageRgba8(image) => from_rgba(image),
            deep => from_rgba(&deep.to_rgba8()),
        };
        Self { size, pixels }
    }

    pub fn from_picture(picture: &Picture) -> Self {
        let size = Size::new(picture.width(), picture.height());
        let pixel = |(x, y)| Pixel::grey(if picture.get(x, y) { 0 } else { 255 });
        Self { size, pixels: size.points().map(pixel).collect() }
    }

    /// A copy of `part`, which lies inside.
    pub fn cropped(&self, part: Rect) -> Self {
        let mut pixels = Vec::with_capacity(part.size.area());
        for y in part.y..part.y + part.size.height {
            let start = y * self.size.width + part.x;
            pixels.extend_from_slice(&self.pixels[start..start + part.size.width]);
        }
        let size = part.size;
        Self { size, pixels }
    }

    /// Evenly spaced pixels, no more than `most` each way. Unlike a mean, they add no colours.
    pub fn sampled(&self, most: Size) -> Cow<'_, Self> {
        let size = Size::new(most.width.min(self.size.width), most.height.min(self.size.height));
        if size == self.size {
            return Cow::Borrowed(self);
        }
        let pixels = size.points().map(|point| self.pixels[self.size.under(point, size)]);
        Cow::Owned(Self { size, pixels: pixels.collect() })
    }
}

fn from_rgba(samples: &[u8]) -> Vec<Pixel> {
    let pixels = samples.as_chunks().0.iter();
    pixels.map(|&[r, g, b, a]| Pixel::rgba(r, g, b, a)).collect()
}

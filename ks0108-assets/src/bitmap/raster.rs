//! Decoded pixels, with colour reduced to brightness.

use image::{DynamicImage, GrayAlphaImage};

use super::layout::{Rect, Size};

#[derive(Clone, Copy)]
pub(super) struct Pixel {
    pub luma: u8,
    pub alpha: u8,
}

impl Pixel {
    pub fn grey(luma: u8) -> Self {
        Self { luma, alpha: 255 }
    }

    /// Weighs the channels as ITU-R BT.601 does. The weights add up to one, so greys are exact.
    pub fn rgba(red: u8, green: u8, blue: u8, alpha: u8) -> Self {
        let sum = 19_595 * red as u32 + 38_470 * green as u32 + 7_471 * blue as u32;
        let luma = ((sum + 0x8000) >> 16) as u8;
        Self { luma, alpha }
    }

    /// How dark the pixel looks on white paper.
    pub fn darkness(self) -> u8 {
        (((255 - self.luma as u32) * self.alpha as u32 + 127) / 255) as u8
    }
}

/// Pixels row by row.
pub(super) struct Raster {
    pub size: Size,
    pub pixels: Vec<Pixel>,
}

impl Raster {
    pub fn from_image(image: DynamicImage) -> Self {
        let size = Size::new(image.width() as usize, image.height() as usize);
        let pixels = match &image {
            DynamicImage::ImageLuma8(image) => image.iter().copied().map(Pixel::grey).collect(),
            DynamicImage::ImageLumaA8(image) => from_grey_alpha(image),
            DynamicImage::ImageRgb8(image) => {
                let pixels = image.as_chunks().0.iter();
                pixels.map(|&[r, g, b]| Pixel::rgba(r, g, b, 255)).collect()
            }
            DynamicImage::ImageRgba8(image) => from_rgba(image),
            deep => from_rgba(&deep.to_rgba8()),
        };
        Self { size, pixels }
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
}

fn from_grey_alpha(image: &GrayAlphaImage) -> Vec<Pixel> {
    let pixels = image.as_chunks().0.iter();
    pixels.map(|&[luma, alpha]| Pixel { luma, alpha }).collect()
}

fn from_rgba(samples: &[u8]) -> Vec<Pixel> {
    let pixels = samples.as_chunks().0.iter();
    pixels.map(|&[r, g, b, a]| Pixel::rgba(r, g, b, a)).collect()
}

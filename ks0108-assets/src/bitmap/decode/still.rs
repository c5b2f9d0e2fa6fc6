//! Single pictures that the `image` crate decodes.

use std::io::Cursor;

use image::codecs::{bmp::BmpDecoder, jpeg::JpegDecoder, png::PngDecoder};
use image::{DynamicImage, ImageDecoder, ImageResult, Limits};

use super::{MAX_PIXELS, checked_size, chunks, cut_short, damaged, undecodable};
use crate::Error;
use crate::bitmap::raster::Raster;

/// For rows and metadata, not the picture. A colour profile can unpack to any size.
const MAX_PNG_BUFFERS: usize = 8 << 20;

pub(super) fn png(bytes: &[u8]) -> Result<Raster, Error> {
    let mut limits = Limits::default();
    limits.max_alloc = Some(MAX_PNG_BUFFERS as u64);
    decode("PNG", PngDecoder::with_limits(Cursor::new(bytes), limits))
}

pub(super) fn bmp(bytes: &[u8]) -> Result<Raster, Error> {
    let mut raster = decode("BMP", BmpDecoder::new(Cursor::new(bytes)))?;
    if let Some(rows) = undeclared_alpha(bytes, raster.size.width) {
        for (pixels, row) in raster.pixels.chunks_mut(raster.size.width).zip(rows) {
            pixels.iter_mut().zip(row).for_each(|(pixel, [.., alpha])| pixel.alpha = *alpha);
        }
    }
    // Some programs declare an alpha channel and leave it zero. Viewers show those as opaque.
    if raster.pixels.iter().all(|pixel| pixel.alpha == 0) {
        raster.pixels.iter_mut().for_each(|pixel| pixel.alpha = 255);
    }
    Ok(raster)
}

/// The rows, from the top, of a 32-bit BMP with no masks. By the standard each pixel's last byte
/// is unused, but Pillow and others keep the alpha there.
fn undeclared_alpha(bytes: &[u8], width: usize) -> Option<Vec<&[[u8; 4]]>> {
    let field = |at: usize| bytes.get(at..)?.first_chunk().copied().map(i32::from_le_bytes);
    let (start, header, height) = (field(10)?, field(14)?, field(22)?);
    let (bits, compression) = (field(26)? >> 16, field(30)?);
    if header < 40 || bits != 32 || compression != 0 {
        return None;
    }
    let pixels = bytes.get(usize::try_from(start).ok()?..)?.as_chunks().0;
    let rows = pixels.chunks(width).take(height.unsigned_abs() as usize);
    Some(if height < 0 { rows.collect() } else { rows.rev().collect() })
}

pub(super) fn jpeg(bytes: &[u8]) -> Result<Raster, Error> {
    // The decoder would fill in what is missing, and say nothing.
    if chunks::after_jpeg(bytes).is_none() {
        return Err(cut_short("JPEG"));
    }
    let decoder = JpegDecoder::new(Cursor::new(bytes));
    if let Ok((width, height)) = decoder.as_ref().map(JpegDecoder::dimensions) {
        let size = checked_size(width, height)?;
        // Each block of 8x8 pixels takes a bit at least.
        if size.area() / 64 > 8 * bytes.len() {
            return Err(damaged("JPEG", format!("it is too short to hold {size} pixels")));
        }
    }
    decode("JPEG", decoder)
}

/// Room for three RGBA copies of the largest picture, which composing a frame takes.
pub(super) fn limits() -> Limits {
    let mut limits = Limits::default();
    limits.max_alloc = Some(3 * 4 * MAX_PIXELS as u64);
    limits
}

/// Decodes a picture and turns it as its EXIF data says.
pub(super) fn decode(
    format: &str,
    decoder: ImageResult<impl ImageDecoder>,
) -> Result<Raster, Error> {
    let undecodable = |error| undecodable(format, error);
    let mut decoder = decoder.map_err(undecodable)?;
    let (width, height) = decoder.dimensions();
    checked_size(width, height)?;
    let orientation = decoder.orientation().map_err(undecodable)?;
    let mut image = DynamicImage::from_decoder(decoder).map_err(undecodable)?;
    image.apply_orientation(orientation);
    Ok(Raster::from_image(image))
}

//! GIF and animated PNG.

use std::io::Cursor;
use std::ops::Range;

use image::codecs::{gif::GifDecoder, png::PngDecoder};
use image::{AnimationDecoder, Frames, ImageDecoder, ImageResult};

use super::still::limits;
use super::{MAX_PIXELS, checked_size, cut_short, damaged, undecodable};
use crate::Error;
use crate::bitmap::layout::Size;
use crate::bitmap::raster::Raster;

/// In all the frames that must be decoded. A few bytes can make a frame as large as the canvas.
const MAX_PLAYED_PIXELS: usize = 2 * MAX_PIXELS;

/// An animation whose frames are counted, but not yet decoded.
pub(super) struct Animation<'a> {
    pub size: Size,
    pub frames: usize,
    /// The pixels that one frame can cost: in a GIF it may overhang the canvas.
    frame_pixels: usize,
    format: &'static str,
    bytes: &'a [u8],
    decoder: fn(&'a [u8]) -> ImageResult<Frames<'a>>,
}

impl<'a> Animation<'a> {
    pub fn gif(bytes: &'a [u8]) -> Result<Self, Error> {
        let undecodable = |error| match error {
            gif::DecodingError::Io(_) | gif::DecodingError::UnexpectedEof => cut_short("GIF"),
            _ => damaged("GIF", error),
        };
        let mut options = gif::DecodeOptions::new();
        options.skip_frame_decoding(true);
        let mut reader = options.read_info(bytes).map_err(undecodable)?;
        let size = checked_size(reader.width().into(), reader.height().into())?;
        let (mut frames, mut frame_pixels) = (0, size.area());
        while let Some(frame) = reader.next_frame_info().map_err(undecodable)? {
            let frame = checked_size(frame.width.into(), frame.height.into())?;
            frame_pixels = frame_pixels.max(frame.area());
            frames += 1;
        }
        if frames == 0 {
            return Err(damaged("GIF", "it has no frames"));
        }
        Ok(Self {
            size,
            frames,
            frame_pixels,
            format: "GIF",
            bytes,
            decoder: |bytes| {
                let mut decoder = GifDecoder::new(Cursor::new(bytes))?;
                decoder.set_limits(limits())?;
                Ok(decoder.into_frames())
            },
        })
    }

    /// `None` for a still PNG, or a damaged one, about which that decoder has more to say.
    pub fn png(bytes: &'a [u8]) -> Result<Option<Self>, Error> {
        let mut decoder = png::Decoder::new(Cursor::new(bytes));
        decoder.set_ignore_iccp_chunk(true);
        let Ok(reader) = decoder.read_info() else {
            return Ok(None);
        };
        let info = reader.info();
        let Some(control) = info.animation_control.filter(|it| it.num_frames > 0) else {
            return Ok(None);
        };
        let size = checked_size(info.width, info.height)?;
        Ok(Some(Self {
            size,
            frames: control.num_frames as usize,
            frame_pixels: size.area(),
            format: "PNG",
            bytes,
            decoder: |bytes| {
                let decoder = PngDecoder::with_limits(Cursor::new(bytes), limits())?;
                Ok(decoder.apng()?.into_frames())
            },
        }))
    }

    /// Shows each `wanted` frame as a viewer would: drawn over what the earlier ones left.
    pub fn play(&self, wanted: Range<usize>, mut show: impl FnMut(Raster)) -> Result<(), Error> {
        if wanted.end.saturating_mul(self.frame_pixels) > MAX_PLAYED_PIXELS {
            return Err(Error::new(format!(
                "{} frames of {} are more than the limit of {MAX_PLAYED_PIXELS} pixels; \
                 save a smaller copy",
                wanted.end, self.size
            )));
        }
        let undecodable = |error| undecodable(self.format, error);
        let mut frames = (self.decoder)(self.bytes).map_err(undecodable)?;
        for index in 0..wanted.end {
            let frame = frames.next().ok_or_else(|| cut_short(self.format))?;
            let frame = frame.map_err(undecodable)?;
            if wanted.contains(&index) {
                show(Raster::from_image(frame.into_buffer().into()));
            }
        }
        Ok(())
    }
}

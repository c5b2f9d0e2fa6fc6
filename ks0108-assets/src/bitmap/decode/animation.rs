//! Animations: GIF, PNG and WebP.

use std::io::Cursor;
use std::ops::Range;

use image::codecs::gif::GifDecoder;
use image::{AnimationDecoder, Frames, ImageDecoder, ImageResult, RgbaImage};

use super::still::limits;
use super::{MAX_PIXELS, Notes, apng, checked_size, chunks, cut_short, damaged, undecodable};
use crate::Error;
use crate::bitmap::MAX_FRAMES;
use crate::bitmap::geometry::Size;
use crate::bitmap::raster::Raster;

/// In all the frames that must be decoded. A few bytes can make a frame as large as the canvas.
const MAX_PLAYED_PIXELS: usize = 2 * MAX_PIXELS;
/// What browsers give a frame whose delay is zero, and so what its author saw.
const USUAL_DELAY_MS: u32 = 100;

/// An animation whose frames are counted, but not yet decoded.
pub(super) struct Animation<'a> {
    pub size: Size,
    pub frames: usize,
    /// One for each frame that a result can have.
    pub delays_ms: Vec<u32>,
    /// The pixels that one frame can cost: in a GIF it may overhang the canvas.
    frame_pixels: usize,
    bytes: &'a [u8],
    decoder: Decoder<'a>,
}

/// Gives the next frame at each call.
type Player<'a> = Box<dyn FnMut() -> Result<RgbaImage, Error> + 'a>;
type Decoder<'a> = fn(&'a [u8]) -> Result<Player<'a>, Error>;

impl<'a> Animation<'a> {
    pub fn new(
        format: &str,
        size: Size,
        frames: usize,
        mut delays_ms: Vec<u32>,
        bytes: &'a [u8],
        decoder: Decoder<'a>,
    ) -> Result<Self, Error> {
        if frames == 0 {
            return Err(damaged(format, "it has no frames"));
        }
        delays_ms.resize(frames.min(MAX_FRAMES), 0);
        delays_ms.iter_mut().filter(|delay| **delay == 0).for_each(|it| *it = USUAL_DELAY_MS);
        Ok(Self { size, frames, delays_ms, frame_pixels: size.area(), bytes, decoder })
    }

    pub fn gif(bytes: &'a [u8], notes: &mut Notes) -> Result<Self, Error> {
        let undecodable = |error| match error {
            gif::DecodingError::Io(_) | gif::DecodingError::UnexpectedEof => cut_short("GIF"),
            _ => damaged("GIF", error),
        };
        let mut options = gif::DecodeOptions::new();
        options.skip_frame_decoding(true);
        let mut reader = options.read_info(bytes).map_err(undecodable)?;
        let size = checked_size(reader.width().into(), reader.height().into())?;
        let (mut delays_ms, mut frame_pixels, mut overhang) = (Vec::new(), size.area(), None);
        while let Some(frame) = reader.next_frame_info().map_err(undecodable)? {
            let own = checked_size(frame.width.into(), frame.height.into())?;
            frame_pixels = frame_pixels.max(own.area());
            let (left, top) = (usize::from(frame.left), usize::from(frame.top));
            if !Size::new(left + own.width, top + own.height).fits(size) {
                overhang.get_or_insert(delays_ms.len());
            }
            delays_ms.push(10 * u32::from(frame.delay));
        }
        if let Some(index) = overhang {
            notes.remark(format!("what frame {index} has beyond the GIF's {size} is left out"));
        }
        let animation = Self::new("GIF", size, delays_ms.len(), delays_ms, bytes, |bytes| {
            let frames = GifDecoder::new(Cursor::new(bytes)).and_then(|mut decoder| {
                decoder.set_limits(limits())?;
                Ok(decoder.into_frames())
            });
            frames_of("GIF", frames)
        })?;
        Ok(Self { frame_pixels, ..animation })
    }

    /// `None` for a still PNG, or a damaged one, about which that decoder has more to say.
    pub fn png(bytes: &'a [u8]) -> Result<Option<Self>, Error> {
        let Ok(reader) = apng::open(bytes) else {
            return Ok(None);
        };
        let info = reader.info();
        let Some(control) = info.animation_control.filter(|it| it.num_frames > 0) else {
            return Ok(None);
        };
        let size = checked_size(info.width, info.height)?;
        let (frames, delays_ms) =
            (control.num_frames as usize, chunks::png_delays(bytes).collect());
        let animation = Self::new("PNG", size, frames, delays_ms, bytes, |bytes| {
            let mut player = apng::Player::new(bytes)?;
            Ok(Box::new(move || player.next_frame()))
        });
        animation.map(Some)
    }

    /// Shows each `wanted` frame as a viewer would: drawn over what the earlier ones left.
    pub fn play(&self, wanted: Range<usize>, mut show: impl FnMut(&Raster)) -> Result<(), Error> {
        if wanted.end.saturating_mul(self.frame_pixels) > MAX_PLAYED_PIXELS {
            return Err(Error::new(format!(
                "{} frames of {} are more than the limit of {MAX_PLAYED_PIXELS} pixels; \
                 save a smaller copy",
                wanted.end, self.size
            )));
        }
        let mut next_frame = (self.decoder)(self.bytes)?;
        for index in 0..wanted.end {
            let frame = next_frame()?;
            if wanted.contains(&index) {
                show(&Raster::from_image(frame.into()));
            }
        }
        Ok(())
    }
}

/// Plays what a decoder of the `image` crate composes.
pub(super) fn frames_of<'a>(
    format: &'static str,
    frames: ImageResult<Frames<'a>>,
) -> Result<Player<'a>, Error> {
    let mut frames = frames.map_err(|error| undecodable(format, error))?;
    Ok(Box::new(move || {
        let frame = frames.next().ok_or_else(|| cut_short(format))?;
        Ok(frame.map_err(|error| undecodable(format, error))?.into_buffer())
    }))
}

//! WebP, still or animated.

use std::io::Cursor;

use image::AnimationDecoder;
use image::codecs::webp::WebPDecoder;

use super::animation::{Animation, frames_of};
use super::{Content, Notes, checked_size, chunks, cut_short, damaged, still};
use crate::Error;

const FORMAT: &str = "WebP";

pub(super) fn open<'a>(bytes: &'a [u8], notes: &mut Notes) -> Result<Content<'a>, Error> {
    // The lossy decoder would make up what is missing.
    notes.trailing(FORMAT, chunks::after_webp(bytes).ok_or_else(|| cut_short(FORMAT))?);
    let header = image_webp::WebPDecoder::new(Cursor::new(bytes));
    let header = header.map_err(|error| damaged(FORMAT, error))?;
    if !header.is_animated() {
        return still::decode(FORMAT, WebPDecoder::new(Cursor::new(bytes))).map(Content::Still);
    }
    let (width, height) = header.dimensions();
    let (size, frames) = (checked_size(width, height)?, header.num_frames() as usize);
    Animation::new(FORMAT, size, frames, chunks::webp_delays(bytes).collect(), bytes, |bytes| {
        frames_of(FORMAT, WebPDecoder::new(Cursor::new(bytes)).map(WebPDecoder::into_frames))
    })
    .map(Content::Animation)
}

//! WebP, still or animated.

use std::io::Cursor;

use image::AnimationDecoder;
use image::codecs::webp::WebPDecoder;

use super::animation::{Animation, frames_of};
use super::{Content, checked_size, cut_short, damaged, still};
use crate::Error;

const FORMAT: &str = "WebP";

pub(super) fn open(bytes: &[u8]) -> Result<Content<'_>, Error> {
    // The lossy decoder would make up what is missing.
    let length = bytes.get(4..).and_then(<[u8]>::first_chunk).copied().map(u32::from_le_bytes);
    if length.is_none_or(|length| bytes.len() - 8 < length as usize) {
        return Err(cut_short(FORMAT));
    }
    let header = image_webp::WebPDecoder::new(Cursor::new(bytes));
    let header = header.map_err(|error| damaged(FORMAT, error))?;
    if !header.is_animated() {
        return still::decode(FORMAT, WebPDecoder::new(Cursor::new(bytes))).map(Content::Still);
    }
    let (width, height) = header.dimensions();
    let (size, frames) = (checked_size(width, height)?, header.num_frames() as usize);
    Animation::new(FORMAT, size, frames, bytes, |bytes| {
        frames_of(FORMAT, WebPDecoder::new(Cursor::new(bytes)).map(WebPDecoder::into_frames))
    })
    .map(Content::Animation)
}

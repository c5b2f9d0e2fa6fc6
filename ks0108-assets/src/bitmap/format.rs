//! The packed bitmap format, version 1.

use super::{MAX_FRAMES, MAX_SIDE, layout::MAX_RESULT_PIXELS};
use crate::{Error, Picture};

pub(super) const TAG: &[u8] = b"KSB";
const VERSION: u8 = 1;
const CHIP_COLUMNS: usize = 64;

/// The column and page of each stored byte: chip by chip, page by page, left to right.
fn order(width: usize, height: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..width).step_by(CHIP_COLUMNS).flat_map(move |left| {
        let right = width.min(left + CHIP_COLUMNS);
        (0..height.div_ceil(8)).flat_map(move |page| (left..right).map(move |x| (x, page)))
    })
}

pub(super) fn write(picture: &Picture) -> Vec<u8> {
    let (width, height) = (picture.width(), picture.height());
    let mut bytes = TAG.to_vec();
    bytes.push(VERSION);
    bytes.extend((width as u16).to_le_bytes());
    bytes.extend((height as u16).to_le_bytes());
    bytes.extend(order(width, height).map(|(x, page)| picture.page_byte(x, page)));
    bytes
}

/// Accepts exactly what [`write`] can give, once or several times over.
pub(super) fn read(mut bytes: &[u8]) -> Result<Vec<Picture>, Error> {
    let mut frames = Vec::new();
    let mut pixels = 0;
    while !bytes.is_empty() {
        let frame = read_frame(&mut bytes)?;
        pixels += frame.width() * frame.height();
        frames.push(frame);
        if frames.len() > MAX_FRAMES || pixels > MAX_RESULT_PIXELS {
            return Err(Error::new(format!(
                "the limit is {MAX_FRAMES} frames and {MAX_RESULT_PIXELS} pixels in all"
            )));
        }
    }
    Ok(frames)
}

fn read_frame(bytes: &mut &[u8]) -> Result<Picture, Error> {
    let damaged = |fault: &str| Error::new(format!("the packed bitmap is damaged: {fault}"));
    let after_tag =
        bytes.strip_prefix(TAG).ok_or_else(|| damaged("other bytes follow its pixels"))?;
    let (&[version, w0, w1, h0, h1], rest) =
        after_tag.split_first_chunk().ok_or_else(|| damaged("it is cut short"))?;
    if version != VERSION {
        return Err(Error::new(format!(
            "the packed bitmap has version {version}, and this release knows {VERSION}; \
             pack it again"
        )));
    }
    let width = usize::from(u16::from_le_bytes([w0, w1]));
    let height = usize::from(u16::from_le_bytes([h0, h1]));
    if !(1..=MAX_SIDE).contains(&width) || !(1..=MAX_SIDE).contains(&height) {
        return Err(damaged(&format!("it claims to be {width}x{height}")));
    }
    let (pixels, rest) = rest
        .split_at_checked(width * height.div_ceil(8))
        .ok_or_else(|| damaged("it is cut short"))?;

    let mut picture = Picture::new(width, height);
    for ((x, page), &byte) in order(width, height).zip(pixels) {
        for bit in 0..8 {
            picture.set(x, page * 8 + bit, byte >> bit & 1 == 1);
        }
        if picture.page_byte(x, page) != byte {
            return Err(damaged("it has ink below its last row"));
        }
    }
    *bytes = rest;
    Ok(picture)
}

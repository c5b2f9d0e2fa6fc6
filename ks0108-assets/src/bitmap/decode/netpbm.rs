//! PBM, PGM and PPM. The `image` crate decodes them, once what editors add is taken away.

use image::codecs::pnm::{PnmDecoder, PnmHeader, PnmSubtype};

use super::notes::{SpareBits, is_padding};
use super::{Notes, checked_size, damaged, still, undecodable};
use crate::Error;
use crate::bitmap::raster::Raster;

const FORMAT: &str = "PBM/PGM";

/// The file without any byte order mark, if its samples are bytes.
pub(super) fn binary(bytes: &[u8]) -> Option<&[u8]> {
    let bytes = bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes);
    matches!(bytes, [b'P', b'4'..=b'7', ..]).then_some(bytes)
}

pub(super) fn is_plain(text: &str) -> bool {
    matches!(text.as_bytes(), [b'P', b'1'..=b'3', ..])
}

/// Samples that are written out as numbers.
pub(super) fn decode_plain(text: &str, notes: &mut Notes) -> Result<Raster, Error> {
    // The decoder takes comments in the header alone.
    let lines = text.lines().filter_map(|line| line.split('#').next());
    let text: String = lines.flat_map(|line| [line, "\n"]).collect();
    let mut rest = text.as_bytes();
    let raster = still::decode(FORMAT, PnmDecoder::new(&mut rest))?;
    if rest.trim_ascii_start().first().is_some_and(u8::is_ascii_digit) {
        let size = raster.size;
        return Err(damaged(FORMAT, format!("it has more pixels than {size}")));
    }
    notes.trailing(FORMAT, rest);
    Ok(raster)
}

pub(super) fn decode_binary(bytes: &[u8], notes: &mut Notes) -> Result<Raster, Error> {
    let decoder = PnmDecoder::new(bytes).map_err(|error| undecodable(FORMAT, error))?;
    let (samples, header) = decoder.into_inner();
    let size = checked_size(header.width(), header.height())?;
    let head = &bytes[..bytes.len() - samples.len()];
    let length = sample_bytes(&header);
    let samples = match head.last() {
        Some(b'\n') => samples,
        _ => after_line_end(samples, length)?,
    };
    let (pixels, surplus) = samples.split_at(length.min(samples.len()));
    if is_padding(surplus)
        || matches!(surplus.trim_ascii_start(), [b'P', b'1'..=b'7', ..] | [b'#', ..])
    {
        notes.trailing(FORMAT, surplus);
    } else {
        notes.surplus_rows(surplus, size);
    }
    if let PnmSubtype::Bitmap(_) = header.subtype() {
        let spare = size.width.next_multiple_of(8) - size.width;
        let row_ends = pixels.chunks_exact(size.width.div_ceil(8)).filter_map(<[u8]>::last);
        let bits = row_ends.flat_map(|end| (0..spare).map(move |bit| end >> bit & 1 == 1));
        notes.spare_bits(SpareBits::count(bits), size);
    }
    // With the reader's type of `decode_plain`, the decoder is compiled once.
    still::decode(FORMAT, PnmDecoder::new(&mut &[head, pixels].concat()[..]))
}

/// By the standard, one blank ends the header. If it ends in CRLF or trailing blanks, the rest of
/// that line would become pixels and shift the picture; the file's length tells which is meant.
fn after_line_end(samples: &[u8], expected: usize) -> Result<&[u8], Error> {
    let blanks = samples.iter().take_while(|byte| b" \t\r".contains(byte));
    match &samples[blanks.count()..] {
        [b'\n', rest @ ..] if rest.len() >= expected => {
            let (pixels, surplus) = rest.split_at(expected);
            if surplus.is_empty() || !pixels.windows(2).any(|pair| pair == b"\r\n") {
                return Ok(rest);
            }
            Err(damaged(
                FORMAT,
                "line ends were converted inside its pixels; copy it as a binary file",
            ))
        }
        _ => Ok(samples),
    }
}

fn sample_bytes(header: &PnmHeader) -> usize {
    let (width, height) = (header.width() as usize, header.height() as usize);
    let depth = if header.maximal_sample() > 255 { 2 } else { 1 };
    match header.subtype() {
        PnmSubtype::Bitmap(_) => width.div_ceil(8) * height,
        PnmSubtype::Pixmap(_) => width * height * depth * 3,
        PnmSubtype::Graymap(_) => width * height * depth,
        PnmSubtype::ArbitraryMap => {
            let channels = header.as_arbitrary().map_or(1, |header| header.depth as usize);
            (width * height * depth).saturating_mul(channels)
        }
    }
}

//! The outer structure of image files, for what their decoders do not tell: where the picture
//! ends, and how long a frame shows.

/// A chunk's kind and content.
type Chunk<'a> = (&'a [u8; 4], &'a [u8]);

/// Takes the next chunk of a PNG off `rest`.
fn png_chunk<'a>(rest: &mut &'a [u8]) -> Option<Chunk<'a>> {
    let (length, after) = rest.split_first_chunk()?;
    let (kind, after) = after.split_first_chunk()?;
    let (content, after) = after.split_at_checked(u32::from_be_bytes(*length) as usize)?;
    *rest = after.get(4..)?;
    Some((kind, content))
}

/// In milliseconds, for each frame of an animated PNG.
pub(super) fn png_delays(bytes: &[u8]) -> impl Iterator<Item = u32> {
    let mut rest = bytes.get(8..).unwrap_or_default();
    let controls = std::iter::from_fn(move || png_chunk(&mut rest)).filter(|it| it.0 == b"fcTL");
    controls.filter_map(|(_, control)| {
        let number = |at| Some(u32::from(u16::from_be_bytes(*control.get(at..)?.first_chunk()?)));
        // A fraction of a second, in which a denominator of 0 stands for 100.
        let (numerator, denominator) = (number(20)?, number(22)?);
        let denominator = if denominator == 0 { 100 } else { denominator };
        Some(((1000 * numerator + denominator / 2) / denominator).max(numerator.min(1)))
    })
}

/// In milliseconds, for each frame of an animated WebP.
#[cfg(feature = "webp")]
pub(super) fn webp_delays(bytes: &[u8]) -> impl Iterator<Item = u32> {
    let mut rest = bytes.get(12..).unwrap_or_default();
    let chunks = std::iter::from_fn(move || -> Option<Chunk> {
        let (kind, after) = rest.split_first_chunk()?;
        let (length, after) = after.split_first_chunk()?;
        let (content, after) = after.split_at_checked(u32::from_le_bytes(*length) as usize)?;
        rest = after.get(content.len() % 2..).unwrap_or_default();
        Some((kind, content))
    });
    chunks.filter(|it| it.0 == b"ANMF").filter_map(|(_, frame)| {
        let &[low, middle, high] = frame.get(12..)?.first_chunk()?;
        Some(u32::from_le_bytes([low, middle, high, 0]))
    })
}

pub(super) fn after_png(bytes: &[u8]) -> Option<&[u8]> {
    let mut rest = bytes.get(8..)?;
    while png_chunk(&mut rest)?.0 != b"IEND" {}
    Some(rest)
}

pub(super) fn after_gif(bytes: &[u8]) -> Option<&[u8]> {
    let palette = |flags: u8| if flags & 0x80 == 0 { 0 } else { 6 << (flags & 7) };
    let mut rest = bytes.get(13 + palette(*bytes.get(10)?)..)?;
    loop {
        rest = match rest {
            [b';', after @ ..] => return Some(after),
            [b'!', _, blocks @ ..] => blocks,
            [b',', ..] => rest.get(11 + palette(*rest.get(9)?)..)?,
            _ => return None,
        };
        while let length @ 1.. = *rest.split_off_first()? {
            rest = rest.get(length.into()..)?;
        }
    }
}

/// Looks for the end marker, stepping over segments because a thumbnail in one has its own.
pub(super) fn after_jpeg(mut bytes: &[u8]) -> Option<&[u8]> {
    loop {
        bytes = match bytes {
            [] => return None,
            [0xFF, 0xD9, rest @ ..] => return Some(rest),
            [0xFF, 0xC0..=0xCF | 0xDA..=0xFE, high, low, ..] => {
                let length = usize::from(u16::from_be_bytes([*high, *low]));
                bytes.get(2 + length..).unwrap_or_default()
            }
            [_, rest @ ..] => rest,
        }
    }
}

/// Of a BMP that is not compressed, and has no colour profile after its rows.
pub(super) fn after_bmp(bytes: &[u8]) -> Option<&[u8]> {
    let field = |at: usize| bytes.get(at..)?.first_chunk().copied().map(i32::from_le_bytes);
    let size = |at: usize| Some(field(at)?.unsigned_abs() as usize);
    let (header, bits, compression) = (field(14)?, size(26)? >> 16, field(30)?);
    if header < 40 || !matches!(compression, 0 | 3) || (header >= 124 && field(130)? != 0) {
        return None;
    }
    let row = size(18)?.checked_mul(bits)?.div_ceil(32) * 4;
    bytes.get(size(10)?..)?.get(row.checked_mul(size(22)?)?..)
}

#[cfg(feature = "webp")]
pub(super) fn after_webp(bytes: &[u8]) -> Option<&[u8]> {
    let length = u32::from_le_bytes(*bytes.get(4..)?.first_chunk()?);
    bytes[8..].get(length as usize..)
}

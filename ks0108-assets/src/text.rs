//! Text files as editors save them.

use crate::Error;

/// Decodes UTF-8 or UTF-16, with or without a byte order mark. Every line end becomes `\n`.
#[cfg(any(feature = "font", feature = "svg"))]
pub(crate) fn decode(bytes: &[u8]) -> Result<String, Error> {
    decode_with(bytes, |bytes| match str::from_utf8(bytes) {
        Ok(text) => Ok(text.into()),
        // A character of Chinese or Japanese has no byte that gives UTF-16 away.
        Err(cause) => unmarked_cjk(bytes).ok_or_else(|| {
            let before = &bytes[..cause.valid_up_to()];
            let line = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
            Error::new(format!("line {line} is neither UTF-8 nor UTF-16; save the file as UTF-8"))
        }),
    })
}

/// Like [`decode`], for formats of ASCII whose comments may be in any 8-bit encoding.
pub(crate) fn decode_or_latin1(bytes: &[u8]) -> Result<String, Error> {
    decode_with(bytes, |bytes| {
        Ok(match str::from_utf8(bytes) {
            Ok(text) => text.into(),
            Err(_) => bytes.iter().copied().map(char::from).collect(),
        })
    })
}

type ByteOrder = fn([u8; 2]) -> u16;

fn decode_with(
    bytes: &[u8],
    eight_bit: impl Fn(&[u8]) -> Result<String, Error>,
) -> Result<String, Error> {
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(Error::new("the text is UTF-32; save the file as UTF-8"));
        }
        [0xEF, 0xBB, 0xBF, rest @ ..] => eight_bit(rest)?,
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        _ => match unmarked_order(bytes) {
            Some(order) => utf16(bytes, order)?,
            None => eight_bit(bytes)?,
        },
    };
    if text.contains('\r') {
        return Ok(text.replace("\r\n", "\n").replace('\r', "\n"));
    }
    Ok(text)
}

fn utf16(bytes: &[u8], order: ByteOrder) -> Result<String, Error> {
    let (units, rest) = bytes.as_chunks();
    let text = char::decode_utf16(units.iter().copied().map(order)).collect();
    match text {
        Ok(text) if rest.is_empty() => Ok(text),
        _ => Err(Error::new("the text is damaged UTF-16, or is not text")),
    }
}

/// In UTF-16 the high bytes of ASCII and of most alphabets are control codes, which 8-bit text
/// does not have. The side they are on gives the byte order.
fn unmarked_order(bytes: &[u8]) -> Option<ByteOrder> {
    let (units, []) = bytes.as_chunks::<2>() else {
        return None;
    };
    let controls = |side: usize| units.iter().filter(|unit| unit[side] < b'\t').count();
    let (first, second) = (controls(0), controls(1));
    // One stray control code does not make a long 8-bit file UTF-16.
    if first.max(second) * 16 < units.len().max(1) {
        return None;
    }
    if let Some(order) = [u16::from_le_bytes as ByteOrder, u16::from_be_bytes]
        .into_iter()
        .find(|&order| units.iter().all(|&unit| is_cjk_or_ascii(order(unit))))
    {
        return Some(order);
    }
    Some(if first > second { u16::from_be_bytes } else { u16::from_le_bytes })
}

/// Accepts only text that is wholly CJK and ASCII, and unlike any Latin text in a legacy encoding.
#[cfg(any(feature = "font", feature = "svg"))]
fn unmarked_cjk(bytes: &[u8]) -> Option<String> {
    let (units, []) = bytes.as_chunks::<2>() else {
        return None;
    };
    let looks_latin = |byte: &u8| matches!(byte, b'\t'..=b'\r' | b' '..=b'~' | 0xA0..);
    if bytes.iter().all(looks_latin) {
        return None;
    }
    [u16::from_le_bytes as ByteOrder, u16::from_be_bytes]
        .into_iter()
        .find(|&order| units.iter().all(|&unit| is_cjk_or_ascii(order(unit))))
        .and_then(|order| utf16(bytes, order).ok())
}

fn is_cjk_or_ascii(unit: u16) -> bool {
    matches!(
        unit,
        0x09..=0x7E | 0x3000..=0x30FF | 0x4E00..=0x9FFF | 0xAC00..=0xD7A3 | 0xFF01..=0xFF9F
    )
}

//! Text files as editors save them.

use crate::Error;
#[cfg(feature = "font")]
use crate::encoding::{self, Encoding};

/// Decodes UTF-8 or UTF-16, with or without a byte order mark. Every line end becomes `\n`. The
/// warning is for UTF-16 that only its likeness to Chinese, Japanese or Korean gives away.
#[cfg(feature = "font")]
pub(crate) fn decode(bytes: &[u8]) -> Result<(String, Option<crate::Warning>), Error> {
    let mut doubt = None;
    let text = decode_with(bytes, |bytes| {
        let cause = match str::from_utf8(bytes) {
            Ok(text) => return Ok(text.into()),
            Err(cause) => cause,
        };
        let text = unmarked_cjk(bytes).ok_or_else(|| {
            let line = line_at(bytes, cause.valid_up_to());
            let likely = if is_shift_jis(bytes) { "shift_jis" } else { "cp1252" };
            Error::new(format!(
                "line {line} is neither UTF-8 nor UTF-16; save the file as UTF-8, or name its \
                 encoding, as in `encoding = {likely}`"
            ))
        })?;
        let order = if likelier_order(bytes)([1, 0]) == 1 { "le" } else { "be" };
        doubt = Some(Error::new(format!(
            "the text seems to be UTF-16, but has no byte order mark; confirm that with \
             `encoding = utf_16{order}`, or name another"
        )));
        Ok(text)
    })?;
    Ok((text, doubt))
}

/// Decodes text whose encoding has this name. A byte order mark knows better.
#[cfg(feature = "font")]
pub(crate) fn decode_as(bytes: &[u8], name: &str) -> Result<String, Error> {
    let is_marked = matches!(bytes, [0xEF, 0xBB, 0xBF, ..] | [0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]);
    let text = match encoding::key(name).as_str() {
        key if is_marked || key == "UTF8" || key == "UTF16" => decode(bytes)?.0,
        "UTF16LE" => utf16(bytes, u16::from_le_bytes)?,
        "UTF16BE" => utf16(bytes, u16::from_be_bytes)?,
        _ => {
            let encoding = Encoding::named(name).ok_or_else(|| {
                Error::new(format!(
                    "the encoding {name:?} is unknown; name one such as `cp1251`, `shift_jis` or \
                     `utf_16le`"
                ))
            })?;
            let text = encoding.decode(bytes)?;
            if let Some(damage) = text.find(char::REPLACEMENT_CHARACTER) {
                let line = line_at(text.as_bytes(), damage);
                return Err(Error::new(format!("line {line} is not in the encoding {name:?}")));
            }
            text
        }
    };
    Ok(unify_line_ends(text))
}

#[cfg(feature = "font")]
fn line_at(bytes: &[u8], offset: usize) -> usize {
    1 + bytes[..offset].iter().filter(|&&byte| byte == b'\n').count()
}

/// Like `decode`, for formats of ASCII whose comments may be in any 8-bit encoding.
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
    eight_bit: impl FnOnce(&[u8]) -> Result<String, Error>,
) -> Result<String, Error> {
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            return Err(Error::new("the text is UTF-32; save the file as UTF-8"));
        }
        [0xEF, 0xBB, 0xBF, rest @ ..] => eight_bit(rest)?,
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes)?,
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes)?,
        _ if has_many_controls(bytes) => utf16(bytes, likelier_order(bytes))?,
        _ => eight_bit(bytes)?,
    };
    Ok(unify_line_ends(text))
}

fn unify_line_ends(text: String) -> String {
    if !text.contains('\r') {
        return text;
    }
    // No more than two copies of a large file are held at once.
    let without_pairs = text.replace("\r\n", "\n");
    drop(text);
    without_pairs.replace('\r', "\n")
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
/// does not have. One stray code does not make a long file UTF-16.
fn has_many_controls(bytes: &[u8]) -> bool {
    bytes.len().is_multiple_of(2) && controls(bytes) * 32 >= bytes.len()
}

fn controls(bytes: &[u8]) -> usize {
    bytes.iter().filter(|byte| matches!(byte, ..0x09 | 0x0E..0x1A)).count()
}

/// The byte order that makes the likelier text.
fn likelier_order(bytes: &[u8]) -> ByteOrder {
    let likelihood = |unit: u16| match unit {
        0x09 | 0x0A | 0x0D | 0x20..=0x7E => 3,
        0xA0..=0x52F | 0x3000..=0x30FF | 0xFF01..=0xFF9F => 2,
        0x4E00..=0x9FFF | 0xAC00..=0xD7A3 => 1,
        0x530..=0x2BFF | 0xD800..=0xF8FF => 0,
        _ => -4,
    };
    let score = |order: ByteOrder| -> i64 {
        bytes.as_chunks().0.iter().map(|&unit| likelihood(order(unit))).sum()
    };
    if score(u16::from_be_bytes) > score(u16::from_le_bytes) {
        u16::from_be_bytes
    } else {
        u16::from_le_bytes
    }
}

/// Chinese, Japanese or Korean in UTF-16, unless it could as well be text in a legacy code page.
#[cfg(feature = "font")]
fn unmarked_cjk(bytes: &[u8]) -> Option<String> {
    let text = utf16(bytes, likelier_order(bytes)).ok()?;
    let looks_legacy = |byte: &u8| matches!(byte, b'\t'..=b'\r' | b' '..=b'~' | 0xA0..);
    let is_cjk = |c: char| matches!(c as u32, 0x3000..=0x30FF | 0x4E00..=0x9FFF | 0xAC00..=0xD7A3);
    let wholly_cjk = text.chars().all(is_cjk) && !bytes.iter().all(looks_legacy);
    (controls(bytes) > 0 || wholly_cjk && !is_shift_jis(bytes)).then_some(text)
}

/// Whether the bytes are ASCII and the kana and common kanji of Shift-JIS, and nothing else.
#[cfg(feature = "font")]
fn is_shift_jis(mut bytes: &[u8]) -> bool {
    loop {
        bytes = match bytes {
            [] => return true,
            [b'\t'..=b'\r' | b' '..=b'~', rest @ ..] => rest,
            [0x81..=0x84 | 0x88..=0x98, 0x40..=0x7E | 0x80..=0xFC, rest @ ..] => rest,
            _ => return false,
        };
    }
}

#[cfg(all(test, feature = "font"))]
mod tests {
    use super::decode;

    #[test]
    fn utf16_is_recognised_without_a_mark() {
        for text in
            ["abc", "N", "Grüße\n", "Привет", "ทดสอบ", "温度设置", "一、設定。\n", "설정 🙂"]
        {
            for order in [u16::to_le_bytes, u16::to_be_bytes] {
                let bytes: Vec<u8> = text.encode_utf16().flat_map(order).collect();
                assert_eq!(decode(&bytes).unwrap().0, text);
            }
        }
    }

    #[test]
    fn a_legacy_code_page_is_not_guessed() {
        for bytes in [&b"ok\nGr\xFC\xDFe"[..], b"ok\n20 \x80!", b"a\n\xCE\xC2\xB6\xC8"] {
            assert!(decode(bytes).unwrap_err().to_string().starts_with("line 2 is neither"));
        }
    }
}

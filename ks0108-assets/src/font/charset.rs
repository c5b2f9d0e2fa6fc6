//! What the codes of a font mean.

use crate::Error;
use crate::encoding::{self, Encoding};

/// The pictures that a PC shows for the codes 1 to 31.
const CP437_LOW: &str = "☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";

/// Names by their start, in capitals and without punctuation. Any other is that of an encoding.
const NAMES: &[(&str, Charset)] = &[
    ("ISO10646", Charset::Unicode),
    ("UNICODE", Charset::Unicode),
    ("UTF", Charset::Unicode),
    ("ASCII", Charset::Below(128)),
    ("USASCII", Charset::Below(128)),
    ("ISO6461991IRV", Charset::Below(128)),
    ("JISX0201", Charset::JisRoman),
    ("JISX0208", Charset::Euc(Encoding::EUC_JP)),
    ("GB2312", Charset::Euc(Encoding::GBK)),
    ("KSC5601", Charset::Euc(Encoding::EUC_KR)),
    ("KSX1001", Charset::Euc(Encoding::EUC_KR)),
];

#[derive(Clone, Copy, Debug)]
pub(super) enum Charset {
    Unicode,
    /// Nothing: each is used as the character of that number.
    Raw,
    /// Unicode below this code, and nothing from it on.
    Below(u32),
    /// The one or two bytes that this encoding has for the character.
    Bytes(Encoding),
    /// A row and a cell, which this encoding writes with their high bits set.
    Euc(Encoding),
    JisRoman,
    Cp437,
}

impl Charset {
    /// By its name in X11, on the web or on Windows.
    pub fn named(name: &str) -> Option<Self> {
        let key = encoding::key(name);
        if let Some((_, charset)) = NAMES.iter().find(|(start, _)| key.starts_with(start)) {
            return Some(*charset);
        }
        match key.as_str() {
            "ISO88591" | "LATIN1" => Some(Self::Below(256)),
            _ if key == "RAW" || key.contains("FONTSPECIFIC") => Some(Self::Raw),
            _ if key.contains("437") => Some(Self::Cp437),
            _ => Encoding::named(name).map(Self::Bytes),
        }
    }

    /// The code page that a name such as `Mini_Win1251` gives, as `charset` spells it.
    pub fn mentioned_in(name: &str) -> Option<(String, Self)> {
        let key = encoding::key(name);
        let koi = ["KOI8U", "KOI8"].into_iter().find(|koi| key.contains(koi));
        let koi = koi.map(|koi| if koi == "KOI8U" { "koi8_u" } else { "koi8_r" }.into());
        let mut numbers = name.split(|c: char| !c.is_ascii_digit()).filter(|it| !it.is_empty());
        let part = numbers.clone().skip_while(|&number| number != "8859").nth(1);
        let page = numbers.find(|number| match number.parse() {
            Ok(1250..=1258) => true,
            // Three digits alone may be any number.
            Ok(437 | 866 | 874) => {
                ["CP", "IBM", "DOS", "WIN"].iter().any(|it| key.contains(&format!("{it}{number}")))
            }
            _ => false,
        });
        let spelt: String = koi
            .or(part.map(|part| format!("iso8859_{part}")))
            .or(page.map(|page| format!("cp{page}")))?;
        Self::named(&spelt).map(|charset| (spelt, charset))
    }

    /// The value of the option `charset`.
    pub fn given(name: &str) -> Result<Self, Error> {
        Self::named(name).ok_or_else(|| {
            let message = format!(
                "the charset {name:?} is unknown; name one such as `cp1251`, `iso8859_2` or \
                 `koi8_r`, or take the codes as they are with `charset = raw`"
            );
            Error::new(message).on_value("charset")
        })
    }

    /// Fails if the charset needs a feature that is off.
    pub fn decode(self, code: u32) -> Result<Option<char>, Error> {
        const KATAKANA: u32 = '｡' as u32 - 0xA1;
        Ok(match (self, code) {
            (Self::Below(end), _) if code >= end => None,
            (Self::Cp437, 1..32) => CP437_LOW.chars().nth(code as usize - 1),
            (Self::Cp437, 127) => Some('⌂'),
            (Self::Cp437, 128..) => decode_bytes(Encoding::CP437, code)?,
            (Self::JisRoman, 0x5C) => Some('¥'),
            (Self::JisRoman, 0x7E) => Some('‾'),
            (Self::JisRoman, 0xA1..=0xDF) => char::from_u32(KATAKANA + code),
            (Self::JisRoman, 128..) => None,
            (Self::Bytes(encoding), 128..) => decode_bytes(encoding, code)?,
            (Self::Euc(encoding), 128..) => decode_bytes(encoding, code | 0x8080)?,
            _ => char::from_u32(code),
        })
    }
}

fn decode_bytes(encoding: Encoding, code: u32) -> Result<Option<char>, Error> {
    let bytes = code.to_be_bytes();
    let text = encoding.decode(&bytes[code.leading_zeros() as usize / 8..])?;
    Ok(text.parse().ok().filter(|&character| character != char::REPLACEMENT_CHARACTER))
}

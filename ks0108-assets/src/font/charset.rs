//! Legacy character sets: those of a font's codes, and those of text files.

use encoding_rs::{self as whatwg, Encoding};

use crate::Error;

/// The pictures that a PC shows for the codes 1 to 31.
const CP437_LOW: &str = "☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼";
/// From code 127 on. The web's encodings do not include this one.
const CP437_HIGH: &str = "⌂ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
                          └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{A0}";

/// Names by their start, in capitals and without punctuation. The first that suits is taken.
const NAMES: &[(&str, Charset)] = &[
    ("ISO10646", Charset::Unicode),
    ("UNICODE", Charset::Unicode),
    ("ASCII", Charset::Below(128)),
    ("ISO6461991IRV", Charset::Below(128)),
    ("RAWINR", Charset::Bytes(&whatwg::WINDOWS_1251_INIT)),
    ("KOI8RU", Charset::Bytes(&whatwg::KOI8_U_INIT)),
    ("KOI8R", Charset::Bytes(&whatwg::KOI8_R_INIT)),
    ("KOI8U", Charset::Koi8U),
    ("TIS620", Charset::Iso(&whatwg::WINDOWS_874_INIT)),
    ("APPLEROMAN", Charset::Bytes(&whatwg::MACINTOSH_INIT)),
    ("MACROMAN", Charset::Bytes(&whatwg::MACINTOSH_INIT)),
    ("JISX0201", Charset::JisRoman),
    ("JISX0208", Charset::Euc(&whatwg::EUC_JP_INIT)),
    ("GB2312", Charset::Euc(&whatwg::GBK_INIT)),
    ("KSC5601", Charset::Euc(&whatwg::EUC_KR_INIT)),
    ("KSX1001", Charset::Euc(&whatwg::EUC_KR_INIT)),
    ("BIG5", Charset::Bytes(&whatwg::BIG5_INIT)),
    ("GBK", Charset::Bytes(&whatwg::GBK_INIT)),
    ("SHIFTJIS", Charset::Bytes(&whatwg::SHIFT_JIS_INIT)),
];

/// What the codes of a font mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Charset {
    Unicode,
    /// Nothing: each is used as the character of that number.
    Raw,
    /// Unicode below this code, and nothing from it on.
    Below(u32),
    /// The one or two bytes that this encoding has for the character.
    Bytes(&'static Encoding),
    /// Like `Bytes`, but 128 to 159 are controls, where the web's version may have letters.
    Iso(&'static Encoding),
    /// A row and a cell, which this encoding writes with their high bits set.
    Euc(&'static Encoding),
    JisRoman,
    Koi8U,
    Cp437,
}

impl Charset {
    /// By its name in X11, on the web or on Windows.
    pub fn named(name: &str) -> Option<Self> {
        let kept = name.chars().filter(char::is_ascii_alphanumeric);
        let key: String = kept.map(|c| c.to_ascii_uppercase()).collect();
        if key == "RAW" || key.contains("FONTSPECIFIC") {
            return Some(Self::Raw);
        }
        if let Some((_, charset)) = NAMES.iter().find(|(start, _)| key.starts_with(start)) {
            return Some(*charset);
        }
        match key.strip_prefix("ISO8859") {
            Some("1") => Some(Self::Below(256)),
            Some(part) => labelled(&format!("iso-8859-{part}")).map(Self::Iso),
            None if key == "LATIN1" => Some(Self::Below(256)),
            None if key.starts_with("UTF") => Some(Self::Unicode),
            None => labelled(&name.replace('_', "-")).map(Self::Bytes).or_else(|| code_page(name)),
        }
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

    pub fn decode(self, code: u32) -> Option<char> {
        match (self, code) {
            (Self::Below(end), _) if code >= end => None,
            (Self::Cp437, 1..32) => CP437_LOW.chars().nth(code as usize - 1),
            (Self::Cp437, 127..) => CP437_HIGH.chars().nth(code as usize - 127),
            (Self::JisRoman, 0x5C) => Some('¥'),
            (Self::JisRoman, 0x7E) => Some('‾'),
            (Self::JisRoman, 128..) => decode_bytes(whatwg::SHIFT_JIS, code),
            // The web's KOI8-U has two Belarusian letters here.
            (Self::Koi8U, 0xAE | 0xBE) => decode_bytes(whatwg::KOI8_R, code),
            (Self::Koi8U, 128..) => decode_bytes(whatwg::KOI8_U, code),
            (Self::Bytes(encoding), 128..) | (Self::Iso(encoding), 160..) => {
                decode_bytes(encoding, code)
            }
            (Self::Euc(encoding), 128..) => decode_bytes(encoding, code | 0x8080),
            _ => char::from_u32(code),
        }
    }
}

/// The value of the option `encoding`.
pub(super) fn text_encoding(name: &str) -> Result<&'static Encoding, Error> {
    let of_charset = || match Charset::named(name)? {
        Charset::Bytes(encoding) | Charset::Iso(encoding) => Some(encoding),
        _ => None,
    };
    labelled(&name.replace('_', "-")).or_else(of_charset).ok_or_else(|| {
        Error::new(format!(
            "the encoding {name:?} is unknown; name one such as `cp1251`, `shift_jis` or `utf_16le`"
        ))
    })
}

fn labelled(label: &str) -> Option<&'static Encoding> {
    Encoding::for_label_no_replacement(label.as_bytes())
}

/// Code pages go by `microsoft-cp1251`, `ibm-437`, `windows-1252` and the like.
fn code_page(name: &str) -> Option<Charset> {
    name.split(|c: char| !c.is_ascii_digit()).find_map(|number| {
        let encoding = match number {
            "437" => return Some(Charset::Cp437),
            "866" => whatwg::IBM866,
            "932" => whatwg::SHIFT_JIS,
            "936" => whatwg::GBK,
            "950" => whatwg::BIG5,
            _ => labelled(&format!("windows-{number}"))?,
        };
        Some(Charset::Bytes(encoding))
    })
}

fn decode_bytes(encoding: &'static Encoding, code: u32) -> Option<char> {
    let bytes = u16::try_from(code).ok()?.to_be_bytes();
    let bytes = &bytes[usize::from(code < 256)..];
    encoding.decode_without_bom_handling_and_without_replacement(bytes)?.parse().ok()
}

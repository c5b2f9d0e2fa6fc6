//! Legacy encodings, of text files and of the codes in a font.

use encoding_index_singlebyte as index;

use crate::Error;

/// From code 128 on. The web's encodings do not include this one.
const CP437_HIGH: &str = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
                          └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{A0}";

/// Gives the character for a byte above 127, or `UNUSED`.
pub(crate) type CodePage = fn(u8) -> u16;

const UNUSED: u16 = 0xFFFF;

/// How bytes stand for characters.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Encoding {
    OneByte(CodePage),
    /// One or two bytes, by the encoding's name on the web.
    Cjk(&'static str),
}

impl Encoding {
    pub const CP437: Self = Self::OneByte(cp437);
    pub const SHIFT_JIS: Self = Self::Cjk("Shift_JIS");
    pub const EUC_JP: Self = Self::Cjk("EUC-JP");
    pub const EUC_KR: Self = Self::Cjk("EUC-KR");
    pub const GBK: Self = Self::Cjk("GBK");

    /// By its name in X11, on the web or on Windows.
    pub fn named(name: &str) -> Option<Self> {
        let key = key(name);
        let starts = |names: &[&str]| names.iter().any(|name| key.starts_with(name));
        Some(match key.as_str() {
            "LATIN1" => Self::OneByte(u16::from),
            "RAWINR" => Self::OneByte(index::windows_1251::forward),
            _ if starts(&["ISO8859"]) => Self::OneByte(iso_8859(&key["ISO8859".len()..])?),
            _ if starts(&["KOI8U", "KOI8RU"]) => Self::OneByte(index::koi8_u::forward),
            _ if starts(&["KOI8R"]) => Self::OneByte(index::koi8_r::forward),
            _ if starts(&["TIS620"]) => Self::OneByte(index::windows_874::forward),
            _ if starts(&["APPLEROMAN", "MACROMAN", "MACINTOSH"]) => {
                Self::OneByte(index::macintosh::forward)
            }
            _ if starts(&["SHIFTJIS", "SJIS"]) => Self::SHIFT_JIS,
            _ if starts(&["EUCJP"]) => Self::EUC_JP,
            _ if starts(&["EUCKR"]) => Self::EUC_KR,
            _ if starts(&["GBK", "GB2312", "GB18030"]) => Self::GBK,
            _ if starts(&["BIG5"]) => Self::Cjk("Big5"),
            // As in `microsoft-cp1251`, `ibm-437` and `windows-1252`.
            _ => name.split(|c: char| !c.is_ascii_digit()).find_map(numbered)?,
        })
    }

    /// What is not in the encoding becomes U+FFFD.
    pub fn decode(self, bytes: &[u8]) -> Result<String, Error> {
        match self {
            Self::OneByte(page) => {
                let code = |byte: u8| if byte.is_ascii() { byte.into() } else { page(byte) };
                let character = |code: u16| char::from_u32(code.into()).filter(|_| code != UNUSED);
                let chars = bytes.iter().map(|&byte| character(code(byte)));
                Ok(chars.map(|it| it.unwrap_or(char::REPLACEMENT_CHARACTER)).collect())
            }
            #[cfg(feature = "cjk")]
            Self::Cjk(name) => {
                let encoding = encoding_rs::Encoding::for_label(name.as_bytes());
                Ok(encoding
                    .expect("the name is the web's")
                    .decode_without_bom_handling(bytes)
                    .0
                    .into())
            }
            #[cfg(not(feature = "cjk"))]
            Self::Cjk(name) => Err(Error::new(format!(
                "reading {name} needs the `cjk` feature; turn it on for `ks0108-text` in Cargo.toml"
            ))),
        }
    }
}

/// A name in capitals and without punctuation.
pub(crate) fn key(name: &str) -> String {
    name.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_uppercase()).collect()
}

fn iso_8859(part: &str) -> Option<CodePage> {
    Some(match part {
        "1" => u16::from,
        "2" => index::iso_8859_2::forward,
        "3" => index::iso_8859_3::forward,
        "4" => index::iso_8859_4::forward,
        "5" => index::iso_8859_5::forward,
        "6" => index::iso_8859_6::forward,
        "7" => index::iso_8859_7::forward,
        "8" => index::iso_8859_8::forward,
        "9" => |byte| if byte < 0xA0 { byte.into() } else { index::windows_1254::forward(byte) },
        "10" => index::iso_8859_10::forward,
        "11" => |byte| if byte < 0xA0 { byte.into() } else { index::windows_874::forward(byte) },
        "13" => index::iso_8859_13::forward,
        "14" => index::iso_8859_14::forward,
        "15" => index::iso_8859_15::forward,
        "16" => index::iso_8859_16::forward,
        _ => return None,
    })
}

fn numbered(code_page: &str) -> Option<Encoding> {
    Some(Encoding::OneByte(match code_page {
        "437" => cp437,
        "866" => index::ibm866::forward,
        "874" => index::windows_874::forward,
        "932" => return Some(Encoding::SHIFT_JIS),
        "936" => return Some(Encoding::GBK),
        "949" => return Some(Encoding::EUC_KR),
        "950" => return Encoding::named("big5"),
        "1250" => index::windows_1250::forward,
        "1251" => index::windows_1251::forward,
        "1252" => index::windows_1252::forward,
        "1253" => index::windows_1253::forward,
        "1254" => index::windows_1254::forward,
        "1255" => index::windows_1255::forward,
        "1256" => index::windows_1256::forward,
        "1257" => index::windows_1257::forward,
        "1258" => index::windows_1258::forward,
        _ => return None,
    }))
}

fn cp437(byte: u8) -> u16 {
    CP437_HIGH.encode_utf16().nth(usize::from(byte - 128)).unwrap_or(UNUSED)
}

#[cfg(all(test, feature = "cjk"))]
mod tests {
    use super::Encoding;

    #[test]
    fn each_name_has_the_letters_that_encoding_rs_gives_it() {
        let iso = (1..=16).filter(|&part| part != 12).map(|part| format!("iso-8859-{part}"));
        let windows = (1250..=1258).chain([874]).map(|page| format!("windows-{page}"));
        let others = "ibm866 koi8-r macintosh tis-620 shift_jis euc-jp euc-kr gbk big5".split(' ');
        // Windows has given 0xCA a Hebrew point since the tables were made.
        let bytes: Vec<u8> = (0xA0..=0xFF).filter(|&byte| byte != 0xCA).collect();
        for name in iso.chain(windows).chain(others.map(String::from)) {
            let reference = encoding_rs::Encoding::for_label(name.as_bytes()).unwrap();
            let text = Encoding::named(&name).unwrap().decode(&bytes).unwrap();
            assert_eq!(text, reference.decode(&bytes).0, "{name}");
        }
    }
}

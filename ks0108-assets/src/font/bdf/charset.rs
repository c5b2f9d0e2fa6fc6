//! From a BDF file's character codes to Unicode.

use crate::Error;

/// Each charset's characters up to code 255, with `\0` for an unused code. Below 128 all are ASCII.
const UPPER_HALVES: &[(&str, &str)] = &[
    (
        "ISO8859-2",
        "\u{A0}Ą˘Ł¤ĽŚ§¨ŠŞŤŹ\u{AD}ŽŻ°ą˛ł´ľśˇ¸šşťź˝žż\
         ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß\
         ŕáâăäĺćçčéęëěíîďđńňóôőö÷řůúűüýţ˙",
    ),
    (
        "ISO8859-5",
        "\u{A0}ЁЂЃЄЅІЇЈЉЊЋЌ\u{AD}ЎЏАБВГДЕЖЗИЙКЛМНОП\
         РСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмноп\
         рстуфхцчшщъыьэюя№ёђѓєѕіїјљњћќ§ўџ",
    ),
    (
        "ISO8859-7",
        "\u{A0}‘’£€₯¦§¨©ͺ«¬\u{AD}\0―°±²³΄΅Ά·ΈΉΊ»Ό½ΎΏ\
         ΐΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡ\0ΣΤΥΦΧΨΩΪΫάέήί\
         ΰαβγδεζηθικλμνξοπρςστυφχψωϊϋόύώ\0",
    ),
    (
        "ISO8859-9",
        "\u{A0}¡¢£¤¥¦§¨©ª«¬\u{AD}®¯°±²³´µ¶·¸¹º»¼½¾¿\
         ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏĞÑÒÓÔÕÖ×ØÙÚÛÜİŞß\
         àáâãäåæçèéêëìíîïğñòóôõö÷øùúûüışÿ",
    ),
    (
        "ISO8859-13",
        "\u{A0}”¢£¤„¦§Ø©Ŗ«¬\u{AD}®Æ°±²³“µ¶·ø¹ŗ»¼½¾æ\
         ĄĮĀĆÄÅĘĒČÉŹĖĢĶĪĻŠŃŅÓŌÕÖ×ŲŁŚŪÜŻŽß\
         ąįāćäåęēčéźėģķīļšńņóōõö÷ųłśūüżž’",
    ),
    (
        "ISO8859-15",
        "\u{A0}¡¢£€¥Š§š©ª«¬\u{AD}®¯°±²³Žµ¶·ž¹º»ŒœŸ¿\
         ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß\
         àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ",
    ),
    (
        "KOI8-R",
        "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥\u{A0}⌡°²·÷\
         ═║╒ё╓╔╕╖╗╘╙╚╛╜╝╞╟╠╡Ё╢╣╤╥╦╧╨╩╪╫╬©\
         юабцдефгхийклмнопярстужвьызшэщчъ\
         ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ",
    ),
    (
        "KOI8-U",
        "─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓⌠■∙√≈≤≥\u{A0}⌡°²·÷\
         ═║╒ёє╔ії╗╘╙╚╛ґ╝╞╟╠╡ЁЄ╣ІЇ╦╧╨╩╪Ґ╬©\
         юабцдефгхийклмнопярстужвьызшэщчъ\
         ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЫЗШЭЩЧЪ",
    ),
    (
        "CP437",
        "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ\
         áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐\
         └┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀\
         αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u{A0}",
    ),
    (
        "CP1251",
        "ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏђ‘’“”•–—\0™љ›њќћџ\
         \u{A0}ЎўЈ¤Ґ¦§Ё©Є«¬\u{AD}®Ї°±Ііґµ¶·ё№є»јЅѕї\
         АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯ\
         абвгдежзийклмнопрстуфхцчшщъыьэюя",
    ),
    (
        "CP1252",
        "€\0‚ƒ„…†‡ˆ‰Š‹Œ\0Ž\0\0‘’“”•–—˜™š›œ\0žŸ\
         \u{A0}¡¢£¤¥¦§¨©ª«¬\u{AD}®¯°±²³´µ¶·¸¹º»¼½¾¿\
         ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß\
         àáâãäåæçèéêëìíîïðñòóôõö÷øùúûüýþÿ",
    ),
];

pub(super) enum Charset {
    Unicode,
    /// Unicode below this code, and nothing from it on.
    Below(u32),
    EightBit(&'static str),
}

impl Charset {
    pub fn named(registry: &str, encoding: &str) -> Result<Self, Error> {
        let name = format!("{registry}-{encoding}");
        let key = simplify(&name);
        if key.starts_with("ISO10646") || key.starts_with("UNICODE") {
            return Ok(Self::Unicode);
        }
        if key.starts_with("ASCII") || key == "ISO6461991IRV" {
            return Ok(Self::Below(128));
        }
        if key == "ISO88591" {
            return Ok(Self::Below(256));
        }
        // Code pages go by `microsoft-cp1251`, `ibm-437`, `windows-1252` and the like.
        let is_named = |known: &str| match known.strip_prefix("CP") {
            Some(number) => key.ends_with(number) || simplify(registry).ends_with(number),
            None => key == simplify(known),
        };
        if let Some((_, upper)) = UPPER_HALVES.iter().find(|(known, _)| is_named(known)) {
            return Ok(Self::EightBit(upper));
        }
        let name: String = name.trim_end_matches('-').chars().take(40).collect();
        Err(Error::new(format!(
            "the charset {name:?} cannot be mapped to Unicode; use the font's ISO10646 version, \
             or set `CHARSET_REGISTRY \"ISO10646\"` in the file to take its codes as they are"
        )))
    }

    pub fn decode(&self, code: i32) -> Option<char> {
        let code = u32::try_from(code).ok()?;
        match *self {
            Self::Below(end) if code >= end => None,
            Self::EightBit(upper) if code >= 128 => {
                let from_end = 255_u32.checked_sub(code)? as usize;
                upper.chars().nth_back(from_end).filter(|&c| c != '\0')
            }
            _ => char::from_u32(code),
        }
    }
}

fn simplify(name: &str) -> String {
    let kept = name.chars().filter(char::is_ascii_alphanumeric);
    kept.map(|c| c.to_ascii_uppercase()).collect()
}

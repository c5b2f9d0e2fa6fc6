//! Which characters a line may be broken between: a small part of Unicode's line breaking rules.

use ks0108_bus::Flash;

use crate::font::{decode, list, listed};

/// What a character means to the breaks beside it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    /// Vanishes where a line is broken.
    Blank,
    ZeroWidthSpace,
    SoftHyphen,
    Dash,
    /// No-break spaces and hyphen, and the joiners.
    Glue,
    Opening,
    /// Closing punctuation, and marks that belong to the character before them.
    Closing,
    Other,
}

macro_rules! ascending {
    ($characters:literal) => {{
        const { assert!(crate::font::list::ascends($characters)) };
        listed!($characters)
    }};
}

/// A character, as far as breaking goes.
#[derive(Clone, Copy)]
pub struct Character {
    code: u32,
    pub class: Class,
}

impl Character {
    /// The first of `text`.
    pub fn first(text: &[u8]) -> Self {
        let code = decode(text);
        let is_in = |list| is_listed(list, code);
        let class = match code {
            // Most text is these, which need no search.
            0x61..=0x7A => Class::Other,
            0x09 | 0x20 | 0x3000 => Class::Blank,
            0x200B => Class::ZeroWidthSpace,
            0xAD => Class::SoftHyphen,
            0x300..=0x36F | 0xFE00..=0xFE0F => Class::Closing,
            _ if is_in(ascending!("-\u{2010}\u{2013}\u{2014}")) => Class::Dash,
            _ if is_in(ascending!("\u{A0}\u{2007}\u{200D}\u{2011}\u{202F}\u{2060}\u{FEFF}")) => {
                Class::Glue
            }
            _ if is_in(ascending!("([{‘“〈《「『【〔〖（［｛｢")) => Class::Opening,
            _ if is_in(ascending!(
                "!%),.:;?]}’”…、。々〉》」』】〕〗\u{3099}\u{309A}゛゜ゝゞ・ーヽヾ！％），．：；？］｝｡｣､"
            )) =>
            {
                Class::Closing
            }
            _ => Class::Other,
        };
        Self { code, class }
    }

    /// Ideographs, kana, Hangul, and their punctuation and full-width forms.
    fn is_cjk(self) -> bool {
        matches!(self.code, 0x2E80..=0x9FFF | 0xAC00..=0xD7A3 | 0xF900..=0xFAFF | 0xFF01..=0xFF9F | 0x2_0000..=0x3_FFFD)
    }
}

/// Whether a line may end with `before` and the next start with `after`. `earlier` gives the
/// character ahead of `before`.
#[inline]
pub fn may_break(earlier: impl Fn() -> Class, before: Character, after: Character) -> bool {
    use Class::{Blank, Dash, Glue, Opening, SoftHyphen, ZeroWidthSpace};
    match (before.class, after.class) {
        (Blank | ZeroWidthSpace, _) | (_, Blank) => true,
        _ if !may_split(before, after) => false,
        // Not after the sign of a number or an option, nor within a run of dashes.
        (Dash, _) => after.code != before.code && !matches!(earlier(), Blank | Opening | Glue),
        (SoftHyphen, _) => true,
        _ => before.is_cjk() || after.is_cjk(),
    }
}

/// Whether a word that is too long for a line had better be split here than elsewhere.
#[inline]
pub fn may_split(before: Character, after: Character) -> bool {
    !matches!(before.class, Class::Glue | Class::Opening)
        && !matches!(after.class, Class::Glue | Class::Closing)
}

fn is_listed(ascending: Flash, code: u32) -> bool {
    let mut entries = (0..).map_while(|index| list::entry(ascending, index)).map(u32::from);
    entries.find(|entry| *entry >= code) == Some(code)
}

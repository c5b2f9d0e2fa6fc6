//! Which characters a line may be broken between: a small part of Unicode's line breaking rules.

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

/// Characters by their class, each group after a control code that is its class's number.
const CLASSES: &str = concat!(
    "\u{0}\t \u{3000}",
    "\u{1}\u{200B}",
    "\u{2}\u{AD}",
    "\u{3}-\u{2010}\u{2013}\u{2014}",
    "\u{4}\u{A0}\u{2007}\u{200D}\u{2011}\u{202F}\u{2060}\u{FEFF}",
    "\u{5}([{‘“〈《「『【〔〖（［｛｢",
    "\u{6}!%),.:;?]}’”…、。々〉》」』】〕〗\u{3099}\u{309A}゛゜ゝゞ・ーヽヾ！％），．：；？］｝｡｣､",
);

/// A character, as far as breaking goes.
#[derive(Clone, Copy)]
pub struct Character {
    /// Beyond the basic plane, an ideograph counts as the first one, and all else as a letter.
    code: u16,
    pub class: Class,
}

impl Character {
    /// The first of `text`.
    pub fn first(text: &[u8]) -> Self {
        let code = match decode(text).to_le_bytes() {
            [low, high, 0, _] => u16::from_le_bytes([low, high]),
            [_, _, 2 | 3, _] => 0x4E00,
            _ => b'a'.into(),
        };
        let class = match code {
            // Most text is letters, which need no search.
            0x61..=0x7A => Class::Other,
            0x300..=0x36F | 0xFE00..=0xFE0F => Class::Closing,
            _ => listed_class(code),
        };
        Self { code, class }
    }

    /// Ideographs, kana, Hangul, and their punctuation and full-width forms.
    #[inline(never)] // It has many callers.
    fn is_cjk(self) -> bool {
        matches!(self.code, 0x2E80..=0x9FFF | 0xAC00..=0xD7A3 | 0xF900..=0xFAFF | 0xFF01..=0xFF9F)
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

fn listed_class(code: u16) -> Class {
    use Class::{Blank, Closing, Dash, Glue, Opening, Other, SoftHyphen, ZeroWidthSpace};
    let (classes, mut class, mut index) = (listed!(CLASSES), Other, 0);
    while let Some(entry) = list::entry(classes, index) {
        class = match entry {
            0 => Blank,
            1 => ZeroWidthSpace,
            2 => SoftHyphen,
            3 => Dash,
            4 => Glue,
            5 => Opening,
            6 => Closing,
            _ if entry == code => return class,
            _ => class,
        };
        index += 1;
    }
    Other
}

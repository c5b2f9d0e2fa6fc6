//! Which characters a line may be broken between: a small part of Unicode's line breaking rules.

pub const SOFT_HYPHEN: char = '\u{AD}';
const ZERO_WIDTH_SPACE: char = '\u{200B}';

/// Blanks that vanish where a line is broken.
#[inline]
pub const fn is_blank(character: char) -> bool {
    matches!(character, ' ' | '\t' | '\u{3000}')
}

/// Whether a line may end with `before` and the next start with `after`. `earlier` is the
/// character ahead of `before`.
#[inline]
pub fn may_break(earlier: Option<char>, before: char, after: char) -> bool {
    if is_blank(after) || is_blank(before) || before == ZERO_WIDTH_SPACE {
        return true;
    }
    if before.is_ascii() && after.is_ascii() && before != '-' || !may_split(before, after) {
        return false;
    }
    match before {
        // Not after the sign of a number or an option, nor within a run of dashes.
        '-' | '\u{2010}' | '\u{2013}' | '\u{2014}' => {
            after != before && earlier.is_some_and(|c| !is_blank(c) && !opens(c) && !glues(c))
        }
        SOFT_HYPHEN => true,
        _ => is_cjk(before) || is_cjk(after),
    }
}

/// Whether a word that is too long for a line had better be split here than elsewhere.
pub fn may_split(before: char, after: char) -> bool {
    !(glues(before) || glues(after) || opens(before) || closes(after))
}

/// No-break spaces and hyphen, and the joiners.
const fn glues(character: char) -> bool {
    matches!(
        character,
        '\u{A0}' | '\u{2007}' | '\u{200D}' | '\u{2011}' | '\u{202F}' | '\u{2060}' | '\u{FEFF}'
    )
}

const fn opens(character: char) -> bool {
    matches!(
        character,
        '(' | '['
            | '{'
            | '‘'
            | '“'
            | '〈'
            | '《'
            | '「'
            | '『'
            | '【'
            | '〔'
            | '〖'
            | '（'
            | '［'
            | '｛'
            | '｢'
    )
}

/// Closing punctuation, and marks that belong to the character before them.
const fn closes(character: char) -> bool {
    matches!(
        character,
        '!' | '%' | ')' | ',' | '.' | ':' | ';' | '?' | ']' | '}' | '\u{300}'..='\u{36F}' | '’' | '”' | '…'
            | '、' | '。' | '々' | '〉' | '》' | '」' | '』' | '】' | '〕' | '〗' | '\u{3099}'..='ゞ' | '・'..='ヾ'
            | '！' | '％' | '）' | '，' | '．' | '：' | '；' | '？' | '］' | '｝' | '｡' | '｣' | '､'
    )
}

/// Ideographs, kana, Hangul, and their punctuation and full-width forms.
const fn is_cjk(character: char) -> bool {
    matches!(
        character,
        '\u{2E80}'..='\u{9FFF}' | '\u{AC00}'..='\u{D7A3}' | '\u{F900}'..='\u{FAFF}' | '\u{FF01}'..='\u{FF9F}' | '\u{20000}'..='\u{3FFFD}'
    )
}

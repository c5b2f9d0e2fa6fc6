//! The table by which firmware finds a font's accented letters in text that spells them in parts.

use unicode_normalization::char::{compose, decompose_canonical};

use crate::order::distinct;

/// A letter, the low byte of an accent and what they compose, with the code points little-endian.
pub(super) type Entry = [u8; 5];

/// Every step from a plain letter to one of `characters`, ascending by letter and accent.
pub(super) fn table(characters: impl Iterator<Item = char>) -> Vec<Entry> {
    let steps = distinct(characters.filter_map(steps_to).flatten().collect());
    let entry = |((letter, accent), whole): ((u16, u8), u16)| {
        let ([a, b], [c, d]) = (letter.to_le_bytes(), whole.to_le_bytes());
        [a, b, accent, c, d]
    };
    steps.into_iter().map(entry).collect()
}

/// The accents that firmware looks for. Their low bytes differ.
pub(super) fn is_accent(character: char) -> bool {
    matches!(character, '\u{300}'..='\u{36F}' | '\u{3099}' | '\u{309A}')
}

fn steps_to(character: char) -> Option<Vec<((u16, u8), u16)>> {
    let mut parts = Vec::new();
    decompose_canonical(character, |part| parts.push(part));
    let (mut letter, mut steps) = (parts[0], Vec::new());
    for &accent in &parts[1..] {
        let whole = compose(letter, accent).filter(|_| is_accent(accent))?;
        steps.push(((letter.try_into().ok()?, accent as u8), whole.try_into().ok()?));
        letter = whole;
    }
    (letter == character).then_some(steps)
}

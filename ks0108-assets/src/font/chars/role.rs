//! The characters that text does not simply draw.

/// What a character is to the runtime.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::font) enum Role {
    Glyph,
    /// It means nothing in text, but a font of icons may have a glyph there.
    Control,
    /// It moves the pen, or tells where a line may break.
    Layout,
}

impl Role {
    pub fn of(character: char) -> Self {
        match character {
            '\t'..='\r' | '\u{AD}' | '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}' => {
                Self::Layout
            }
            _ if character.is_control() => Self::Control,
            _ => Self::Glyph,
        }
    }
}

/// False for the characters that the runtime never looks up.
pub(in crate::font) fn can_be_drawn(character: char) -> bool {
    Role::of(character) != Role::Layout && !character.is_ascii_control()
}

/// All that are not a [`Role::Glyph`].
pub(in crate::font) fn special_chars() -> impl Iterator<Item = char> {
    let near = ('\0'..='\u{AD}').chain('\u{200B}'..='\u{2060}').chain(['\u{FEFF}']);
    near.filter(|&character| Role::of(character) != Role::Glyph)
}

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

/// Unicode's `Default_Ignorable_Code_Point`. Text skips these, so no font has to have them.
pub(in crate::font) fn is_ignorable(character: char) -> bool {
    matches!(
        u32::from(character),
        0xAD | 0x34F | 0x61C | 0x115F..=0x1160 | 0x17B4..=0x17B5 | 0x180B..=0x180F
            | 0x200B..=0x200F | 0x202A..=0x202E | 0x2060..=0x206F | 0x3164 | 0xFE00..=0xFE0F
            | 0xFEFF | 0xFFA0 | 0xFFF0..=0xFFF8 | 0x1BCA0..=0x1BCA3 | 0x1D173..=0x1D17A
            | 0xE0000..=0xE0FFF
    )
}

/// All that are not a [`Role::Glyph`].
pub(in crate::font) fn special_chars() -> impl Iterator<Item = char> {
    let near = ('\0'..='\u{AD}').chain('\u{200B}'..='\u{2060}').chain(['\u{FEFF}']);
    near.filter(|&character| Role::of(character) != Role::Glyph)
}

//! How a value is written in its place in a message.

/// What stands in a place.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Kind {
    /// `{}`
    #[default]
    Any,
    /// `%s`
    Text,
    /// `%c`
    Character,
    /// `%d`
    Signed,
    /// `%u`
    Unsigned,
    /// `%x`
    Hex,
    /// `%f`
    Fixed,
}

impl Kind {
    pub fn is_whole(self) -> bool {
        matches!(self, Self::Signed | Self::Unsigned | Self::Hex)
    }
}

/// What fills the width that a value leaves.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Padding {
    #[default]
    Before,
    After,
    Zeros,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Format {
    pub kind: Kind,
    /// The fewest characters.
    pub width: u8,
    /// The fewest digits of a whole number, the decimals of another, or the most characters of text.
    pub precision: Option<u8>,
    pub padding: Padding,
    pub has_plus: bool,
}

impl Format {
    /// The greatest width or precision.
    pub const MAX_LENGTH: u8 = 32;

    /// Whether it leaves the value as it is.
    pub fn is_plain(self) -> bool {
        self.width == 0 && self.precision.is_none() && !self.has_plus
    }

    /// The characters to leave room for, where a value is expected to have `digits` of them.
    pub fn characters(self, digits: i32) -> i32 {
        let precision = self.precision.map(i32::from);
        let own = match (self.kind, precision) {
            (Kind::Character, _) => 1,
            (Kind::Text, Some(most)) => most,
            (Kind::Fixed, Some(decimals @ 1..)) => digits + 1 + decimals,
            _ => digits.max(precision.unwrap_or(0)),
        };
        (own + i32::from(self.has_plus)).max(self.width.into())
    }

    /// What a number in it is made of, beside digits, a minus and a point.
    pub fn more_numerals(self) -> impl Iterator<Item = char> {
        let letters = ('A'..='F').filter(move |_| self.kind == Kind::Hex);
        letters.chain(self.has_plus.then_some('+'))
    }

    /// The flags, the width and the precision, as `ks0108-text` reads them.
    pub fn encode(self) -> [u8; 3] {
        let flags = [
            self.padding == Padding::After,
            self.padding == Padding::Zeros,
            self.has_plus,
            self.kind == Kind::Hex,
            self.kind == Kind::Fixed,
        ];
        let flags = (0..).zip(flags).map(|(bit, is_set)| u8::from(is_set) << bit).sum();
        let unlimited = if self.kind == Kind::Text { u8::MAX } else { 0 };
        [flags, self.width, self.precision.unwrap_or(unlimited)]
    }
}

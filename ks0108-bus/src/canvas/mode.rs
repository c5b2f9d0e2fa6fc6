// The bits of a mode's value: whether the result ignores the old pixel, whether ink is dark in it,
// and whether the pixels without ink get the opposite.
const REPLACES: u8 = 1;
const DARK: u8 = 2;
const OPAQUE: u8 = 4;

/// How the pixels of text or a bitmap combine with what is already there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[repr(u8)]
pub enum Mode {
    /// Ink is dark, and the background is left as it is.
    #[default]
    Transparent = REPLACES | DARK,
    /// Ink is dark, and the background is cleared.
    Opaque = REPLACES | DARK | OPAQUE,
    /// Ink is light, and the background is filled.
    Inverted = REPLACES | OPAQUE,
    /// Ink inverts what is under it, so that it reads on any background.
    Xor = DARK,
    /// Ink is light, and the background is left as it is.
    Erase = REPLACES,
}

impl Mode {
    /// Whether the background is drawn too.
    pub const fn is_opaque(self) -> bool {
        self as u8 & OPAQUE != 0
    }

    pub(super) const fn replaces(self) -> bool {
        self as u8 & REPLACES != 0
    }

    pub(super) const fn is_dark(self) -> bool {
        self as u8 & DARK != 0
    }
}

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
}

/// A mode, for some rows of a page: one formula for all modes, with no branch in a loop.
#[derive(Clone, Copy)]
pub(crate) struct Blend {
    pub rows: u8,
    // Each of these is all ones or all zeros.
    pub replaces: u8,
    pub light: u8,
    pub opaque: u8,
}

impl Blend {
    #[inline(always)] // Returned, it would be packed into a word and unpacked again.
    pub fn new(mode: Mode, rows: u8) -> Self {
        let mask = |bit| if mode as u8 & bit == 0 { 0 } else { 0xFF };
        Self { rows, replaces: mask(REPLACES), light: !mask(DARK), opaque: mask(OPAQUE) }
    }

    /// The pixels of `old` that change.
    #[inline]
    pub fn flips(&self, old: u8, ink: u8) -> u8 {
        (old & self.replaces ^ ink ^ self.light) & (ink | self.opaque) & self.rows
    }

    /// What `old` becomes.
    #[inline]
    pub fn apply(&self, old: u8, ink: u8) -> u8 {
        old ^ self.flips(old, ink)
    }
}

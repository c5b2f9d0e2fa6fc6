// The bits of a mode's value: whether ink clears a pixel, whether it then inverts it, and whether
// the pixels without ink get the opposite.
const CLEARS: u8 = 1;
const INVERTS: u8 = 2;
const OPAQUE: u8 = 4;

/// How the pixels of text or a bitmap combine with what is already there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[repr(u8)]
pub enum Mode {
    /// Ink is dark, and the background is left as it is.
    #[default]
    Transparent = CLEARS | INVERTS,
    /// Ink is dark, and the background is cleared.
    Opaque = CLEARS | INVERTS | OPAQUE,
    /// Ink is light, and the background is filled.
    Inverted = CLEARS | OPAQUE,
    /// Ink inverts what is under it, so that it reads on any background.
    Xor = INVERTS,
    /// Ink is light, and the background is left as it is.
    Erase = CLEARS,
}

impl Mode {
    /// Whether the background is drawn too.
    pub const fn is_opaque(self) -> bool {
        self as u8 & OPAQUE != 0
    }
}

/// A mode, for some rows of a page: one formula for all modes, with no branch in a loop.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Blend {
    /// The rows that ink clears, and those that it then inverts.
    pub ink_clears: u8,
    pub ink_inverts: u8,
    /// The rows that are cleared, ink or no ink, and those that are then inverted.
    pub all_clears: u8,
    pub all_inverts: u8,
}

impl Blend {
    #[inline(always)] // Returned, it would be packed into a word and unpacked again.
    pub fn new(mode: Mode, rows: u8) -> Self {
        let rows_if = |bit| if mode as u8 & bit == 0 { 0 } else { rows };
        let (clears, inverts) = (rows_if(CLEARS), rows_if(INVERTS));
        if mode.is_opaque() {
            Self { ink_clears: 0, ink_inverts: rows, all_clears: rows, all_inverts: rows ^ inverts }
        } else {
            Self { ink_clears: clears, ink_inverts: inverts, all_clears: 0, all_inverts: 0 }
        }
    }

    /// The pixels of `old` that change.
    #[inline]
    pub fn flips(&self, old: u8, ink: u8) -> u8 {
        ink & (old & self.ink_clears ^ self.ink_inverts) ^ old & self.all_clears ^ self.all_inverts
    }

    /// What `old` becomes.
    #[inline]
    pub fn apply(&self, old: u8, ink: u8) -> u8 {
        old ^ self.flips(old, ink)
    }
}

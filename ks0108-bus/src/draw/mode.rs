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

/// A mode, for some rows of a page. Its methods say which pixels of an `old` byte change.
#[derive(Clone, Copy)]
pub(crate) struct Blend {
    mode: Mode,
    rows: u8,
    /// The rows that ink clears, and those that it then inverts.
    cleared: u8,
    inverted: u8,
}

impl Blend {
    #[inline(always)]
    pub fn new(mode: Mode, rows: u8) -> Self {
        let rows_if = |bit| if mode as u8 & bit == 0 { 0 } else { rows };
        Self { mode, rows, cleared: rows_if(CLEARS), inverted: rows_if(INVERTS) }
    }

    /// Where all is ink.
    #[inline(always)]
    pub fn under_ink(self, old: u8) -> u8 {
        old & self.cleared ^ self.inverted
    }

    /// In a mode that is opaque.
    #[inline(always)]
    pub fn opaque(self, old: u8, ink: u8) -> u8 {
        (old ^ ink) & self.rows ^ self.rows ^ self.inverted
    }

    /// What `old` becomes.
    #[inline]
    pub fn apply(self, old: u8, ink: u8) -> u8 {
        old ^ if self.mode.is_opaque() { self.opaque(old, ink) } else { self.under_ink(old) & ink }
    }
}

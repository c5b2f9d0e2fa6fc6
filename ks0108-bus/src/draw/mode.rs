/// How the pixels of text or a bitmap combine with what is already there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Mode {
    /// Ink is dark, and the background is left as it is.
    #[default]
    Transparent,
    /// Ink is dark, and the background is cleared.
    Opaque,
    /// Ink is light, and the background is filled.
    Inverted,
    /// Ink inverts what is under it, so that it reads on any background.
    Xor,
    /// Ink is light, and the background is left as it is.
    Erase,
}

impl Mode {
    /// Whether the background is drawn too.
    pub const fn is_opaque(self) -> bool {
        matches!(self, Self::Opaque | Self::Inverted)
    }
}

/// A mode as masks, so that one loop without branches serves them all.
#[derive(Clone, Copy)]
pub(crate) struct Blend {
    /// Rows that are cleared whatever is drawn, and where there is ink.
    clear: u8,
    clear_ink: u8,
    /// Rows that are then inverted whatever is drawn, and again where there is ink.
    invert: u8,
    invert_ink: u8,
}

impl Blend {
    #[inline]
    pub fn new(mode: Mode, rows: u8) -> Self {
        let rows_if = |condition| if condition { rows } else { 0 };
        Self {
            clear: rows_if(mode.is_opaque()),
            clear_ink: rows_if(mode != Mode::Xor),
            invert: rows_if(mode == Mode::Inverted),
            invert_ink: rows_if(mode != Mode::Erase),
        }
    }

    #[inline]
    pub fn apply(self, old: u8, ink: u8) -> u8 {
        old & !(self.clear | ink & self.clear_ink) ^ self.invert ^ ink & self.invert_ink
    }
}

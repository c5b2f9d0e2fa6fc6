//! The loops that every byte of a picture goes through.

use super::Mode;

/// A mode, for some rows of a page: one formula for all modes, with no branch in a loop.
#[derive(Clone, Copy)]
pub(crate) struct Blend {
    rows: u8,
    // Each of these is all ones or all zeros.
    replaces: u8,
    light: u8,
    opaque: u8,
}

/// Where a mirror notes which of its bytes change.
pub(crate) struct Marks<'a> {
    /// One for each of the bytes, or none at all.
    pub columns: &'a mut [u8],
    /// The bit that is set in the column of a byte that changes.
    pub page_bit: u8,
    pub has_changed: bool,
}

impl Marks<'_> {
    #[inline]
    pub const fn none() -> Self {
        Self { columns: &mut [], page_bit: 0, has_changed: false }
    }
}

impl Blend {
    #[inline]
    pub fn new(mode: Mode, rows: u8) -> Self {
        let mask = |is_set| if is_set { 0xFF } else { 0 };
        let (replaces, light) = (mask(mode.replaces()), mask(!mode.is_dark()));
        Self { rows, replaces, light, opaque: mask(mode.is_opaque()) }
    }

    /// The pixels of `old` that change.
    #[inline]
    pub fn flips(self, old: u8, ink: u8) -> u8 {
        (old & self.replaces ^ ink ^ self.light) & (ink | self.opaque) & self.rows
    }

    #[inline]
    pub fn solid(self, bytes: &mut [u8], marks: &mut Marks<'_>) {
        let (read, flipped) = (self.replaces & self.rows, !self.light & self.rows);
        change(bytes.iter_mut().map(|byte| (*byte & read ^ flipped, byte)), marks);
    }

    /// The ink is first rotated by multiplying it with `factor`, which brings each of its rows to
    /// the right bit for whichever page it lands in.
    #[inline]
    pub fn ink(self, bytes: &mut [u8], ink: &[u8], factor: u8, marks: &mut Marks<'_>) {
        let pairs = bytes.iter_mut().zip(ink);
        if self.rows & self.opaque & !self.light == 0xFF {
            // A whole page is replaced, as by every frame and strip.
            return change(pairs.map(|(byte, ink)| (*byte ^ ink, byte)), marks);
        }
        let rotated = |ink: &u8| {
            let [low, high] = (u16::from(*ink) * u16::from(factor)).to_le_bytes();
            low | high
        };
        change(pairs.map(|(byte, ink)| (self.flips(*byte, rotated(ink)), byte)), marks);
    }
}

/// Flips some pixels of each byte.
#[inline]
fn change<'a>(bytes: impl Iterator<Item = (u8, &'a mut u8)>, marks: &mut Marks<'_>) {
    let Marks { columns, page_bit, has_changed } = marks;
    let (columns, page_bit) = (&mut **columns, *page_bit);
    for (column, (flips, byte)) in bytes.enumerate() {
        if flips != 0 {
            *byte ^= flips;
            if let Some(pages) = columns.get_mut(column) {
                (*pages, *has_changed) = (*pages | page_bit, true);
            }
        }
    }
}

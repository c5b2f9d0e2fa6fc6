//! Telling what has changed on the screen, with no copy of the screen or of the state.

use ks0108_bus::canvas::{Area, Band, Canvas};

/// A 32-bit FNV-1a hash.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fingerprint(pub(super) u32);

impl Fingerprint {
    pub const EMPTY: Self = Self(0x811C_9DC5);

    #[inline(never)] // A 32-bit product is large on AVR.
    pub fn add(&mut self, bytes: &[u8]) {
        for byte in bytes {
            self.0 = (self.0 ^ u32::from(*byte)).wrapping_mul(0x0100_0193);
        }
    }

    pub fn add_edges(&mut self, start: i16, end: i16) {
        self.add([start.to_le_bytes(), end.to_le_bytes()].as_flattened());
    }

    pub fn add_word(&mut self, word: usize) {
        self.add(&word.to_le_bytes());
    }
}

impl core::hash::Hasher for Fingerprint {
    fn write(&mut self, bytes: &[u8]) {
        self.add(bytes);
    }

    fn finish(&self) -> u64 {
        self.0.into()
    }
}

/// Adds what is drawn on it. It is wide enough for the lines of a dialog, end to end.
impl Canvas for Fingerprint {
    fn visible(&self) -> Area {
        Area { left: 0, top: 0, right: 1024, bottom: 256 }
    }

    fn blend(&mut self, band: &Band<'_>) {
        let area = band.area();
        self.add_word(area.top as usize);
        (area.left..area.right).for_each(|x| self.add(&[band.ink(x, area.top)]));
    }
}

/// Pages that are this far apart share a fingerprint, and are drawn again together.
const SLOTS: usize = if usize::BITS <= 16 { 8 } else { 16 };

/// A fingerprint for each page of the screen.
#[derive(Clone, Debug)]
pub(super) struct PagePrints([Fingerprint; SLOTS]);

impl PagePrints {
    pub const fn all(print: Fingerprint) -> Self {
        Self([print; SLOTS])
    }

    /// Adds `print` to the pages that `area` touches.
    pub fn add(&mut self, area: &Area, print: Fingerprint) {
        let mut top = area.top & !7;
        while top < area.bottom {
            self.0[slot(top)].add(&print.0.to_le_bytes());
            top += 8;
        }
    }

    /// Becomes `new`, and returns the pages in which it differed.
    pub fn replace(&mut self, new: &Self) -> Pages {
        let (mut changed, mut bit) = (0, 1u16);
        for (old, new) in self.0.iter_mut().zip(&new.0) {
            if core::mem::replace(old, *new) != *new {
                changed |= bit;
            }
            bit <<= 1;
        }
        Pages(changed)
    }
}

/// A set of pages, with a bit for each slot.
#[derive(Clone, Copy)]
pub(super) struct Pages(u16);

impl Pages {
    pub const ALL: Self = Self(u16::MAX);

    /// Moves `run` down to the next pages in a row that are in the set and above `bottom`.
    pub fn next_run(self, run: &mut Area, bottom: i16) -> bool {
        run.top = run.bottom;
        while run.bottom < bottom {
            let is_in_set = self.contains(run.bottom);
            if !is_in_set && run.top < run.bottom {
                break;
            }
            run.bottom = bottom.min((run.bottom | 7) + 1);
            if !is_in_set {
                run.top = run.bottom;
            }
        }
        run.top < run.bottom
    }

    /// Whether it has the page that holds screen row `y`.
    const fn contains(self, y: i16) -> bool {
        self.0 >> slot(y) & 1 != 0
    }
}

const fn slot(y: i16) -> usize {
    y as usize / 8 % SLOTS
}

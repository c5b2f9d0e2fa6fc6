//! Blends bands into pixels in RAM: the loops that every byte of a picture goes through.

use super::{Area, Band, Mode};
use crate::cpu::bit;

/// The factor that leaves ink as it is.
const UNROTATED: u16 = 0x101;

/// Pixels in RAM: page after page, each from left to right, with bit 0 on top.
pub(crate) struct Buffer<'a> {
    pub bytes: &'a mut [u8],
    /// The bytes from one page to the next.
    pub stride: usize,
    /// The pixels that it holds. Their top left one is in row `first_row` of the first column.
    pub covered: &'a Area,
    pub first_row: u8,
    /// A mirror has a byte for each column, with a bit for each page in which that has changed.
    /// After its eighth page comes the first again.
    pub marks: &'a mut [u8],
}

impl<'a> Buffer<'a> {
    #[inline]
    pub const fn new(bytes: &'a mut [u8], stride: usize, covered: &'a Area) -> Self {
        Self { bytes, stride, covered, first_row: 0, marks: &mut [] }
    }

    /// Returns the pages of a mirror in which anything changes.
    pub fn blend(&mut self, band: &Band<'_>) -> u8 {
        // Edges within the limits cannot overflow, and others only give nonsense.
        let from = |edge: i16, origin: i16| edge.wrapping_sub(origin) as u16 as usize;
        let mut area = band.area;
        area.clip(self.covered);
        if area.is_empty() {
            return 0;
        }
        let origin = self.covered.top.wrapping_sub(self.first_row.into());
        let (mut top, bottom) = (from(area.top, origin), from(area.bottom, origin));
        let (column, width) = (from(area.left, self.covered.left), from(area.right, area.left));
        let ink =
            band.ink.map(|ink| ink.get(from(area.left, band.area.left)..).unwrap_or_default());
        let mut run = Run {
            blend: Blend::new(band.mode, 0),
            factor: UNROTATED * u16::from(bit(from(band.y, origin) as u8)),
            ink,
            marks: self.marks.get_mut(column..).unwrap_or_default(),
            page_bit: 0,
            changed_pages: 0,
        };
        while top < bottom {
            let (page, next) = (top / 8, (top | 7).saturating_add(1));
            let below = if next > bottom { bit(bottom as u8) } else { 0 };
            (run.blend.rows, run.page_bit) = (below.wrapping_sub(bit(top as u8)), bit(page as u8));
            let page = if run.marks.is_empty() { page } else { page % 8 };
            let start = page.wrapping_mul(self.stride).wrapping_add(column);
            if let Some(bytes) = self.bytes.get_mut(start..start.wrapping_add(width)) {
                run.blend_into(bytes);
            }
            top = next;
        }
        run.changed_pages
    }
}

/// A mode, for some rows of a page: one formula for all modes, with no branch in a loop.
#[derive(Clone, Copy)]
pub(crate) struct Blend {
    rows: u8,
    // Each of these is all ones or all zeros.
    replaces: u8,
    light: u8,
    opaque: u8,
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
}

/// A band's part of one page.
struct Run<'a> {
    blend: Blend,
    /// Its product with a byte of ink has that byte, rotated to the page's rows, in its high half.
    factor: u16,
    ink: Option<&'a [u8]>,
    marks: &'a mut [u8],
    page_bit: u8,
    changed_pages: u8,
}

impl Run<'_> {
    /// Each kind of band has a loop of its own, with few enough values for a small CPU's registers.
    #[inline(never)] // In its caller, the loops would spill.
    fn blend_into(&mut self, bytes: &mut [u8]) {
        let Self { blend, factor, .. } = *self;
        let Some(ink) = self.ink else {
            let (read, flipped) = (blend.replaces & blend.rows, !blend.light & blend.rows);
            return self.change(bytes.iter_mut().map(|byte| (*byte & read ^ flipped, byte)));
        };
        if blend.rows & blend.opaque & !blend.light == 0xFF {
            // A whole page is replaced, as by every frame and strip.
            self.change(bytes.iter_mut().zip(ink).map(|(byte, ink)| (*byte ^ ink, byte)));
        } else if blend.opaque == 0 && factor == UNROTATED && self.marks.is_empty() {
            // Ink is added to a picture, as by most text.
            let flipped = blend.light | !blend.replaces;
            add_ink(bytes, ink, blend.replaces & blend.rows, flipped & blend.rows);
        } else {
            self.change(bytes.iter_mut().zip(ink).map(|(byte, ink)| {
                let ink = (u16::from(*ink).wrapping_mul(factor) >> 8) as u8;
                (blend.flips(*byte, ink), byte)
            }));
        }
    }

    /// Flips some pixels of each byte.
    #[inline]
    fn change<'b>(&mut self, bytes: impl Iterator<Item = (u8, &'b mut u8)>) {
        let (marks, page_bit) = (&mut *self.marks, self.page_bit);
        for (column, (flips, byte)) in bytes.enumerate() {
            if flips != 0 {
                *byte ^= flips;
                if let Some(pages) = marks.get_mut(column) {
                    *pages |= page_bit;
                    self.changed_pages |= page_bit;
                }
            }
        }
    }
}

/// Where there is ink, sets the pixels of some rows, and then flips those of some.
#[inline(never)] // Its loop needs every register of a small CPU.
fn add_ink(bytes: &mut [u8], ink: &[u8], set: u8, flipped: u8) {
    for (byte, ink) in bytes.iter_mut().zip(ink) {
        *byte = (*byte | ink & set) ^ ink & flipped;
    }
}

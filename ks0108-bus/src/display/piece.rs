use super::lane::Lane;
use super::mirror::Mirror;
use crate::Mode;
use crate::draw::{Band, bit};

/// The part of a band that one chip shows, with rows and columns counted from that chip's corner.
pub(super) struct Piece<'a> {
    pub left: u8,
    pub width: u8,
    pub top: u8,
    pub height: u8,
    /// The row of bit 0 of the ink, modulo 8.
    pub phase: u8,
    pub mode: Mode,
    pub ink: Option<&'a mut [u8]>,
}

impl<'a> Piece<'a> {
    /// For the chip whose corner is at `x` and `y`.
    #[inline(always)]
    pub fn of(band: &'a mut Band<'_>, x: i16, y: i16) -> Option<Self> {
        let (top, height) = overlap(band.area.top - y, band.area.bottom - y)?;
        let (left, width) = overlap(band.area.left - x, band.area.right - x)?;
        let (phase, mode) = (band.y as u8, band.mode);
        Some(Self {
            left,
            width,
            top,
            height,
            phase,
            mode,
            ink: band.ink_from(x + i16::from(left)),
        })
    }

    #[inline(always)]
    fn ink(&mut self) -> &mut [u8] {
        let ink = self.ink.as_deref_mut().unwrap_or_default();
        let width = usize::from(self.width).min(ink.len());
        ink.get_mut(..width).unwrap_or_default()
    }

    #[inline(never)]
    pub fn mirror(&mut self) {
        let mut ink = self.ink();
        while let [first, middle @ .., last] = ink {
            core::mem::swap(first, last);
            ink = middle;
        }
        self.left = 64 - self.left - self.width;
    }

    #[inline(never)]
    pub fn flip(&mut self) {
        self.ink().iter_mut().for_each(|byte| *byte = byte.reverse_bits());
        (self.top, self.phase) = (64 - self.top - self.height, self.phase.wrapping_neg());
    }

    /// Rotated, each row of ink is in the right bit for whichever page it lands in.
    #[inline(never)]
    fn rotate(&mut self, rows: u8) {
        let factor = u16::from(bit(rows));
        for byte in self.ink() {
            let [low, high] = (u16::from(*byte) * factor).to_le_bytes();
            *byte = low | high;
        }
    }

    /// Draws it where the chip's start line puts its rows.
    #[inline(always)]
    pub fn draw(mut self, mirror: &mut Mirror, lane: &mut Lane) {
        let shift = self.phase.wrapping_add(lane.start_line) % 8;
        if shift != 0 && self.ink.is_some() {
            self.rotate(shift);
        }
        let (top, last) =
            (self.top + lane.start_line, self.top + lane.start_line + self.height - 1);
        let (mut page, mut rows, mut changed_pages) = (top / 8, bit(top).wrapping_neg(), 0);
        loop {
            let is_last = page == last / 8;
            if is_last {
                rows &= (bit(last) << 1).wrapping_sub(1);
            }
            changed_pages |= if self.ink.is_some() {
                mirror.draw(&self, page, rows)
            } else {
                mirror.fill(&self, page, rows)
            };
            if is_last {
                break;
            }
            (page, rows) = (page + 1, 0xFF);
        }
        if changed_pages != 0 {
            lane.fresh.add(changed_pages, self.left, self.left + self.width);
        }
    }
}

/// The start and length of what lies in `0..64`.
#[inline(always)]
fn overlap(start: i16, end: i16) -> Option<(u8, u8)> {
    let (start, end) = (start.max(0), end.min(64));
    (start < end).then_some((start as u8, (end as u8).wrapping_sub(start as u8)))
}

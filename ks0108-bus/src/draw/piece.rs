use super::{Area, Band, Mode, bit};

/// The part of a band that one chip shows, with rows and columns counted from that chip's corner.
/// Below this, all geometry fits in bytes.
pub(crate) struct Piece<'a> {
    pub left: u8,
    pub right: u8,
    pub top: u8,
    pub bottom: u8,
    /// The row of bit 0 of the ink, modulo 8.
    pub phase: u8,
    pub mode: Mode,
    /// A byte for each column, and maybe more. Without any, all of the piece is ink.
    pub ink: &'a mut [u8],
}

impl<'a> Piece<'a> {
    /// For the chip that drives `tile`.
    #[inline(always)] // Returning it would take a copy.
    pub fn of(band: &'a mut Band<'_>, tile: Area) -> Option<Self> {
        let (top, bottom) = overlap(band.area.top - tile.top, band.area.bottom - tile.top)?;
        let before = band.area.left - tile.left;
        let (left, right) = overlap(before, band.area.right - tile.left)?;
        let ink = match &mut band.ink {
            Some(ink) => ink.get_mut((i16::from(left) - before) as usize..)?,
            None => &mut [],
        };
        Some(Self { left, right, top, bottom, phase: band.y as u8, mode: band.mode, ink })
    }

    /// The ink of its own columns.
    #[inline]
    pub fn own_ink(&mut self) -> Option<&mut [u8]> {
        self.ink.get_mut(..usize::from(self.right.wrapping_sub(self.left)))
    }

    /// Moves it to where a chip's start line puts its rows.
    #[inline]
    pub fn shift(&mut self, start_line: u8) {
        (self.top, self.bottom) = (self.top + start_line, self.bottom + start_line);
        if let rows @ 1.. = self.phase.wrapping_add(start_line) % 8 {
            self.rotate(rows);
        }
    }

    /// Rotated, each row of ink is in the right bit for whichever page it lands in.
    #[cfg_attr(target_arch = "avr", inline(never))] // The loop would crowd its caller's registers.
    fn rotate(&mut self, rows: u8) {
        let factor = u16::from(bit(rows));
        let Some(ink) = self.own_ink() else { return };
        for byte in ink {
            let product = u16::from(*byte) * factor;
            *byte = product as u8 | (product >> 8) as u8;
        }
    }

    /// Takes off the page that its top is in. Returns that page, and the piece's rows in it.
    #[inline(always)] // A few instructions.
    pub fn next_page(&mut self) -> Option<(u8, u8)> {
        let top = self.top;
        if top >= self.bottom {
            return None;
        }
        self.top = (top | 7) + 1;
        let below = if self.top > self.bottom { bit(self.bottom) } else { 0 };
        Some((top / 8 % 8, below.wrapping_sub(bit(top))))
    }
}

/// The start and end of what lies in `0..64`.
#[inline(always)] // A few instructions.
fn overlap(start: i16, end: i16) -> Option<(u8, u8)> {
    if start >= end || start >= 64 || end <= 0 {
        return None;
    }
    Some((if start < 0 { 0 } else { start as u8 }, if end > 64 { 64 } else { end as u8 }))
}

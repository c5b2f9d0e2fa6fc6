use crate::canvas::{Area, Band};

/// What takes bands in which each chip's part is in that chip's own order.
pub(crate) trait Upright {
    fn draw(&mut self, band: &Band<'_>);
}

/// How a chip's columns and rows lie on the screen.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Orientation {
    /// The bits of a column and of a page that are inverted: all or none.
    columns: u8,
    pages: u8,
    /// Only the methods that turn a panel name the function, so no other program links it.
    turn: Option<Turn>,
}

/// There is one such function, though its address need not be unique.
#[derive(Clone, Copy, Debug, Eq)]
struct Turn(fn(Orientation, &Band<'_>, &mut dyn Upright));

impl PartialEq for Turn {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl Orientation {
    pub const UPRIGHT: Self = Self { columns: 0, pages: 0, turn: None };

    pub const fn mirrored(self) -> Self {
        Self::new(self.columns ^ 63, self.pages)
    }

    pub const fn flipped(self) -> Self {
        Self::new(self.columns, self.pages ^ 7)
    }

    const fn new(columns: u8, pages: u8) -> Self {
        let turn = if columns | pages == 0 { None } else { Some(Turn(Self::turn)) };
        Self { columns, pages, turn }
    }

    #[inline]
    pub const fn is_upright(&self) -> bool {
        self.turn.is_none()
    }

    #[inline]
    pub const fn is_mirrored(&self) -> bool {
        self.columns != 0
    }

    #[inline]
    pub const fn is_flipped(&self) -> bool {
        self.pages != 0
    }

    /// Hands on a band with each chip's part of it in that chip's own order.
    #[inline]
    pub fn apply(self, band: &Band<'_>, chips: &mut impl Upright) {
        match self.turn {
            None => chips.draw(band),
            Some(Turn(turn)) => turn(self, band, chips),
        }
    }

    /// Maps a column within a chip's square to the chip's own, and back.
    #[inline]
    pub const fn column(&self, column: u8) -> u8 {
        column ^ self.columns
    }

    /// Maps a page within a chip's square to the chip's own, and back.
    #[inline]
    pub const fn page(&self, page: u8) -> u8 {
        page ^ self.pages
    }

    /// Maps eight rows of pixels to the chip's own order.
    #[inline]
    pub const fn byte(&self, byte: u8) -> u8 {
        if self.is_flipped() { byte.reverse_bits() } else { byte }
    }

    fn turn(self, band: &Band<'_>, chips: &mut dyn Upright) {
        // No panel has more than four chips across, or two down.
        for index in 0..8 {
            let (left, top) = (index % 4 * 64, index / 4 * 64);
            self.turn_within(Area { left, top, right: left + 64, bottom: top + 64 }, band, chips);
        }
    }

    /// Mirrors and flips the part of a band that lies in one chip's square.
    fn turn_within(self, square: Area, band: &Band<'_>, chips: &mut dyn Upright) {
        let (part, mut ink) = (band.clipped(square), [0; 64]);
        let Area { left, top, right, bottom } = part.area;
        if part.area.is_empty() {
            return;
        }
        for (byte, step) in ink.iter_mut().zip(0..right - left) {
            let x = if self.is_mirrored() { right - 1 - step } else { left + step };
            *byte = self.byte(part.ink_at(x));
        }
        let mut turned = Band { ink: part.ink.and(Some(&ink)), ..part };
        if self.is_mirrored() {
            let axis = square.left + square.right;
            (turned.area.left, turned.area.right) = (axis - right, axis - left);
        }
        if self.is_flipped() {
            let axis = square.top + square.bottom;
            (turned.area.top, turned.area.bottom) = (axis - bottom, axis - top);
            turned.y = axis.wrapping_sub(part.y).wrapping_sub(8);
        }
        chips.draw(&turned);
    }
}

//! The ways in which an array holds pixels: the values of the option `layout`.

use crate::Picture;
use crate::bitmap::geometry::Size;

/// Whether the bits of one value are a piece of a row or of a column, and which bit comes first.
/// Either way the values run from left to right, then down.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::bitmap) enum Packing {
    HorizontalMsb,
    HorizontalLsb,
    VerticalLsb,
    VerticalMsb,
}

/// The values of one picture.
#[derive(Clone, Copy)]
pub(super) struct Data<'a> {
    pub values: &'a [u32],
    pub bits: usize,
    pub size: Size,
}

impl Packing {
    pub const NAMES: &'static [&'static str] =
        &["horizontal_msb", "horizontal_lsb", "vertical_lsb", "vertical_msb"];
    pub(super) const ALL: [Self; 4] =
        [Self::HorizontalMsb, Self::HorizontalLsb, Self::VerticalLsb, Self::VerticalMsb];

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|packing| packing.name() == name)
    }

    pub(super) fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub(super) fn is_horizontal(self) -> bool {
        matches!(self, Self::HorizontalMsb | Self::HorizontalLsb)
    }

    /// With the bits of each value in the other order.
    pub(super) fn reversed(self) -> Self {
        match self {
            Self::HorizontalMsb => Self::HorizontalLsb,
            Self::HorizontalLsb => Self::HorizontalMsb,
            Self::VerticalLsb => Self::VerticalMsb,
            Self::VerticalMsb => Self::VerticalLsb,
        }
    }

    /// How many values a picture takes.
    pub(super) fn length(self, size: Size, bits: usize) -> usize {
        self.padded(size, bits).area() / bits
    }

    /// The data is of the right [length](Self::length).
    pub(super) fn unpack(self, data: Data) -> Picture {
        Picture::from_fn(data.size.width, data.size.height, |x, y| self.bit(data, x, y))
    }

    /// The bits beyond the picture's edge.
    pub(super) fn padding(self, data: Data) -> impl Iterator<Item = bool> {
        let points = self.padded(data.size, data.bits).points();
        let outside = points.filter(move |&(x, y)| x >= data.size.width || y >= data.size.height);
        outside.map(move |(x, y)| self.bit(data, x, y))
    }

    fn padded(self, size: Size, bits: usize) -> Size {
        if self.is_horizontal() {
            Size::new(size.width.next_multiple_of(bits), size.height)
        } else {
            Size::new(size.width, size.height.next_multiple_of(bits))
        }
    }

    fn bit(self, Data { values, bits, size }: Data, x: usize, y: usize) -> bool {
        let (index, place) = if self.is_horizontal() {
            (y * size.width.div_ceil(bits) + x / bits, x % bits)
        } else {
            (y / bits * size.width + x, y % bits)
        };
        let shift = match self {
            Self::HorizontalLsb | Self::VerticalLsb => place,
            Self::HorizontalMsb | Self::VerticalMsb => bits - 1 - place,
        };
        values[index] >> shift & 1 == 1
    }
}

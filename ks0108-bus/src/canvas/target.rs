use super::{Area, Band, Mode};

/// What [`Band`]s are drawn on. Every [`Surface`](crate::Surface) is one, and as a `dyn Canvas` it
/// lets a widget be compiled once for all of them.
pub trait Canvas {
    /// The part of the screen that can be drawn on now. Widgets skip what lies outside it.
    fn visible(&self) -> Area;

    /// Draws the visible part of a band.
    fn blend(&mut self, band: &Band<'_>);

    /// What it knows of the pixels that were drawn before.
    fn memory(&self) -> Memory {
        Memory::WriteOnly
    }

    /// Announces parts of a picture that share a byte. A canvas with [`Memory::None`] would keep
    /// only the last of them, and reports that it needs a buffer.
    fn overdraw(&mut self) {}
}

/// What a [`Canvas`] knows of the pixels that were drawn before, and so how best to draw on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Memory {
    /// Nothing: a band replaces all eight rows of the pages that it touches.
    None,
    /// Single pixels can be set and cleared, but an earlier picture may be gone.
    WriteOnly,
    /// It keeps its picture, and each change costs time later: draw pixels in their final state.
    Mirror,
    /// It keeps its picture, and is best drawn on in place.
    Buffer,
}

impl Memory {
    /// Whether a widget can count on what it drew before, and change only a part of that.
    pub const fn keeps_pixels(self) -> bool {
        matches!(self, Self::Mirror | Self::Buffer)
    }
}

/// Draws `area` as if it were all ink.
pub fn solid(canvas: &mut dyn Canvas, area: Area, mode: Mode) {
    canvas.blend(&Band::solid(area, mode));
}

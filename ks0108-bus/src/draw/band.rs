use embedded_graphics_core::pixelcolor::BinaryColor;

use super::{Area, Mode, Row};

/// Pixels on their way to a surface.
#[doc(hidden)]
pub struct Band<'a> {
    /// What is drawn. Any of it may be off the surface.
    pub area: Area,
    /// The screen row of bit 0 of the ink. It need not be on a page boundary.
    pub y: i16,
    pub mode: Mode,
    /// A byte for each column of the area, whose rows then lie among the eight from `y` down.
    /// The surface may use it as scratch space. Without it, all of the area is ink.
    pub ink: Option<&'a mut [u8]>,
}

impl Band<'_> {
    /// The ink from screen column `left` on.
    #[inline(always)]
    pub(crate) fn ink_from(&mut self, left: i16) -> Option<&mut [u8]> {
        let skipped = (left - self.area.left) as usize;
        self.ink.as_deref_mut().map(|ink| ink.get_mut(skipped..).unwrap_or_default())
    }
}

/// What bands are drawn on. All drawing comes down to this.
#[doc(hidden)]
pub trait Raster {
    /// The part of the screen that can be drawn on now.
    fn visible(&self) -> Area;

    /// Draws the visible part of a band.
    fn merge(&mut self, band: &mut Band<'_>);

    /// Whether what was drawn before can be changed a pixel at a time.
    #[inline]
    fn keeps_pixels(&self) -> bool
    where
        Self: Sized,
    {
        false
    }

    /// Whether it keeps its pixels in RAM that has no room for a strip as well.
    #[inline]
    fn crowds_ram(&self) -> bool
    where
        Self: Sized,
    {
        false
    }

    /// Whether bytes are better poured into a [`row`](Self::row) than rendered into bands.
    #[inline]
    fn pours(&self) -> bool
    where
        Self: Sized,
    {
        false
    }

    /// What shows of `area` in the eight rows from `y` down, on a raster that pours.
    #[inline]
    fn row(&mut self, _area: &Area, _y: i16, _mode: Mode) -> Row
    where
        Self: Sized,
    {
        Row::FULL
    }

    /// Draws the next column of a row, if it has one.
    #[inline]
    fn pour(&mut self, _row: &mut Row, _ink: u8)
    where
        Self: Sized,
    {
    }

    /// Announces parts that share a byte, of which a surface with no memory would keep only the
    /// last. Such a surface reports that it needs a buffer.
    fn overdraw(&mut self) {}

    /// Announces a fill that may be part of a larger shape.
    #[inline]
    fn note_fill(&mut self, _area: Area, _color: BinaryColor)
    where
        Self: Sized,
    {
    }

    /// Draws one visible pixel. Being out of the vtable, it costs no flash until it is used.
    #[inline]
    fn plot(&mut self, x: i16, y: i16, color: BinaryColor)
    where
        Self: Sized,
    {
        let mode = if color.is_on() { Mode::Transparent } else { Mode::Erase };
        let area = Area { left: x, top: y, right: x + 1, bottom: y + 1 };
        self.merge(&mut Band { area, y, mode, ink: None });
    }
}

use embedded_graphics_core::pixelcolor::BinaryColor;

use super::{Area, Mode};

/// Eight rows of pixels, a byte to a column, on their way to a surface.
#[doc(hidden)]
pub struct Band<'a> {
    pub x: i16,
    /// The screen row of bit 0. It need not be on a page boundary.
    pub y: i16,
    /// The bits of each byte that are to be drawn.
    pub rows: u8,
    pub mode: Mode,
    /// The surface may use these as scratch space.
    pub columns: &'a mut [u8],
}

/// What bands are drawn on. All drawing comes down to this.
#[doc(hidden)]
pub trait Raster {
    /// The part of the screen that can be drawn on now.
    fn visible(&self) -> Area;

    /// Draws a band. Its columns and rows are all within [`Self::visible`].
    fn merge(&mut self, band: &mut Band<'_>);

    /// Draws one visible pixel. Being out of the vtable, it costs no flash until it is used.
    #[inline]
    fn plot(&mut self, x: i16, y: i16, color: BinaryColor)
    where
        Self: Sized,
    {
        let columns = &mut [if color.is_on() { 0xFF } else { 0 }];
        self.merge(&mut Band { x, y: y & !7, rows: 1 << (y & 7), mode: Mode::Opaque, columns });
    }
}

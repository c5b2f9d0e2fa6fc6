use embedded_graphics_core::geometry::{OriginDimensions, Point, Size};

use super::Surface;
use crate::canvas::{Area, Band, Buffer, Canvas, LIMIT, Memory, Mode, coordinate};

/// A picture in RAM, `COLUMNS` wide and `PAGES` of eight rows high. It is a [`Surface`].
///
/// This is the ordinary way to draw a screen that changes: draw all of it on a frame, and
/// [`Display::show`](crate::Display::show) finds what has to be sent.
///
/// ```
/// use ks0108_bus::{Display, Error, Frame, FullScreen, Surface, interface::Interface};
///
/// fn update<I: Interface>(display: &mut Display<I>) -> Result<(), Error<I::Error>> {
///     let mut frame = Frame::<128, 8>::new();
///     frame.outline(FullScreen);
///     display.show(&frame);
///     display.flush()
/// }
/// ```
///
/// Its [`bytes`](Self::bytes) are in the order of a KS0108, an SSD1306 or an ST7565, so it also
/// serves as the buffer of those, or as a bitmap that is made at run time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Frame<const COLUMNS: usize = 128, const PAGES: usize = 8> {
    pages: [[u8; COLUMNS]; PAGES],
    // Counted from the far edges, so that a new frame is all zeros, and as a static takes no flash.
    unused_columns: i16,
    unused_rows: i16,
}

impl<const COLUMNS: usize, const PAGES: usize> Frame<COLUMNS, PAGES> {
    const WHOLE: Area = {
        assert!(
            COLUMNS <= LIMIT as usize && PAGES <= LIMIT as usize / 8,
            "a frame is 16,000 pixels wide and high at most"
        );
        Area { left: 0, top: 0, right: COLUMNS as i16, bottom: 8 * PAGES as i16 }
    };

    /// A blank frame.
    #[inline]
    pub const fn new() -> Self {
        Self { pages: [[0; COLUMNS]; PAGES], unused_columns: 0, unused_rows: 0 }
    }

    /// Uses only the top left part of it, for a picture of any size. The bytes stay where they are.
    pub fn crop(&mut self, size: Size) {
        let Area { right, bottom, .. } = Self::WHOLE;
        self.unused_columns = right - size.width.min(right as u32) as i16;
        self.unused_rows = bottom - size.height.min(bottom as u32) as i16;
    }

    /// The pixels: page after page, each `COLUMNS` bytes from left to right, with bit 0 on top and
    /// 1 for ink.
    pub const fn bytes(&self) -> &[u8] {
        self.pages.as_flattened()
    }

    /// The [`bytes`](Self::bytes), to be filled.
    pub const fn bytes_mut(&mut self) -> &mut [u8] {
        self.pages.as_flattened_mut()
    }

    /// Draws it on another surface, as [`Surface::bitmap`] draws a bitmap.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface, top_left: Point, mode: Mode) {
        let area = self.visible().moved(coordinate(top_left.x), coordinate(top_left.y));
        draw_pages(self.bytes(), COLUMNS, surface, area, mode);
    }
}

fn draw_pages(mut bytes: &[u8], stride: usize, canvas: &mut dyn Canvas, area: Area, mode: Mode) {
    let (mut y, visible) = (area.top, canvas.visible());
    while y < area.bottom {
        let page = Area { top: y, bottom: area.bottom.min(y + 8), ..area };
        if !page.intersection(visible).is_empty() {
            canvas.blend(&Band { area: page, y, mode, ink: Some(bytes) });
        }
        (y, bytes) = (y + 8, bytes.get(stride..).unwrap_or_default());
    }
}

impl<const COLUMNS: usize, const PAGES: usize> Default for Frame<COLUMNS, PAGES> {
    fn default() -> Self {
        Self::new()
    }
}

impl<const COLUMNS: usize, const PAGES: usize> Canvas for Frame<COLUMNS, PAGES> {
    #[inline]
    fn visible(&self) -> Area {
        let Area { right, bottom, .. } = Self::WHOLE;
        Area {
            right: right - self.unused_columns,
            bottom: bottom - self.unused_rows,
            ..Self::WHOLE
        }
    }

    fn blend(&mut self, band: &Band<'_>) {
        let covered = self.visible();
        Buffer::new(self.bytes_mut(), COLUMNS, &covered).blend(band);
    }

    fn memory(&self) -> Memory {
        Memory::Buffer
    }
}

impl<const COLUMNS: usize, const PAGES: usize> Surface for Frame<COLUMNS, PAGES> {}

impl<const COLUMNS: usize, const PAGES: usize> OriginDimensions for Frame<COLUMNS, PAGES> {
    #[inline]
    fn size(&self) -> Size {
        self.visible().rectangle().size
    }
}

crate::__draw_target!(impl [const COLUMNS: usize, const PAGES: usize] for Frame<COLUMNS, PAGES>);

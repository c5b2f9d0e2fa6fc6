use embedded_graphics_core::geometry::{Point, Size};

use crate::canvas::{Area, Band, Canvas, Mode, coordinate};
use crate::cpu::{TILE_BYTES, readable};
use crate::{Chip, Flash};

/// Packs an image file into a [`Bitmap`] at compile time.
///
/// The path is relative to the calling crate's `Cargo.toml`, and may be built with `concat!` and
/// `env!`. Dark pixels are ink and transparent ones are blank. Editing the file rebuilds the crate.
/// It reads PNG, BMP, GIF, JPEG, ICO, PBM, PGM, PPM, XBM and C arrays, and with the features of
/// their names, SVG and WebP.
///
/// ```
/// use ks0108_bus::{Bitmap, include_bitmap};
///
/// static ARROW: Bitmap = include_bitmap!("tests/assets/arrow.pbm");
/// static NEGATIVE: Bitmap = include_bitmap!("tests/assets/arrow.pbm", invert = true);
///
/// assert_eq!((ARROW.width(), ARROW.height()), (7, 10));
/// ```
///
#[doc = include_str!("image_options.md")]
#[macro_export]
macro_rules! include_bitmap {
    ($($arguments:tt)*) => {
        $crate::__private::include_bitmap!($crate; $($arguments)*)
    };
}

/// A picture in flash, stored as the chips take it. [`include_bitmap!`] makes one, and
/// [`Surface::bitmap`](crate::Surface::bitmap) draws it.
#[derive(Clone, Copy, Debug)]
pub struct Bitmap {
    pub(crate) pixels: Flash,
    width: u16,
    height: u16,
}

impl Bitmap {
    /// The macro calls this at compile time, where a panic is a build error.
    #[doc(hidden)]
    pub const fn __from_packed(packed: &'static [u8]) -> Self {
        let [b'K', b'S', b'B', 1, w0, w1, h0, h1, pixels @ ..] = packed else {
            panic!(
                "this ks0108-bus reads version 1 bitmaps: use the same release of every ks0108 crate"
            );
        };
        Self {
            pixels: Flash::from_progmem(pixels),
            width: u16::from_le_bytes([*w0, *w1]),
            height: u16::from_le_bytes([*h0, *h1]),
        }
    }

    /// The width in pixels.
    pub const fn width(&self) -> u32 {
        self.width as u32
    }

    /// The height in pixels.
    pub const fn height(&self) -> u32 {
        self.height as u32
    }

    /// The 64 columns (or fewer, at the right edge) that `chip` shows when the bitmap is at the
    /// left edge: page by page, with bit 0 on top. Empty if the bitmap does not reach that chip.
    pub fn part(&self, chip: Chip) -> Flash {
        let (bytes, width) = self.nth_part(chip as usize);
        bytes.take(width * self.pages())
    }

    /// The bytes from the start of a part on, and that part's width.
    #[inline]
    fn nth_part(&self, index: usize) -> (Flash, usize) {
        let left = index * 64;
        let width = usize::from(self.width).saturating_sub(left).min(64);
        // A part that the bitmap reaches lies within its bytes, and another has no width.
        (self.pixels.skip(left.wrapping_mul(self.pages())), width)
    }

    #[inline]
    fn pages(&self) -> usize {
        usize::from(self.height.div_ceil(8))
    }

    /// One page's bytes from column `x` to the end of the part that holds it.
    #[inline]
    pub(crate) fn run(&self, page: usize, x: usize) -> Flash {
        let (bytes, width) = self.nth_part(x / 64);
        bytes.skip(page * width).take(width).skip(x % 64)
    }

    pub(crate) const fn dimensions(&self) -> Size {
        Size::new(self.width(), self.height())
    }

    /// The pixels that it covers when it is drawn at `top_left`.
    #[inline]
    pub(crate) const fn area_at(&self, top_left: Point) -> Area {
        let (left, top) = (coordinate(top_left.x), coordinate(top_left.y));
        Area { left, top, right: left + self.width as i16, bottom: top + self.height as i16 }
    }

    /// Draws it as [`Surface::bitmap`](crate::Surface::bitmap) does, on a canvas of any type.
    pub fn draw_on(&self, canvas: &mut dyn Canvas, top_left: Point, mode: Mode) {
        let area = self.area_at(top_left);
        let (shown, mut buffer) = (area.intersection(canvas.visible()), [0; TILE_BYTES as usize]);
        let (mut x, mut page) = (shown.left, (shown.top - area.top) >> 3);
        while !shown.is_empty() && area.top + 8 * page < shown.bottom {
            let ink = readable(self.run(page as usize, (x - area.left) as usize), &mut buffer);
            let band = Band::new(x, area.top + 8 * page, ink, mode).clipped(shown);
            canvas.blend(&band);
            x = band.area.right;
            if x == shown.right || ink.is_empty() {
                (x, page) = (shown.left, page + 1);
            }
        }
    }
}

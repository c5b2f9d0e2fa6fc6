//! Turns whatever is drawn through it, a byte at a time.

use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;

use super::{Region, Surface};
use crate::canvas::{Area, Band, Canvas, LIMIT, Memory};
use crate::cpu::bit;

/// How far a picture is turned, clockwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Rotation {
    /// Not at all.
    Deg0,
    /// Text reads downwards.
    Deg90,
    /// Text is upside down.
    Deg180,
    /// Text reads upwards.
    Deg270,
}

/// A region of a surface, turned, as a [`Surface`] of its own. Any text, gauge or menu draws on it.
///
/// Its origin is the corner that turned text starts at, and it clips to the region. A region that
/// reaches more than 8,000 pixels from the screen's origin is cut off there.
///
/// ```
/// use ks0108_bus::{FullScreen, Point, Rectangle, Rotation, Size, Surface, Turned};
///
/// fn title_bar(screen: &mut impl Surface) {
///     // 128x64 becomes 64x128.
///     let mut portrait = Turned::new(screen, FullScreen, Rotation::Deg90);
///     portrait.fill(Rectangle::new(Point::zero(), Size::new(64, 10)));
/// }
/// ```
///
/// A quarter turn lays a line across a [`Stream`](crate::Stream)'s pages. There, what does not
/// cover whole pages is reported as [`NeedsBuffer`](crate::Error::NeedsBuffer).
#[derive(Debug)]
pub struct Turned<'a, S> {
    surface: &'a mut S,
    /// On `surface`.
    region: Area,
    /// In its own coordinates.
    visible: Area,
    rotation: Rotation,
}

/// A region within this is small enough for its own coordinates to stay within `LIMIT`.
const REACH: i16 = LIMIT / 2;

impl<'a, S: Surface> Turned<'a, S> {
    /// Borrows `surface`. That costs little, so make one for each frame.
    pub fn new(surface: &'a mut S, region: impl Region, rotation: Rotation) -> Self {
        let Area { left, top, right, bottom } = Area::on(surface, region);
        let [left, top, right, bottom] =
            [left, top, right, bottom].map(|it| it.clamp(-REACH, REACH));
        let on = Area { left, top, right, bottom };
        let Area { left, top, right, bottom } = surface.visible().intersection(on);
        let [left, top, right, bottom] = match rotation {
            Rotation::Deg0 => [left - on.left, top - on.top, right - on.left, bottom - on.top],
            Rotation::Deg90 => [top - on.top, on.right - right, bottom - on.top, on.right - left],
            Rotation::Deg180 => {
                [on.right - right, on.bottom - bottom, on.right - left, on.bottom - top]
            }
            Rotation::Deg270 => {
                [on.bottom - bottom, left - on.left, on.bottom - top, right - on.left]
            }
        };
        let visible = Area { left, top, right, bottom };
        Self { surface, region: on, visible, rotation }
    }

    /// Where an area of the turned surface lies on the one beneath.
    #[inline]
    fn beneath(&self, area: Area) -> Area {
        let (Area { left, top, right, bottom }, on) = (area, self.region);
        let [left, top, right, bottom] = match self.rotation {
            Rotation::Deg0 => [on.left + left, on.top + top, on.left + right, on.top + bottom],
            Rotation::Deg90 => [on.right - bottom, on.top + left, on.right - top, on.top + right],
            Rotation::Deg180 => {
                [on.right - right, on.bottom - bottom, on.right - left, on.bottom - top]
            }
            Rotation::Deg270 => {
                [on.left + top, on.bottom - right, on.left + bottom, on.bottom - left]
            }
        };
        Area { left, top, right, bottom }
    }

    fn is_sideways(&self) -> bool {
        matches!(self.rotation, Rotation::Deg90 | Rotation::Deg270)
    }

    /// The ink of the eight rows from `y` down in column `x` of the surface beneath.
    fn gather(&self, band: &Band<'_>, x: i16, y: i16) -> u8 {
        let on = self.region;
        let (mut column, row, step) = match self.rotation {
            Rotation::Deg90 => (y + 7 - on.top, on.right - 1 - x, -1),
            Rotation::Deg270 => (on.bottom - 8 - y, x - on.left, 1),
            _ => return band.ink_at(on.right - 1 - x).reverse_bits(),
        };
        let (row_bit, mut ink) = (bit(row.wrapping_sub(band.y) as u8), 0);
        for _ in 0..8 {
            ink = ink << 1 | u8::from(band.ink_at(column) & row_bit != 0);
            column += step;
        }
        ink
    }
}

impl<S: Surface> Canvas for Turned<'_, S> {
    #[inline]
    fn visible(&self) -> Area {
        self.visible
    }

    fn blend(&mut self, band: &Band<'_>) {
        let band = band.clipped(self.visible);
        if band.area.is_empty() {
            return;
        }
        let area = self.beneath(band.area);
        if self.is_sideways() && (area.top | area.bottom) & 7 != 0 {
            self.surface.overdraw();
        }
        if band.ink.is_none() {
            return self.surface.blend(&Band::solid(area, band.mode));
        }
        let mut y = self.beneath(Area { top: band.y, bottom: band.y + 8, ..band.area }).top;
        if self.rotation == Rotation::Deg0 {
            return self.surface.blend(&Band { area, y, ..band });
        }
        // The turned ink goes down in blocks of 8x8 pixels: sideways, one for each page.
        if self.is_sideways() {
            y = area.top & !7;
        }
        let mut x = area.left;
        while y < area.bottom {
            let mut block = [0; 8];
            block
                .iter_mut()
                .zip(x..area.right)
                .for_each(|(ink, x)| *ink = self.gather(&band, x, y));
            self.surface.blend(&Band::new(x, y, &block, band.mode).clipped(area));
            (x, y) = if x + 8 < area.right { (x + 8, y) } else { (area.left, y + 8) };
        }
    }

    fn memory(&self) -> Memory {
        self.surface.memory()
    }

    fn overdraw(&mut self) {
        self.surface.overdraw();
    }
}

impl<S: Surface> Surface for Turned<'_, S> {
    fn note_fill(&mut self, area: Area, color: BinaryColor) {
        let area = area.intersection(self.visible);
        if !area.is_empty() {
            self.surface.note_fill(self.beneath(area), color);
        }
    }
}

impl<S: Surface> OriginDimensions for Turned<'_, S> {
    fn size(&self) -> Size {
        let size = self.region.rectangle().size;
        if self.is_sideways() { Size::new(size.height, size.width) } else { size }
    }
}

crate::__draw_target!(impl [S: Surface] for Turned<'_, S>);

//! Turns whatever is drawn through it, a byte at a time.

use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;

use super::graphics::draw_target;
use super::orientation::reverse;
use super::{Area, Band, LIMIT, Raster, Region, Surface, area_of};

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
        let Area { left, top, right, bottom } = area_of(surface, region);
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

    /// Draws a band's ink as a block of up to 8x8 pixels in each page that it crosses.
    fn merge_sideways(&mut self, band: &Band<'_>, target: Area, ink: &[u8]) {
        let mut send = |top, bottom, block: &mut [u8]| {
            let area = Area { top, bottom, ..target };
            self.surface.merge(&mut Band { area, y: top & !7, mode: band.mode, ink: Some(block) });
        };
        // Shifting drops the rows of the band that lie left of the target. What it moves into the
        // next byte ends up right of the target.
        if self.rotation == Rotation::Deg90 {
            let (mut top, hidden) = (target.top, (band.y - band.area.bottom) & 7);
            for block in Blocks::new(ink, top) {
                let bottom = target.bottom.min((top | 7) + 1);
                send(top, bottom, &mut transpose(block << hidden).to_be_bytes());
                top = bottom;
            }
        } else {
            let (mut bottom, hidden) = (target.bottom, (band.area.top - band.y) & 7);
            for block in Blocks::new(ink, -bottom) {
                let top = target.top.max((bottom - 1) & !7);
                send(top, bottom, &mut transpose(block.swap_bytes() >> hidden).to_le_bytes());
                bottom = top;
            }
        }
    }
}

/// Ink, cut where its columns are multiples of 8. A block has its first column in its low byte.
struct Blocks<'a> {
    ink: &'a [u8],
    /// The blank columns that the next block starts with.
    blank: usize,
}

impl<'a> Blocks<'a> {
    fn new(ink: &'a [u8], first_column: i16) -> Self {
        Self { ink, blank: (first_column & 7) as usize }
    }
}

impl Iterator for Blocks<'_> {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        let blank = core::mem::take(&mut self.blank);
        if let (0, Some((whole, rest))) = (blank, self.ink.split_first_chunk()) {
            self.ink = rest;
            return Some(u64::from_le_bytes(*whole));
        }
        let part;
        (part, self.ink) = self.ink.split_at_checked(8 - blank).unwrap_or((self.ink, &[]));
        let block =
            part.iter().rev().map(|byte| u64::from(*byte)).reduce(|high, low| high << 8 | low)?;
        Some(block << (8 * blank))
    }
}

/// Bit `j` of byte `i` becomes bit `i` of byte `j`: corners are swapped in squares of 2, 4 and 8.
#[inline]
fn transpose(block: u64) -> u64 {
    let swap = |block: u64, corners: u64, distance: u32| {
        let differing = (block ^ block >> distance) & corners;
        block ^ differing ^ differing << distance
    };
    let block = swap(block, 0x00AA_00AA_00AA_00AA, 7);
    let block = swap(block, 0x0000_CCCC_0000_CCCC, 14);
    swap(block, 0x0000_0000_F0F0_F0F0, 28)
}

impl<S: Surface> Raster for Turned<'_, S> {
    #[inline]
    fn visible(&self) -> Area {
        self.visible
    }

    fn merge(&mut self, band: &mut Band<'_>) {
        let area = band.area.intersection(self.visible());
        if area.is_empty() {
            return;
        }
        let (y, mode, target) = (band.y, band.mode, self.beneath(area));
        if self.is_sideways() && (target.top | target.bottom) & 7 != 0 {
            self.surface.overdraw();
        }
        let Some(ink) = band.ink_from(area.left) else {
            return self.surface.merge(&mut Band { area: target, y: 0, mode, ink: None });
        };
        let ink = ink.get_mut(..area.width() as usize).unwrap_or_default();
        if self.is_sideways() {
            return self.merge_sideways(&Band { area, y, mode, ink: None }, target, ink);
        }
        if self.rotation == Rotation::Deg180 {
            reverse(ink);
            ink.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
        }
        let y = self.beneath(Area { top: y, bottom: y + 8, ..area }).top;
        self.surface.merge(&mut Band { area: target, y, mode, ink: Some(ink) });
    }

    fn keeps_pixels(&self) -> bool {
        self.surface.keeps_pixels()
    }

    fn crowds_ram(&self) -> bool {
        self.surface.crowds_ram()
    }

    fn note_fill(&mut self, area: Area, color: BinaryColor) {
        let area = area.intersection(self.visible());
        if !area.is_empty() {
            self.surface.note_fill(self.beneath(area), color);
        }
    }

    fn overdraw(&mut self) {
        self.surface.overdraw();
    }

    fn plot(&mut self, x: i16, y: i16, color: BinaryColor) {
        let pixel = self.beneath(Area { left: x, top: y, right: x + 1, bottom: y + 1 });
        self.surface.plot(pixel.left, pixel.top, color);
    }
}

impl<S: Surface> Surface for Turned<'_, S> {}

impl<S: Surface> OriginDimensions for Turned<'_, S> {
    fn size(&self) -> Size {
        let size = self.region.rectangle().size;
        if self.is_sideways() { Size::new(size.height, size.width) } else { size }
    }
}

draw_target!(impl [S: Surface] for Turned<'_, S>);

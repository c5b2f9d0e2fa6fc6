//! Turns whatever is drawn through it, a byte at a time.

use embedded_graphics_core::geometry::{OriginDimensions, Size};
use embedded_graphics_core::pixelcolor::BinaryColor;

use super::graphics::draw_target;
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
    rotation: Rotation,
}

/// A region within this is small enough for its own coordinates to stay within `LIMIT`.
const REACH: i16 = LIMIT / 2;

impl<'a, S: Surface> Turned<'a, S> {
    /// Borrows `surface`. That costs nothing, so make one for each frame.
    pub fn new(surface: &'a mut S, region: impl Region, rotation: Rotation) -> Self {
        let Area { left, top, right, bottom } = area_of(surface, region);
        let [left, top, right, bottom] =
            [left, top, right, bottom].map(|it| it.clamp(-REACH, REACH));
        Self { surface, region: Area { left, top, right, bottom }, rotation }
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
    fn merge_sideways(&mut self, band: &Band<'_>, ink: &mut [u8]) {
        let target = self.beneath(band.area);
        let eight_rows = self.beneath(Area { top: band.y, bottom: band.y + 8, ..band.area });
        let hidden = (target.left - eight_rows.left) as usize;
        if self.rotation == Rotation::Deg270 {
            ink.reverse();
        }
        let (mut top, mut ink) = (target.top, &*ink);
        while top < target.bottom {
            let bottom = target.bottom.min((top & !7) + 8);
            let Some((rows, rest)) = ink.split_at_checked((bottom - top) as usize) else { break };
            let mut block = match rows.try_into() {
                Ok(whole) => transpose(whole),
                Err(_) => transpose(padded(rows, (top & 7) as usize)),
            };
            if self.rotation == Rotation::Deg90 {
                block.reverse();
            }
            let (area, mode) = (Area { top, bottom, ..target }, band.mode);
            self.surface.merge(&mut Band { area, y: top & !7, mode, ink: block.get_mut(hidden..) });
            (top, ink) = (bottom, rest);
        }
    }
}

fn padded(rows: &[u8], first: usize) -> [u8; 8] {
    let mut block = [0; 8];
    block.iter_mut().skip(first).zip(rows).for_each(|(to, from)| *to = *from);
    block
}

/// Bit `j` of byte `i` becomes bit `i` of byte `j`: the corners are swapped in squares of 2, 4 and
/// 8. Two words, since small CPUs shift a `u64` by calling a function.
#[inline]
fn transpose([a, b, c, d, e, f, g, h]: [u8; 8]) -> [u8; 8] {
    let swap = |word: u32, mask: u32, distance: u32| {
        let differing = (word ^ word >> distance) & mask;
        word ^ differing ^ differing << distance
    };
    let half = |bytes| swap(swap(u32::from_le_bytes(bytes), 0x00AA_00AA, 7), 0x0000_CCCC, 14);
    let (low, high) = (half([a, b, c, d]), half([e, f, g, h]));
    let differing = (low >> 4 ^ high) & 0x0F0F_0F0F;
    let ([a, b, c, d], [e, f, g, h]) =
        ((low ^ differing << 4).to_le_bytes(), (high ^ differing).to_le_bytes());
    [a, b, c, d, e, f, g, h]
}

impl<S: Surface> Raster for Turned<'_, S> {
    fn visible(&self) -> Area {
        let on = self.region;
        let Area { left, top, right, bottom } = self.surface.visible().intersection(on);
        let [left, top, right, bottom] = match self.rotation {
            Rotation::Deg0 => [left - on.left, top - on.top, right - on.left, bottom - on.top],
            Rotation::Deg90 => [top - on.top, on.right - right, bottom - on.top, on.right - left],
            Rotation::Deg180 => {
                [on.right - right, on.bottom - bottom, on.right - left, on.bottom - top]
            }
            Rotation::Deg270 => {
                [on.bottom - bottom, left - on.left, on.bottom - top, right - on.left]
            }
        };
        Area { left, top, right, bottom }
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
            return self.merge_sideways(&Band { area, y, mode, ink: None }, ink);
        }
        if self.rotation == Rotation::Deg180 {
            ink.reverse();
            ink.iter_mut().for_each(|byte| *byte = byte.reverse_bits());
        }
        let y = self.beneath(Area { top: y, bottom: y + 8, ..area }).top;
        self.surface.merge(&mut Band { area: target, y, mode, ink: Some(ink) });
    }

    fn keeps_pixels(&self) -> bool {
        self.surface.keeps_pixels()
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

//! Enlarges whatever is drawn through it.

use ks0108_bus::raster::{Area, Band, Raster, Source, coordinate, paint, solid};

/// Draws at (0, 0) of a raster, within an area if there is one.
type Drawing<'a> = &'a dyn Fn(&mut dyn Raster, Option<Area>);

/// A factor of 2 or more. It carries its code, so that only firmware that makes one links that.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scale {
    pub factor: u8,
    draw: fn(u8, &mut dyn Raster, i16, i16, Option<Area>, Drawing<'_>),
    shrink: fn(i16, u8) -> i16,
}

impl Scale {
    #[inline]
    pub const fn new(factor: u8) -> Option<Self> {
        if factor > 1 { Some(Self { factor, draw, shrink }) } else { None }
    }

    /// Enlarges a drawing, and puts its corner at `left` and `top`.
    #[inline]
    pub fn draw(
        self,
        raster: &mut dyn Raster,
        left: i16,
        top: i16,
        clip: Option<Area>,
        drawing: Drawing<'_>,
    ) {
        (self.draw)(self.factor, raster, left, top, clip, drawing);
    }

    /// How many enlarged pixels fit in `pixels`.
    #[inline]
    pub fn shrink(self, pixels: i16) -> i16 {
        (self.shrink)(pixels, self.factor)
    }
}

fn draw(
    factor: u8,
    raster: &mut dyn Raster,
    left: i16,
    top: i16,
    clip: Option<Area>,
    drawing: Drawing<'_>,
) {
    let visible = clip.unwrap_or(Area::EVERYWHERE).intersection(raster.visible());
    let mut scaled = Scaled { raster, left, top, factor, clip: visible };
    let clip = clip.map(|_| scaled.visible());
    drawing(&mut scaled, clip);
}

/// A raster whose pixel (0, 0) is a square of another, at `left` and `top`.
struct Scaled<'a> {
    raster: &'a mut dyn Raster,
    left: i16,
    top: i16,
    factor: u8,
    clip: Area,
}

impl Scaled<'_> {
    fn enlarge(&self, origin: i16, pixels: i16) -> i16 {
        coordinate(i32::from(origin) + i32::from(pixels) * i32::from(self.factor))
    }
}

/// Rounds down.
fn shrink(pixels: i16, factor: u8) -> i16 {
    pixels.div_euclid(factor.max(1).into())
}

impl Raster for Scaled<'_> {
    fn visible(&self) -> Area {
        Area {
            left: shrink(self.clip.left - self.left, self.factor),
            top: shrink(self.clip.top - self.top, self.factor),
            right: -shrink(self.left - self.clip.right, self.factor),
            bottom: -shrink(self.top - self.clip.bottom, self.factor),
        }
    }

    fn merge(&mut self, band: &mut Band<'_>) {
        let Area { left, top, right, bottom } = band.area;
        let area = Area {
            left: self.enlarge(self.left, left),
            top: self.enlarge(self.top, top),
            right: self.enlarge(self.left, right),
            bottom: self.enlarge(self.top, bottom),
        };
        let (visible, top) = (area.intersection(self.clip), self.enlarge(self.top, band.y));
        let Some(ink) = &band.ink else { return solid(self.raster, visible, band.mode) };
        let mut enlarged = Enlarged { ink, left: area.left, factor: self.factor };
        paint(self.raster, visible, top, band.mode, &mut enlarged);
    }
}

struct Enlarged<'a> {
    ink: &'a [u8],
    left: i16,
    factor: u8,
}

impl Source for Enlarged<'_> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let sources: [u8; 8] = core::array::from_fn(|row| {
            1 << (shrink(8 * page as i16 + row as i16, self.factor) & 7)
        });
        for (column, x) in columns.iter_mut().zip(x - self.left..) {
            let ink = self.ink.get(shrink(x, self.factor) as usize).copied().unwrap_or(0);
            *column =
                sources.iter().rev().fold(0, |byte, bit| byte << 1 | u8::from(ink & bit != 0));
        }
        columns.len()
    }
}

//! Enlarges whatever is drawn through it.

use ks0108_bus::canvas::{Area, Band, Canvas, Memory, Source, Tile, coordinate, paint};

/// Draws at (0, 0) of a canvas, within an area if there is one.
type Drawing<'a> = &'a dyn Fn(&mut dyn Canvas, Option<Area>);

/// A factor of 2 or more. It carries its code, so that only firmware that makes one links that.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Zoom {
    pub factor: u8,
    draw: fn(u8, &mut dyn Canvas, i16, i16, Option<Area>, Drawing<'_>),
    shrink: fn(i16, u8) -> i16,
}

impl Zoom {
    #[inline]
    pub const fn new(factor: u8) -> Option<Self> {
        if factor > 1 { Some(Self { factor, draw, shrink }) } else { None }
    }

    /// Enlarges a drawing, and puts its corner at `left` and `top`.
    #[inline]
    pub fn draw(
        self,
        canvas: &mut dyn Canvas,
        left: i16,
        top: i16,
        clip: Option<Area>,
        drawing: Drawing<'_>,
    ) {
        (self.draw)(self.factor, canvas, left, top, clip, drawing);
    }

    /// How many enlarged pixels fit in `pixels`.
    #[inline]
    pub fn shrink(self, pixels: i16) -> i16 {
        (self.shrink)(pixels, self.factor)
    }
}

fn draw(
    factor: u8,
    canvas: &mut dyn Canvas,
    left: i16,
    top: i16,
    clip: Option<Area>,
    drawing: Drawing<'_>,
) {
    let visible = clip.unwrap_or(Area::EVERYWHERE).intersection(canvas.visible());
    let mut scaled = Zoomed { canvas, left, top, factor, clip: visible };
    let clip = clip.map(|_| scaled.visible());
    drawing(&mut scaled, clip);
}

/// A canvas whose pixel (0, 0) is a square of another, at `left` and `top`.
struct Zoomed<'a> {
    canvas: &'a mut dyn Canvas,
    left: i16,
    top: i16,
    factor: u8,
    clip: Area,
}

impl Zoomed<'_> {
    fn enlarge(&self, origin: i16, pixels: i16) -> i16 {
        coordinate(i32::from(origin) + i32::from(pixels) * i32::from(self.factor))
    }
}

/// Rounds down.
fn shrink(pixels: i16, factor: u8) -> i16 {
    pixels.div_euclid(factor.max(1).into())
}

impl Canvas for Zoomed<'_> {
    fn visible(&self) -> Area {
        Area {
            left: shrink(self.clip.left - self.left, self.factor),
            top: shrink(self.clip.top - self.top, self.factor),
            right: -shrink(self.left - self.clip.right, self.factor),
            bottom: -shrink(self.top - self.clip.bottom, self.factor),
        }
    }

    fn blend(&mut self, band: &Band<'_>) {
        let Area { left, top, right, bottom } = band.area();
        let area = Area {
            left: self.enlarge(self.left, left),
            top: self.enlarge(self.top, top),
            right: self.enlarge(self.left, right),
            bottom: self.enlarge(self.top, bottom),
        };
        let mut enlarged = Enlarged { band, left: self.left, top: self.top, factor: self.factor };
        paint(self.canvas, area.intersection(self.clip), self.top, band.mode(), &mut enlarged);
    }

    fn memory(&self) -> Memory {
        self.canvas.memory()
    }
}

struct Enlarged<'a> {
    band: &'a Band<'a>,
    left: i16,
    top: i16,
    factor: u8,
}

impl Source for Enlarged<'_> {
    fn render(&mut self, tile: &mut Tile) {
        let (left, first_row) = (tile.area().left - self.left, self.band.area().top);
        for (y, columns) in tile.pages() {
            let sources: [u8; 8] = core::array::from_fn(|row| {
                1 << ((shrink(y + row as i16 - self.top, self.factor) - first_row) & 7)
            });
            for (column, x) in columns.iter_mut().zip(left..) {
                let ink = self.band.ink(shrink(x, self.factor), first_row);
                *column =
                    sources.iter().rev().fold(0, |byte, bit| byte << 1 | u8::from(ink & bit != 0));
            }
        }
    }
}

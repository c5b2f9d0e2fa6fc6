//! Enlarges whatever is drawn through it.

use ks0108_bus::canvas::{Area, Band, Canvas, LIMIT, Memory, Source, Tile, coordinate, paint};

use super::Typeset;
use super::look::{Bounds, Look};

/// A factor of 2 or more. It carries its code, so that only firmware that makes one links that.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Zoom {
    pub factor: u8,
    draw: fn(u8, Look, &mut dyn Canvas, &Typeset<'_>, &Area, Bounds<'_>),
    shrink: fn(i16, u8) -> i16,
}

impl Zoom {
    #[inline]
    pub const fn new(factor: u8) -> Option<Self> {
        if factor > 1 { Some(Self { factor, draw, shrink }) } else { None }
    }

    /// Like [`Look::draw`], enlarged.
    #[inline]
    pub fn draw(
        self,
        look: Look,
        canvas: &mut dyn Canvas,
        text: &Typeset<'_>,
        anchor: &Area,
        bounds: Bounds<'_>,
    ) {
        (self.draw)(self.factor, look, canvas, text, anchor, bounds);
    }

    /// How many enlarged pixels fit in `pixels`.
    #[inline]
    pub fn shrink(self, pixels: i16) -> i16 {
        (self.shrink)(pixels, self.factor)
    }
}

fn draw(
    factor: u8,
    look: Look,
    canvas: &mut dyn Canvas,
    text: &Typeset<'_>,
    anchor: &Area,
    bounds: Bounds<'_>,
) {
    let enlarged = |pixels: i16| pixels.saturating_mul(factor.into());
    let height = enlarged(text.line.rows).min(LIMIT);
    let top = look.vertical.start(anchor.top, anchor.bottom, || height).max(-LIMIT);
    let visible = canvas.visible();
    let is_in_sight = top < visible.bottom && top + height > visible.top;
    let width = || enlarged(text.width_up_to(i16::MAX));
    let left =
        if is_in_sight { look.align.start(anchor.left, anchor.right, width) } else { -LIMIT };
    if left <= -LIMIT {
        return look.draw_at(canvas, text, left, top, bounds);
    }
    let clip = if let Bounds::Clip(clip) = bounds { clip.intersection(visible) } else { visible };
    let mut zoomed = Zoomed { canvas, left, top, factor, clip };
    let clip = zoomed.visible();
    let bounds = if let Bounds::Text = bounds { Bounds::Text } else { Bounds::Clip(&clip) };
    look.draw_at(&mut zoomed, text, 0, 0, bounds);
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

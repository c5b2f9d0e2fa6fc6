use embedded_graphics_core::geometry::{Dimensions, Point};
use embedded_graphics_core::pixelcolor::BinaryColor;
use embedded_graphics_core::primitives::Rectangle;

use super::{Region, Surface};
use crate::canvas::{Area, Band, Canvas, Memory, coordinate};

/// A region of a surface as a [`Surface`] of its own, which clips to it.
///
/// ```
/// use ks0108_bus::{Frame, FullScreen, Point, Rectangle, Size, Surface, Viewport};
///
/// let mut frame = Frame::<128, 8>::new();
/// let mut pane = Viewport::new(&mut frame, Rectangle::new(Point::new(64, 0), Size::new(64, 8)));
/// pane.fill(Rectangle::new(Point::new(-5, 0), Size::new(6, 20)));
/// assert_eq!(frame.bytes()[63..66], [0, 0xFF, 0]);
/// ```
#[derive(Debug)]
pub struct Viewport<'a, S: ?Sized> {
    surface: &'a mut S,
    /// On `surface`.
    clip: Area,
    /// Where its own point (0, 0) lies on `surface`.
    x: i16,
    y: i16,
}

impl<'a, S: Surface> Viewport<'a, S> {
    /// Borrows a region of `surface`, whose top left corner becomes (0, 0).
    #[inline]
    pub fn new(surface: &'a mut S, region: impl Region) -> Self {
        let clip = Area::on(surface, region);
        Self { surface, clip, x: clip.left, y: clip.top }
    }
}

impl<'a, S: Canvas + ?Sized> Viewport<'a, S> {
    /// Borrows an area of a surface or of a `dyn Canvas`, and keeps its coordinates.
    #[inline]
    pub fn clipping(canvas: &'a mut S, area: Area) -> Self {
        Self { surface: canvas, clip: area.limited(), x: 0, y: 0 }
    }

    /// Moves what is drawn to the left and up by `offset`. The region stays where it is.
    #[inline]
    #[must_use]
    pub fn scrolled(self, offset: Point) -> Self {
        let moved = |origin: i16, by| coordinate(i32::from(origin).saturating_sub(by));
        Self { x: moved(self.x, offset.x), y: moved(self.y, offset.y), ..self }
    }

    /// An area of the surface beneath, in the viewport's coordinates.
    fn own(&self, area: Area) -> Area {
        area.moved(-self.x, -self.y).intersection(Area::EVERYWHERE)
    }
}

impl<S: Canvas + ?Sized> Canvas for Viewport<'_, S> {
    fn visible(&self) -> Area {
        self.own(self.surface.visible().intersection(self.clip))
    }

    fn blend(&mut self, band: &Band<'_>) {
        let band = band.clipped(self.own(self.clip));
        if !band.area.is_empty() {
            self.surface.blend(&band.moved(self.x, self.y));
        }
    }

    fn memory(&self) -> Memory {
        self.surface.memory()
    }

    fn overdraw(&mut self) {
        self.surface.overdraw();
    }
}

impl<S: Canvas + ?Sized> Dimensions for Viewport<'_, S> {
    fn bounding_box(&self) -> Rectangle {
        self.own(self.clip).rectangle()
    }
}

impl<S: Surface> Surface for Viewport<'_, S> {
    fn note_fill(&mut self, area: Area, color: BinaryColor) {
        self.surface.note_fill(area.moved(self.x, self.y).intersection(self.clip), color);
    }
}

impl Surface for Viewport<'_, dyn Canvas + '_> {
    fn note_fill(&mut self, area: Area, _color: BinaryColor) {
        // An erased stream cannot be asked whether a fill shares its bytes with an earlier one.
        let area = area.moved(self.x, self.y).intersection(self.clip);
        if !area.is_empty() && (area.top | area.bottom) & 7 != 0 {
            self.overdraw();
        }
    }
}

crate::__draw_target!(impl [S: Surface] for Viewport<'_, S>);
crate::__draw_target!(impl for Viewport<'_, dyn Canvas + '_>);

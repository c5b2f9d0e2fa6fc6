use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{Dimensions, DrawTarget, Pixel, Point};
use embedded_graphics::primitives::Rectangle;

/// Takes a line that is drawn at (0, 0), and puts it at `origin` in colours that may be missing.
pub(super) struct Tinted<'a, D: DrawTarget> {
    pub target: &'a mut D,
    pub origin: Point,
    /// The part of the line that lies on the target.
    pub visible: Rectangle,
    pub ink: Option<D::Color>,
    pub background: Option<D::Color>,
}

impl<D: DrawTarget> Dimensions for Tinted<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.visible
    }
}

impl<D: DrawTarget> DrawTarget for Tinted<'_, D> {
    type Color = BinaryColor;
    type Error = D::Error;

    fn draw_iter<P>(&mut self, pixels: P) -> Result<(), D::Error>
    where
        P: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        let Self { origin, ink, background, .. } = *self;
        self.target.draw_iter(pixels.into_iter().filter_map(|Pixel(point, color)| {
            Some(Pixel(origin + point, if color.is_on() { ink } else { background }?))
        }))
    }
}

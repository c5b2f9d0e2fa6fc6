//! Lets the native text path draw on any target, pixel by pixel.

use embedded_graphics::prelude::{DrawTarget, Pixel, Point, PointsIter};
use ks0108_bus::raster::{Area, Band, Raster};

/// Takes a line that is drawn at (0, 0), and puts it at `origin`.
pub(super) struct Foreign<'a, D: DrawTarget> {
    pub target: &'a mut D,
    pub origin: Point,
    /// The part of the line that is wanted. All of it lies on the target.
    pub visible: Area,
    pub ink: Option<D::Color>,
    pub background: Option<D::Color>,
    pub drawn: Result<(), D::Error>,
}

impl<D: DrawTarget> Raster for Foreign<'_, D> {
    fn visible(&self) -> Area {
        self.visible
    }

    fn merge(&mut self, band: &mut Band<'_>) {
        let Self { origin, ink, background, .. } = *self;
        let (band, area) = (&*band, band.area.intersection(self.visible));
        let pixels = area.rectangle().points().filter_map(|point| {
            let (x, y) = (point.x as i16 - band.area.left, point.y as i16 - band.y);
            let is_ink = match &band.ink {
                Some(columns) => columns.get(x as usize)? >> (y & 7) & 1 != 0,
                None => true,
            };
            Some(Pixel(origin + point, if is_ink { ink } else { background }?))
        });
        if self.drawn.is_ok() {
            self.drawn = self.target.draw_iter(pixels);
        }
    }
}

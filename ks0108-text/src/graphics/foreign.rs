//! Lets the native text path draw on any target, pixel by pixel.

use embedded_graphics::prelude::{DrawTarget, Pixel, Point};
use ks0108_bus::__private::{Area, Band, Raster};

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
        let band = &*band;
        let pixels = (0..8).filter(|bit| band.rows >> bit & 1 != 0).flat_map(|bit| {
            band.columns.iter().zip(band.x..).filter_map(move |(column, x)| {
                let color = if column >> bit & 1 != 0 { ink } else { background }?;
                Some(Pixel(origin + Point::new(x.into(), (band.y + bit).into()), color))
            })
        });
        if self.drawn.is_ok() {
            self.drawn = self.target.draw_iter(pixels);
        }
    }
}

use embedded_graphics_core::Pixel;
use embedded_graphics_core::draw_target::DrawTarget;
use embedded_graphics_core::geometry::Point;

use crate::Error;
use crate::canvas::{Area, Band, Canvas, Mode};

/// Any embedded-graphics [`DrawTarget`] as a [`Surface`](crate::Surface), so that every label,
/// gauge and menu draws on it, in two colours.
///
/// ```
/// use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565, prelude::*};
/// use ks0108_bus::{Adapter, FullScreen, Surface};
///
/// let mut target = MockDisplay::new();
/// target.set_allow_overdraw(true);
/// let mut screen = Adapter::new(&mut target, Rgb565::YELLOW, Rgb565::BLUE);
/// screen.outline(FullScreen);
/// screen.finish()?;
/// assert_eq!(target.get_pixel(Point::zero()), Some(Rgb565::YELLOW));
/// # Ok::<(), ks0108_bus::Error<core::convert::Infallible>>(())
/// ```
///
/// A target cannot be read, so inverting is skipped and reported as [`Error::NeedsBuffer`]. Within
/// [`redraw`](crate::Surface::redraw) it works.
pub struct Adapter<'a, D: DrawTarget> {
    target: &'a mut D,
    ink: D::Color,
    background: D::Color,
    drawn: Result<(), D::Error>,
    needs_buffer: bool,
}

impl<'a, D: DrawTarget> Adapter<'a, D> {
    /// Borrows `target`. Dark pixels get the colour `ink`, and blank ones `background`.
    pub const fn new(target: &'a mut D, ink: D::Color, background: D::Color) -> Self {
        Self { target, ink, background, drawn: Ok(()), needs_buffer: false }
    }

    /// Tells how drawing went. Nothing is drawn after an error of the target.
    pub fn finish(self) -> Result<(), Error<D::Error>> {
        self.drawn.map_err(Error::Interface)?;
        if self.needs_buffer { Err(Error::NeedsBuffer) } else { Ok(()) }
    }

    fn draw(&mut self, band: &Band<'_>) -> Result<(), D::Error> {
        let Self { ink, background, .. } = *self;
        let is_dark = matches!(band.mode, Mode::Transparent | Mode::Opaque);
        let (inked, other) = if is_dark { (ink, background) } else { (background, ink) };
        let Area { left, top, right, bottom } = band.area;
        let points = (top..bottom).flat_map(|y| (left..right).map(move |x| (x, y)));
        let has_ink =
            |&(x, y): &(i16, i16)| band.ink_at(x) >> (y.wrapping_sub(band.y) & 7) & 1 != 0;
        if band.ink.is_none() {
            self.target.fill_solid(&band.area.rectangle(), inked)
        } else if band.mode.is_opaque() {
            let colors = points.map(|point| if has_ink(&point) { inked } else { other });
            self.target.fill_contiguous(&band.area.rectangle(), colors)
        } else {
            let pixel = |(x, y): (i16, i16)| Pixel(Point::new(x.into(), y.into()), inked);
            self.target.draw_iter(points.filter(has_ink).map(pixel))
        }
    }
}

impl<D: DrawTarget> Canvas for Adapter<'_, D> {
    fn visible(&self) -> Area {
        Area::of(self.target.bounding_box())
    }

    fn blend(&mut self, band: &Band<'_>) {
        let band = band.clipped(self.visible());
        if band.area.is_empty() || self.drawn.is_err() {
            return;
        }
        match band.mode {
            Mode::Xor => self.needs_buffer = true,
            _ => self.drawn = self.draw(&band),
        }
    }
}

crate::impl_surface!(impl [D: DrawTarget] for Adapter<'_, D>);

impl<D: DrawTarget> core::fmt::Debug for Adapter<'_, D> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Adapter").field("area", &self.visible()).finish_non_exhaustive()
    }
}

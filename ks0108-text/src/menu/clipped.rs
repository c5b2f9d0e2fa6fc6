//! Keeps drawing inside an area.

use ks0108_bus::Mode;
use ks0108_bus::raster::{Area, Band, Raster, solid};

/// The part of a raster that lies in `area`.
pub(super) struct Clipped<'a> {
    pub raster: &'a mut dyn Raster,
    pub area: Area,
}

impl Clipped<'_> {
    #[inline(never)] // Its band would lie on the stack under the drawing.
    pub fn erase(&mut self) {
        solid(self.raster, self.area, Mode::Erase);
    }
}

impl Raster for Clipped<'_> {
    fn visible(&self) -> Area {
        self.raster.visible().intersection(self.area)
    }

    fn merge(&mut self, band: &mut Band<'_>) {
        let area = band.area.intersection(self.area);
        if !area.is_empty() {
            let skipped = (area.left - band.area.left) as usize;
            band.ink = band.ink.take().map(|ink| ink.get_mut(skipped..).unwrap_or_default());
            band.area = area;
            self.raster.merge(band);
        }
    }
}

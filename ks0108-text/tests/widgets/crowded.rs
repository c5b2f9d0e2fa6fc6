//! A surface that is as short of RAM as a `Display` on an Uno.

use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::{DrawTarget, OriginDimensions, Pixel, Size};
use ks0108_bus::canvas::{Area, Band, Canvas, Memory};
use ks0108_text::{Region, Strip, Surface};

pub struct Crowded<'a, S>(pub &'a mut S);

impl<S: Surface> Surface for Crowded<'_, S> {
    fn redraw(&mut self, _: impl Region, _: impl FnMut(&mut Strip)) {
        panic!("there is no room for a strip");
    }
}

impl<S: Surface> Canvas for Crowded<'_, S> {
    fn visible(&self) -> Area {
        self.0.visible()
    }

    fn blend(&mut self, band: &Band<'_>) {
        self.0.blend(band);
    }

    fn memory(&self) -> Memory {
        Memory::Buffer
    }
}

impl<S: Surface> OriginDimensions for Crowded<'_, S> {
    fn size(&self) -> Size {
        self.0.bounding_box().size
    }
}

impl<S: Surface> DrawTarget for Crowded<'_, S> {
    type Color = BinaryColor;
    type Error = S::Error;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), S::Error>
    where
        I: IntoIterator<Item = Pixel<BinaryColor>>,
    {
        self.0.draw_iter(pixels)
    }
}

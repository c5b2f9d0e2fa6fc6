use core::fmt::Write;

use embedded_graphics::pixelcolor::Rgb565;
use embedded_graphics::prelude::{Dimensions, DrawTarget, Pixel};
use ks0108_text::canvas::{Area, Band, Canvas, Tile, paint, solid};
use ks0108_text::content::{LineBox, Pieces};
use ks0108_text::interface::Interface;
use ks0108_text::{
    Adapter, Columns, Content, Display, Font, Frame, Joined, Lcd, Number, Rectangle, Span, Surface,
    Viewport,
};

use crate::{any, bus, keep, text};

pub fn frames(lcd: &mut Lcd<impl Interface>, display: &mut Display<(), 3>) {
    let frame: &mut Frame<100, 5> = any();
    frame.crop(any());
    bus::surface(frame);
    keep((frame.bytes().len(), frame.bytes_mut()));
    keep(lcd.show(frame));
    frame.draw(display, any(), any());
    display.show(frame);
    display.copy_to(frame, any());
    display.roll(any::<Area>(), any());

    bus::surface(&mut Viewport::new(frame, any::<Area>()).scrolled(any()));
    bus::surface(&mut Viewport::clipping(any::<&mut dyn Canvas>(), any()));
    let target = &mut Target;
    let mut adapter = Adapter::new(target, any(), any());
    bus::surface(&mut adapter);
    keep(adapter.finish());

    seam(frame);
    content(frame);
}

fn seam(surface: &mut impl Surface) {
    let area = any::<Area>().intersection(Area::of(any())).moved(any(), any());
    keep((area.rectangle(), area.is_empty(), area.rows_from(any())));
    surface.outline(area);
    solid(surface, any(), any());
    for band in [Band::new(any(), any(), any(), any()), Band::solid(any(), any())] {
        let band = band.moved(any(), any()).clipped(any());
        keep(band.ink(any(), any()));
        band.apply(any(), any());
        surface.blend(&band);
    }
    paint(surface, any(), any(), any(), &mut |tile: &mut Tile| {
        tile.split_at(any());
        tile.end_at(any());
        tile.add(any(), any(), any());
        tile.add_column(any(), any());
        tile.pages().for_each(keep);
        tile.blend(any());
    });
}

fn content(surface: &mut impl Surface) {
    keep(any::<Font>().with_plain_letters());
    let cells = (any::<char>(), any::<Option<Number>>(), Joined::<Span>(any()), Own);
    text::label(surface, Columns::new(cells, any()));
}

#[derive(Clone, Copy)]
struct Own;

impl Content for Own {
    fn pieces(&self, out: &mut Pieces<'_>) {
        out.text(any());
        keep(out.write_str(any()));
        out.picture(any(), LineBox::new(any(), any()).union(any()), any());
    }

    fn is_right_to_left(&self) -> bool {
        any()
    }
}

/// Another display, which may fail.
struct Target;

impl Dimensions for Target {
    fn bounding_box(&self) -> Rectangle {
        any()
    }
}

impl DrawTarget for Target {
    type Color = Rgb565;
    type Error = u8;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(&mut self, pixels: I) -> Result<(), u8> {
        pixels.into_iter().for_each(keep);
        any()
    }

    /// The provided method has panics of its own.
    fn fill_contiguous<I>(&mut self, _: &Rectangle, colors: I) -> Result<(), u8>
    where
        I: IntoIterator<Item = Rgb565>,
    {
        colors.into_iter().for_each(keep);
        any()
    }
}

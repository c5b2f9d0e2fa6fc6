use ks0108_bus::raster::{Area, LIMIT, Raster, area_of, coordinate, solid};
use ks0108_bus::{Mode, Point, Region, Size, Surface};

use super::run::Pieces;
use super::scaled::Scaled;
use super::{Align, Content, Extent, Place, VerticalAlign};
use crate::Font;
use crate::font::Pen;

/// One line of text. For several, see [`Paragraph`](crate::Paragraph).
///
/// ```
/// use ks0108_text::{Align, Font, Label, Mode, Number, Point, Rectangle, Size, Surface};
///
/// fn show(surface: &mut impl Surface, font: &Font, tenths: i32) {
///     Label::new("Boiler", font).draw(surface, Point::new(0, 0));
///
///     // A readout: the whole box is drawn, so a short value leaves nothing of a long one.
///     Label::new(Number::new(tenths).decimals(1).unit(" °C"), font)
///         .mode(Mode::Opaque)
///         .align(Align::Right)
///         .draw_in(surface, Rectangle::new(Point::new(64, 0), Size::new(64, 12)));
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Label<'a, C> {
    content: C,
    font: &'a Font,
    mode: Mode,
    align: Align,
    vertical: VerticalAlign,
    scale: u8,
}

impl<'a, C: Content> Label<'a, C> {
    /// A transparent label, aligned to the top left.
    #[inline]
    pub const fn new(content: C, font: &'a Font) -> Self {
        let (align, vertical) = (Align::Left, VerticalAlign::Top);
        Self { content, font, mode: Mode::Transparent, align, vertical, scale: 1 }
    }

    /// Sets how it combines with what is under it.
    #[inline]
    pub const fn mode(self, mode: Mode) -> Self {
        Self { mode, ..self }
    }

    /// Sets where it sits between left and right.
    #[inline]
    pub const fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Sets where it sits between top and bottom.
    #[inline]
    pub const fn vertical_align(self, vertical: VerticalAlign) -> Self {
        Self { vertical, ..self }
    }

    /// Draws each pixel `factor` times as wide and as high. 0 counts as 1.
    #[inline]
    pub const fn scale(self, factor: u8) -> Self {
        Self { scale: if factor == 0 { 1 } else { factor }, ..self }
    }

    /// The size of the box that holds all its ink.
    pub fn size(&self) -> Size {
        let scale = u32::from(self.scale);
        Size::new(self.font.width(self.content).saturating_mul(scale), self.font.height() * scale)
    }

    /// Draws it at a point: its top left corner, unless it is aligned otherwise.
    ///
    /// A line that starts more than 16,000 pixels left of the screen is not drawn.
    #[inline(always)]
    pub fn draw(&self, surface: &mut impl Surface, anchor: Point) {
        let (x, y) = (coordinate(anchor.x), coordinate(anchor.y));
        self.draw_at(surface, Area { left: x, top: y, right: x, bottom: y }, None);
    }

    /// Draws it aligned in a region, and clipped to that. An opaque or inverted label draws the
    /// background of the whole region, and only pixels that change are sent.
    #[inline(always)]
    pub fn draw_in(&self, surface: &mut impl Surface, region: impl Region) {
        let area = area_of(surface, region);
        self.draw_in_area(surface, area);
    }

    #[inline(always)]
    pub(crate) fn draw_in_area(&self, raster: &mut dyn Raster, area: Area) {
        self.draw_at(raster, area, Some(area));
    }

    // Inlined so that the options, which are nearly always constants, cost nothing when unused.
    #[inline(always)]
    pub(crate) fn draw_at(&self, raster: &mut dyn Raster, anchor: Area, clip: Option<Area>) {
        let scale = i32::from(self.scale);
        let width = || self.size().width.min(2 * LIMIT as u32) as i32;
        let x = match self.align {
            Align::Left | Align::Justified => anchor.left,
            Align::Center => coordinate((i32::from(anchor.left + anchor.right) - width()) >> 1),
            Align::Right => coordinate(i32::from(anchor.right) - width()),
        };
        let height = || coordinate(i32::from(self.font.rows()) * scale);
        let top = self.vertical.start(anchor.top, anchor.bottom, height).max(-LIMIT);
        if x == -LIMIT {
            // The pen cannot count that far, but the background is still due.
            if let Some(clip) = clip
                && self.mode.is_opaque()
            {
                solid(
                    raster,
                    clip,
                    if self.mode == Mode::Opaque { Mode::Erase } else { Mode::Transparent },
                );
            }
            return;
        }
        if self.scale == 1 {
            self.draw_unscaled(raster, x, top, clip);
        } else {
            let mut scaled =
                Scaled::new(raster, x, top, self.scale, clip.unwrap_or(Area::EVERYWHERE));
            let clip = clip.map(|_| scaled.visible());
            self.draw_unscaled(&mut scaled, 0, 0, clip);
        }
    }

    #[inline(always)]
    fn draw_unscaled(&self, raster: &mut dyn Raster, x: i16, top: i16, clip: Option<Area>) {
        let Self { font, mode, content, .. } = *self;
        let own_rows = Area { left: x, top, right: LIMIT, bottom: top + font.rows() };
        let place = Place { font, mode, top, clip: clip.unwrap_or(own_rows) };
        let extent = if clip.is_some() { place.extent() } else { Extent::Text };
        match content.whole(&mut Default::default()) {
            Some(text) => _ = place.draw(raster, &Pen::at(x), text, extent),
            None => place.paint(raster, &mut Pieces { font, extent, x, content }),
        }
    }
}

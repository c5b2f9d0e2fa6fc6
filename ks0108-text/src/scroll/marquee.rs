use ks0108_bus::raster::{Area, Raster};
use ks0108_bus::{Mode, Rectangle, Surface};

use crate::font::{Controls, Pen};
use crate::text::{Extent, Place};
use crate::{Font, VerticalAlign};

/// One line of text that moves to the left and comes round again.
///
/// The chips cannot scroll sideways, so it is redrawn, and only its own rows are sent. A step
/// takes the same time however long the text is.
///
/// ```
/// use ks0108_text::{Display, Font, Marquee, Point, Rectangle, Size, interface::Interface};
///
/// fn run(display: &mut Display<impl Interface>, font: &Font) {
///     let row = Rectangle::new(Point::new(0, 56), Size::new(128, 8));
///     let mut marquee = Marquee::new("Filter change due in 12 days", font, row);
///     for _ in 0..100 {
///         marquee.step(2);
///         marquee.draw(display);
///         display.flush().ok();
///     }
/// }
/// ```
#[derive(Clone, Debug)]
pub struct Marquee<'a> {
    text: &'a [u8],
    font: &'a Font,
    area: Area,
    mode: Mode,
    gap: u8,
    /// Stands before the first glyph that is still in sight.
    pen: Pen,
    rest: &'a [u8],
}

impl<'a> Marquee<'a> {
    /// An opaque marquee, with the start of `text` at the left edge of `area`, and midway between
    /// its top and bottom.
    #[inline]
    pub const fn new(text: &'a str, font: &'a Font, area: Rectangle) -> Self {
        let (text, area) = (text.as_bytes(), Area::of(area));
        Self { text, font, area, mode: Mode::Opaque, gap: 24, pen: Pen::at(area.left), rest: text }
    }

    /// Sets how it combines with what is under it. Only an opaque or inverted marquee covers up
    /// where it was.
    #[must_use]
    pub const fn mode(self, mode: Mode) -> Self {
        Self { mode, ..self }
    }

    /// Sets the pixels between the end of the text and its next start: 24 at first, 1 at the least.
    #[must_use]
    pub const fn gap(self, columns: u8) -> Self {
        Self { gap: if columns == 0 { 1 } else { columns }, ..self }
    }

    /// Moves the text left. It shows at the next [`draw`](Self::draw).
    pub fn step(&mut self, columns: u8) {
        self.pen.x -= i16::from(columns);
        loop {
            self.rest = self.font.advance(&mut self.pen, self.rest, self.area.left, Controls::Mark);
            if !self.rest.is_empty() || self.pen.x > self.area.left {
                return;
            }
            (self.pen, self.rest) = (self.pen_after(self.pen.right()), self.text);
        }
    }

    /// Draws it where it now is.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface) {
        self.draw_on(surface);
    }

    pub(crate) fn draw_on(&self, raster: &mut dyn Raster) {
        let Self { font, area, mode, .. } = *self;
        let top = VerticalAlign::Middle.start(area.top, area.bottom, || font.rows());
        let mut place = Place { font, mode, top, clip: area };
        let (mut pen, mut text) = (self.pen, self.rest);
        while let Some(end) = place.draw(raster, &pen, text, Extent::Text) {
            place.clip.left = end;
            (pen, text) = (self.pen_after(end), self.text);
        }
    }

    /// Where the text starts again, when it has ended at `end`.
    #[inline]
    fn pen_after(&self, end: i16) -> Pen {
        Pen::at(end + i16::from(self.gap))
    }
}

use ks0108_bus::__private::{Area, Raster, Source};
use ks0108_bus::{Mode, Rectangle, Surface};

use crate::font::{Pen, Window};
use crate::text::{Place, Run};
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
    pen: Pen<'a>,
}

impl<'a> Marquee<'a> {
    /// An opaque marquee, with the start of `text` at the left edge of `area`, and midway between
    /// its top and bottom.
    #[inline]
    pub const fn new(text: &'a str, font: &'a Font, area: Rectangle) -> Self {
        let (text, area) = (text.as_bytes(), Area::of(area));
        Self { text, font, area, mode: Mode::Opaque, gap: 24, pen: Pen::at(area.left, text) }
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
        let mut pen = self.pen;
        pen.shift(-i16::from(columns));
        self.set(&mut pen, &mut Window { page: 0, x: self.area.left, columns: &mut [] });
        self.pen = pen;
    }

    /// Draws it where it now is.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface) {
        self.draw_on(surface);
    }

    pub(crate) fn draw_on(&self, raster: &mut dyn Raster) {
        let Self { font, area, mode, .. } = *self;
        let top = VerticalAlign::Middle.start(area.top, area.bottom, || font.rows());
        let mut source = Repeating { marquee: self, run: Run::new(font, &self.pen) };
        Place { font, mode, top, clip: area }.cover(raster, &mut source);
    }

    /// Like [`Font::set`], but starts the text again whenever it ends.
    fn set<'p>(&self, pen: &mut Pen<'p>, window: &mut Window<'_>)
    where
        'a: 'p,
    {
        while self.font.set(pen, window) {
            let restart = pen.right() + i16::from(self.gap);
            if restart >= window.right() {
                break;
            }
            *pen = Pen::at(restart, self.text);
        }
    }
}

struct Repeating<'a> {
    marquee: &'a Marquee<'a>,
    run: Run<'a>,
}

impl Source for Repeating<'_> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        self.marquee.set(self.run.pen(page), &mut Window { page: page as u8, x, columns });
        usize::MAX
    }
}

use ks0108_bus::raster::{Area, LIMIT, Raster};
use ks0108_bus::{Mode, Rectangle, Surface};

use super::belt::{Belt, Position};
use crate::font::{Controls, Pen, Window};
use crate::text::{Place, Stop, Typeset};
use crate::{Content, Font, VerticalAlign};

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
    text: &'a str,
    font: &'a Font,
    area: Area,
    mode: Mode,
    gap: u8,
    still_if_fits: bool,
    /// The first glyph that is still in sight.
    position: Position,
}

impl<'a> Marquee<'a> {
    /// An opaque marquee, with the start of `text` at the left edge of `area`, and midway between
    /// its top and bottom.
    #[inline]
    pub const fn new(text: &'a str, font: &'a Font, area: Rectangle) -> Self {
        let area = Area::of(area);
        let position = Position::at(area.left);
        Self { text, font, area, mode: Mode::Opaque, gap: 24, still_if_fits: false, position }
    }

    /// A marquee that keeps only its place. The text is passed to [`step_text`](Self::step_text)
    /// and [`draw_text`](Self::draw_text), so it can be any content, and can change between calls.
    #[inline]
    pub const fn without_text(font: &'a Font, area: Rectangle) -> Self {
        Self::new("", font, area)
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

    /// Shows a text that is no wider than the area just once, at the left, and does not move it.
    #[must_use]
    pub const fn still_if_fits(self) -> Self {
        Self { still_if_fits: true, ..self }
    }

    /// Goes back to the start of the text, as for a new title.
    pub const fn restart(&mut self) {
        self.position = Position::at(self.area.left);
    }

    /// Moves the text left. It shows at the next [`draw`](Self::draw).
    #[inline(always)]
    pub fn step(&mut self, columns: u8) {
        self.step_over(Typeset { content: self.text, font: self.font }, columns);
    }

    /// Like [`step`](Self::step), over `text` in place of its own.
    pub fn step_text(&mut self, text: impl Content, columns: u8) {
        let text = Typeset { content: text, font: self.font };
        self.position.offset = text.glyph_start(self.position.offset);
        self.step_over(text, columns);
    }

    /// Draws it where it now is.
    #[inline(always)]
    pub fn draw(&self, surface: &mut impl Surface) {
        self.draw_from(surface, Typeset { content: self.text, font: self.font }, self.position);
    }

    /// Like [`draw`](Self::draw), with `text` in place of its own.
    #[inline]
    pub fn draw_text(&self, surface: &mut impl Surface, text: impl Content) {
        let text = Typeset { content: text, font: self.font };
        let first = Position { offset: text.glyph_start(self.position.offset), ..self.position };
        self.draw_from(surface, text, first);
    }

    // Inlined, like the drawing, so that options that are never set cost nothing.
    #[inline(always)]
    fn step_over(&mut self, text: Typeset<'_, impl Content>, columns: u8) {
        if self.stands_still(text) {
            return self.restart();
        }
        let mut position = self.position;
        position.pen.x -= i16::from(columns);
        let edge = &mut Window::new(0, self.area.left, &mut []);
        Belt { text, gap: self.gap.into() }.set(&mut position, edge);
        self.position = position;
    }

    #[inline(always)]
    fn draw_from(&self, raster: &mut dyn Raster, text: Typeset<'_, impl Content>, first: Position) {
        let Self { font, area, mode, gap, .. } = *self;
        let top = VerticalAlign::Middle.start(area.top, area.bottom, || text.rows());
        // Where it stands still, the next turn is out of sight.
        let (gap, first) = if self.stands_still(text) {
            (area.width().clamp(1, LIMIT), Position::at(area.left))
        } else {
            (gap.into(), first)
        };
        Belt { text, gap }.draw(raster, &Place { font, mode, top, clip: area }, &first);
    }

    #[inline(always)]
    fn stands_still(&self, text: Typeset<'_, impl Content>) -> bool {
        self.still_if_fits && fits(&text, self.area.width())
    }
}

#[inline(never)]
fn fits(text: &Typeset<'_, impl Content>, width: i16) -> bool {
    matches!(text.advance(0, &mut Pen::at(0), width, Controls::Mark), Stop::End(_))
}

use ks0108_bus::canvas::{Area, Canvas};
use ks0108_bus::{Mode, Rectangle, Surface};

use super::{Belt, Travel};
use crate::font::Position;
use crate::text::{Place, Typeset};
use crate::{Content, Font, VerticalAlign};

/// One line of text that moves to the left and comes round again. Right-to-left text starts at the
/// right edge, and moves the other way.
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
    /// Of right-to-left text, only the distance counts.
    travel: Travel,
}

impl<'a> Marquee<'a> {
    /// An opaque marquee, with the start of `text` at the left edge of `area`, and midway between
    /// its top and bottom.
    #[inline]
    pub const fn new(text: &'a str, font: &'a Font, area: Rectangle) -> Self {
        let area = Area::of(area);
        Self {
            text,
            font,
            area,
            mode: Mode::Opaque,
            gap: 24,
            still_if_fits: false,
            travel: Travel::NONE,
        }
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
        self.travel = Travel::NONE;
    }

    /// Moves the text left. It shows at the next [`draw`](Self::draw).
    #[inline]
    pub fn step(&mut self, columns: u8) {
        let text = self.text;
        self.step_over(Typeset::of(&text, self.font), columns);
    }

    /// Like [`step`](Self::step), over `text` in place of its own.
    pub fn step_text(&mut self, text: impl Content, columns: u8) {
        let typeset = Typeset::of(&text, self.font);
        if text.is_right_to_left() && !self.stands_still(&typeset) {
            let period = self.belt(typeset).period();
            let distance = (self.travel.distance.max(0) + i16::from(columns)).checked_rem(period);
            self.travel = Travel { first: Position::START, distance: distance.unwrap_or(0) };
        } else {
            self.travel = self.travel_in(&typeset);
            self.step_over(typeset, columns);
        }
    }

    /// Draws it where it now is.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface) {
        self.draw_from(surface, Typeset::of(&self.text, self.font), self.travel);
    }

    /// Like [`draw`](Self::draw), with `text` in place of its own.
    pub fn draw_text(&self, surface: &mut impl Surface, text: impl Content) {
        if self.area.intersection(surface.visible()).is_empty() {
            return;
        }
        let typeset = Typeset::of(&text, self.font);
        let travel = if text.is_right_to_left() {
            self.belt(typeset).moved_right(self.area.width(), self.travel.distance)
        } else {
            self.travel_in(&typeset)
        };
        self.draw_from(surface, typeset, travel);
    }

    /// How far it has come, in a text that may not be the one that it stepped over.
    fn travel_in(&self, text: &Typeset<'_>) -> Travel {
        let first =
            Position { offset: text.glyph_start(self.travel.first.offset), ..self.travel.first };
        Travel { first, ..self.travel }
    }

    fn belt<'t>(&self, text: Typeset<'t>) -> Belt<'t> {
        Belt { text, gap: self.gap.into() }
    }

    fn step_over(&mut self, text: Typeset<'_>, columns: u8) {
        if self.stands_still(&text) {
            self.restart();
        } else {
            self.belt(text).step(&mut self.travel, columns);
        }
    }

    fn draw_from(&self, canvas: &mut dyn Canvas, text: Typeset<'_>, travel: Travel) {
        let top = VerticalAlign::Middle.start(self.area.top, self.area.bottom, || text.line.rows);
        let place = Place::within(self.area, self.area.left, top, self.mode);
        if self.stands_still(&text) {
            text.draw(canvas, &place, Position::START);
        } else {
            self.belt(text).draw(canvas, place, travel);
        }
    }

    fn stands_still(&self, text: &Typeset<'_>) -> bool {
        self.still_if_fits && text.width_within(self.area.width()).is_some()
    }
}

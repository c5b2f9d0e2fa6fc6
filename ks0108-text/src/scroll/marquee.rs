use ks0108_bus::canvas::{Area, Canvas};
use ks0108_bus::{Mode, Rectangle, Region, Surface};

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
pub struct Marquee<'a, R = Area, C = &'a str> {
    text: C,
    region: R,
    motion: Motion<'a>,
}

/// What does not depend on the types of the text and the region, so that its code is shared.
#[derive(Clone, Copy, Debug)]
struct Motion<'a> {
    font: &'a Font,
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
        Self::within(text, font, Area::of(area))
    }

    /// A marquee that keeps only its place. The text is passed to [`step_text`](Self::step_text)
    /// and [`draw_text`](Self::draw_text), so it can be any content, and can change between calls.
    #[inline]
    pub const fn without_text(font: &'a Font, area: Rectangle) -> Self {
        Self::new("", font, area)
    }
}

impl<'a, R: Region, C: Content> Marquee<'a, R, C> {
    /// Like [`new`](Marquee::new), with any content and in any region.
    #[inline]
    pub const fn within(text: C, font: &'a Font, region: R) -> Self {
        let (mode, travel) = (Mode::Opaque, Travel::NONE);
        Self { text, region, motion: Motion { font, mode, gap: 24, still_if_fits: false, travel } }
    }

    /// Sets how it combines with what is under it. Only an opaque or inverted marquee covers up
    /// where it was.
    #[must_use]
    pub const fn mode(mut self, mode: Mode) -> Self {
        self.motion.mode = mode;
        self
    }

    /// Sets the pixels between the end of the text and its next start: 24 at first, 1 at the least.
    #[must_use]
    pub const fn gap(mut self, columns: u8) -> Self {
        self.motion.gap = if columns == 0 { 1 } else { columns };
        self
    }

    /// Shows a text that is no wider than the region just once, at the left, and does not move it.
    ///
    /// A step does not know how wide the [`FullScreen`](crate::FullScreen) is, so there a longer
    /// text that follows needs a [`restart`](Self::restart) to begin at its start.
    #[must_use]
    pub const fn still_if_fits(mut self) -> Self {
        self.motion.still_if_fits = true;
        self
    }

    /// Goes back to the start of the text, as for a new title.
    pub const fn restart(&mut self) {
        self.motion.travel = Travel::NONE;
    }

    /// Moves the text on. It shows at the next [`draw`](Self::draw).
    #[inline]
    pub fn step(&mut self, columns: u8) {
        let (text, width) = (Typeset::of(&self.text, self.motion.font), self.known_width());
        if self.text.is_right_to_left() {
            self.motion.step_right(text, width, columns);
        } else {
            self.motion.step_left(text, width, columns);
        }
    }

    /// Like [`step`](Self::step), over `text` in place of its own.
    pub fn step_text(&mut self, text: impl Content, columns: u8) {
        let mut marquee = self.with_text(text);
        marquee.step(columns);
        self.motion = marquee.motion;
    }

    /// Draws it where it now is.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface) {
        let (motion, area) = (&self.motion, Area::on(surface, self.region));
        let text = Typeset::of(&self.text, motion.font);
        if !self.text.is_right_to_left() {
            motion.draw(surface, area, text, motion.travel);
        } else if !area.intersection(surface.visible()).is_empty() {
            let travel = motion.belt(text).moved_right(area.width(), motion.travel.distance);
            motion.draw(surface, area, text, travel);
        }
    }

    /// Like [`draw`](Self::draw), with `text` in place of its own.
    pub fn draw_text(&self, surface: &mut impl Surface, text: impl Content) {
        if !Area::on(surface, self.region).intersection(surface.visible()).is_empty() {
            self.with_text(text).draw(surface);
        }
    }

    /// The same marquee, with a text that may not be the one that it stepped over.
    fn with_text<T: Content>(&self, text: T) -> Marquee<'a, R, T> {
        let mut motion = self.motion;
        let first = &mut motion.travel.first;
        first.offset = Typeset::of(&text, motion.font).glyph_start(first.offset);
        Marquee { text, region: self.region, motion }
    }

    /// The region's width, or 0 if that depends on the surface.
    fn known_width(&self) -> i16 {
        self.region.area_on(Area::of(Rectangle::zero())).width()
    }
}

impl Motion<'_> {
    fn belt<'t>(&self, text: Typeset<'t>) -> Belt<'t> {
        Belt { text, gap: self.gap.into() }
    }

    fn step_left(&mut self, text: Typeset<'_>, width: i16, columns: u8) {
        if self.stands_still(&text, width) {
            self.travel = Travel::NONE;
        } else {
            self.belt(text).step(&mut self.travel, columns);
        }
    }

    fn step_right(&mut self, text: Typeset<'_>, width: i16, columns: u8) {
        let moved = self.travel.distance.max(0) + i16::from(columns);
        self.travel = Travel::NONE;
        if !self.stands_still(&text, width) {
            self.travel.distance = moved.checked_rem(self.belt(text).period()).unwrap_or(0);
        }
    }

    fn draw(&self, canvas: &mut dyn Canvas, area: Area, text: Typeset<'_>, travel: Travel) {
        let top = VerticalAlign::Middle.start(area.top, area.bottom, || text.line.rows);
        let place = Place::within(area, area.left, top, self.mode);
        if self.stands_still(&text, area.width()) {
            text.draw(canvas, &place, &Position::START);
        } else {
            self.belt(text).draw(canvas, place, travel);
        }
    }

    fn stands_still(&self, text: &Typeset<'_>, width: i16) -> bool {
        self.still_if_fits && text.width_within(width).is_some()
    }
}

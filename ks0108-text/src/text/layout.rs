//! Puts one line at a point or in a box. This is all that a label does, whatever its content.

use core::ops::Range;

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas, LIMIT, coordinate, solid};

use super::scaled::Zoom;
use super::shorten::OVERFLOW_MARK;
use super::{Align, Place, Typeset, VerticalAlign, Worth};
use crate::font::Position;

#[derive(Clone, Copy, Debug)]
pub(crate) struct LineLayout {
    pub mode: Mode,
    pub align: Align,
    pub vertical: VerticalAlign,
    pub zoom: Option<Zoom>,
}

impl LineLayout {
    pub const PLAIN: Self = Self {
        mode: Mode::Transparent,
        align: Align::Left,
        vertical: VerticalAlign::Top,
        zoom: None,
    };

    #[inline]
    pub fn factor(&self) -> u8 {
        self.zoom.map_or(1, |zoom| zoom.factor)
    }

    /// Draws it aligned to a point, with a background that ends with the text.
    #[inline]
    pub fn draw_at(&self, canvas: &mut dyn Canvas, text: &Typeset<'_>, x: i16, y: i16) {
        self.draw(canvas, text, &Area { left: x, top: y, right: x, bottom: y }, None);
    }

    /// Draws it aligned in an area, and clipped to that.
    #[inline]
    pub fn draw_in(&self, canvas: &mut dyn Canvas, text: &Typeset<'_>, area: Area) {
        self.draw(canvas, text, &area, Some(&area));
    }

    /// Draws a number, or the mark that stands for one whose ink does not fit.
    pub fn draw_whole(&self, canvas: &mut dyn Canvas, text: &Typeset<'_>, area: Area) {
        let room = self.room(area);
        if text.width_within(room).is_some() {
            self.draw_in(canvas, text, area);
        } else if let Some(ink) = text.ink_within(room) {
            self.draw_ink(canvas, text, area, ink);
        } else {
            self.draw_in(canvas, &Typeset::of(&OVERFLOW_MARK, text.font), area);
        }
    }

    /// Draws what is worth showing of it.
    pub fn draw_shortened(
        &self,
        canvas: &mut dyn Canvas,
        text: &Typeset<'_>,
        area: Area,
        worth: Worth,
    ) {
        let room = self.room(area);
        if worth.is_whole(text) {
            self.draw_whole(canvas, text, area);
        } else if text.width_within(room).is_some() {
            self.draw_in(canvas, text, area);
        } else {
            self.draw_in(canvas, &text.with(&text.shortened_line(room, worth).of(text)), area);
        }
    }

    /// Draws a line that is too wide for `area`, moved as little as keeps its `ink` inside.
    fn draw_ink(&self, canvas: &mut dyn Canvas, text: &Typeset<'_>, area: Area, ink: Range<i16>) {
        let at = |edge: i16, column| coordinate(i32::from(edge) - self.enlarged(column));
        let left =
            self.left(text, &area).min(at(area.right, ink.end)).max(at(area.left, ink.start));
        Self { align: Align::Left, ..*self }.draw(
            canvas,
            text,
            &Area { left, ..area },
            Some(&area),
        );
    }

    /// The columns of text that fit in `area`.
    fn room(&self, area: Area) -> i16 {
        self.zoom.map_or(area.width(), |zoom| zoom.shrink(area.width()))
    }

    fn enlarged(&self, pixels: i16) -> i32 {
        i32::from(pixels) * i32::from(self.factor())
    }

    fn left(&self, text: &Typeset<'_>, anchor: &Area) -> i16 {
        let (edges, halves) = match self.align {
            Align::Left | Align::Justified => return anchor.left,
            Align::Center => (anchor.left + anchor.right, 1),
            Align::Right => (anchor.right, 0),
        };
        let width = text.width().min(2 * LIMIT as u32) as i16;
        coordinate((i32::from(edges) - self.enlarged(width).min(2 * i32::from(LIMIT))) >> halves)
    }

    fn draw(
        &self,
        canvas: &mut dyn Canvas,
        text: &Typeset<'_>,
        anchor: &Area,
        clip: Option<&Area>,
    ) {
        let (height, visible) = (coordinate(self.enlarged(text.line.rows)), canvas.visible());
        let top = self.vertical.start(anchor.top, anchor.bottom, || height).max(-LIMIT);
        // A line that is out of sight is not even measured. Nor can the pen count further left.
        let is_in_sight = top < visible.bottom && top + height > visible.top;
        match (if is_in_sight { self.left(text, anchor) } else { -LIMIT }, self.zoom) {
            (..=LEFTMOST, _) => self.draw_background(canvas, clip),
            (left, None) => self.draw_plain(canvas, text, left, top, clip),
            (left, Some(zoom)) => zoom.draw(canvas, left, top, clip.copied(), &|canvas, clip| {
                self.draw_plain(canvas, text, 0, 0, clip.as_ref());
            }),
        }
    }

    fn draw_background(&self, canvas: &mut dyn Canvas, clip: Option<&Area>) {
        if let (Some(clip), true) = (clip, self.mode.is_opaque()) {
            let mode = if self.mode == Mode::Opaque { Mode::Erase } else { Mode::Transparent };
            solid(canvas, *clip, mode);
        }
    }

    fn draw_plain(
        &self,
        canvas: &mut dyn Canvas,
        text: &Typeset<'_>,
        left: i16,
        top: i16,
        clip: Option<&Area>,
    ) {
        let own_rows = Area { left, top, right: LIMIT, bottom: top + text.line.rows };
        let place = match clip {
            Some(clip) => Place::within(*clip, left, top, self.mode),
            None => Place { left, top, clip: own_rows, mode: self.mode, margin: 0 },
        };
        text.draw(canvas, &place, Position::START);
    }
}

const LEFTMOST: i16 = -LIMIT;

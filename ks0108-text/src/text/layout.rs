//! What a label does, whatever its content: it is enlarged, or makes way where it does not fit.

use ks0108_bus::canvas::{Area, Canvas, LIMIT};

use super::look::{Bounds, Look};
use super::scaled::Zoom;
use super::shorten::OVERFLOW_MARK;
use super::{Align, Typeset, Worth};

#[derive(Clone, Copy, Debug)]
pub(crate) struct LineLayout {
    pub look: Look,
    pub zoom: Option<Zoom>,
}

impl LineLayout {
    pub const PLAIN: Self = Self { look: Look::PLAIN, zoom: None };

    #[inline]
    pub const fn with(self, look: Look) -> Self {
        Self { look, ..self }
    }

    #[inline]
    pub fn factor(&self) -> u8 {
        self.zoom.map_or(1, |zoom| zoom.factor)
    }

    /// Draws it aligned to `anchor`.
    #[inline]
    pub fn draw(
        &self,
        canvas: &mut dyn Canvas,
        text: &Typeset<'_>,
        anchor: &Area,
        bounds: Bounds<'_>,
    ) {
        match self.zoom {
            None => self.look.draw(canvas, text, anchor, bounds),
            Some(zoom) => zoom.draw(self.look, canvas, text, anchor, bounds),
        }
    }

    /// Draws it aligned in an area, and clipped to that.
    #[inline]
    pub fn draw_in(&self, canvas: &mut dyn Canvas, text: &Typeset<'_>, area: &Area) {
        self.draw(canvas, text, area, Bounds::Clip(area));
    }

    /// Whether the line's own rows can be drawn on, or `None` if nothing of `area` can.
    #[inline(never)] // Every label in a box calls it.
    pub fn sight(self, canvas: &dyn Canvas, text: &Typeset<'_>, area: &Area) -> Option<bool> {
        let shown = canvas.visible().intersection(*area);
        let height = (text.line.rows as u16).saturating_mul(self.factor().into()).min(LIMIT as u16);
        let top = self.look.vertical.start(area.top, area.bottom, || height as i16);
        (!shown.is_empty()).then(|| top < shown.bottom && top + height as i16 > shown.top)
    }

    /// Draws a number, or the mark that stands for one whose ink does not fit.
    pub fn draw_whole(&self, canvas: &mut dyn Canvas, text: &Typeset<'_>, area: &Area) {
        let (room, width) = (self.room(area), text.width_up_to(i16::MAX));
        if width <= room {
            return self.draw_in(canvas, text, area);
        }
        let Some(ink) = text.ink_within(room) else {
            return self.draw_in(canvas, &Typeset::of(&OVERFLOW_MARK, text.font), area);
        };
        // It moves just enough to keep its ink.
        let enlarged = |columns: i16| columns.wrapping_mul(self.factor().into()) & i16::MAX;
        let at = |edge: i16, column| edge.wrapping_sub(enlarged(column));
        let left = self.look.align.start(area.left, area.right, || enlarged(width));
        let left = left.min(at(area.right, ink.end)).max(at(area.left, ink.start));
        let layout = self.with(Look { align: Align::Left, ..self.look });
        layout.draw(canvas, text, &Area { left, ..*area }, Bounds::Clip(area));
    }

    /// Draws what is worth showing of it.
    pub fn draw_shortened(
        &self,
        canvas: &mut dyn Canvas,
        text: &Typeset<'_>,
        area: &Area,
        worth: Worth,
    ) {
        let room = self.room(area);
        match worth {
            Worth::Whole => self.draw_whole(canvas, text, area),
            _ if text.width_up_to(room) <= room => self.draw_in(canvas, text, area),
            _ => self.draw_in(canvas, &text.with(&text.shortened_line(room, worth).of(text)), area),
        }
    }

    /// The columns of text that fit in `area`.
    fn room(&self, area: &Area) -> i16 {
        self.zoom.map_or(area.width(), |zoom| zoom.shrink(area.width()))
    }
}

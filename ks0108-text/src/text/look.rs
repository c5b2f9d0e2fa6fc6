//! Puts one line at a point or in a box.

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas, LIMIT, solid};

use super::{Align, Place, Typeset, VerticalAlign};
use crate::font::Position;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Look {
    pub mode: Mode,
    pub align: Align,
    pub vertical: VerticalAlign,
}

/// How far a line and its background go.
#[derive(Clone, Copy)]
pub(crate) enum Bounds<'a> {
    /// The background ends with the text.
    Text,
    /// Nothing is drawn outside this, and the background fills it.
    Clip(&'a Area),
}

impl Look {
    pub const PLAIN: Self =
        Self { mode: Mode::Transparent, align: Align::Left, vertical: VerticalAlign::Top };

    #[inline(never)] // It has many callers.
    pub fn draw(
        self,
        canvas: &mut dyn Canvas,
        text: &Typeset<'_>,
        anchor: &Area,
        bounds: Bounds<'_>,
    ) {
        let top = self.vertical.start(anchor.top, anchor.bottom, || text.line.rows);
        // A line that is out of sight is not even measured.
        let visible = canvas.visible();
        let is_in_sight = top < visible.bottom && top + text.line.rows > visible.top;
        let width = || text.width_up_to(i16::MAX);
        let left =
            if is_in_sight { self.align.start(anchor.left, anchor.right, width) } else { -LIMIT };
        self.draw_at(canvas, text, left, top, bounds);
    }

    /// Draws it with its top left corner at a point. From the leftmost column, of which the pen
    /// cannot count far enough, only the background is drawn.
    #[inline]
    pub fn draw_at(
        self,
        canvas: &mut dyn Canvas,
        text: &Typeset<'_>,
        left: i16,
        top: i16,
        bounds: Bounds<'_>,
    ) {
        let own_rows = Area { left, top, right: LIMIT, bottom: top + text.line.rows };
        let place = match bounds {
            Bounds::Clip(clip) => Place::within(*clip, left, top, self.mode),
            Bounds::Text => Place { left, top, clip: own_rows, mode: self.mode, margin: 0 },
        };
        if left > -LIMIT {
            text.draw(canvas, &place, &Position::START);
        } else if place.margin > 0 {
            let mode = if self.mode == Mode::Opaque { Mode::Erase } else { Mode::Transparent };
            solid(canvas, place.clip, mode);
        }
    }
}

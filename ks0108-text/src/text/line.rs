//! The line renderer, through which all text reaches a surface.

use core::ops::Range;

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Band, Canvas, Source, Tile, paint};

use super::typeset::{FARTHEST, Typeset};
use crate::font::{LineBreak, Position, Walk};

/// Where and how a line is drawn.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    /// The line's top left corner.
    pub left: i16,
    pub top: i16,
    /// Nothing is drawn outside this. An opaque line has a background from its left edge on.
    pub clip: Area,
    pub mode: Mode,
    /// The columns of background after the text: up to 255, or `i16::MAX` for all.
    pub margin: i16,
}

impl Place {
    /// A line whose background, if it has one, fills `clip`.
    #[inline]
    pub const fn within(clip: Area, left: i16, top: i16, mode: Mode) -> Self {
        Self { left, top, clip, mode, margin: if mode.is_opaque() { i16::MAX } else { 0 } }
    }

    /// Whether any of the rows of its clip area can be drawn on.
    pub fn is_in_sight(&self, canvas: &dyn Canvas) -> bool {
        let visible = canvas.visible();
        self.clip.top < visible.bottom && self.clip.bottom > visible.top
    }
}

impl Typeset<'_> {
    /// Draws the text from a position on. Returns the column at which it ends, unless that lies
    /// beyond what can be seen.
    #[inline(never)] // It has many callers.
    pub fn draw(&self, canvas: &mut dyn Canvas, place: &Place, from: &Position) -> Option<i16> {
        let mut clip = place.clip;
        if !place.mode.is_opaque() {
            clip.top = clip.top.max(place.top);
            clip.bottom = clip.bottom.min(place.top + self.line.rows);
        }
        let mut line = LineSource { text: self, place, from, row: i16::MIN, at: *from, end: None };
        paint(canvas, clip, place.top, place.mode, &mut line);
        line.end
    }

    /// Those of some columns of the line that lie between its first ink and its last.
    pub fn inked_columns(&self, columns: Range<i16>) -> Range<i16> {
        let area = Area { left: columns.start, top: 0, right: columns.end, bottom: self.line.rows };
        let mut probe = InkProbe { area, inked: columns.end..columns.start };
        self.draw(&mut probe, &Place::within(area, 0, 0, Mode::Transparent), &Position::START);
        probe.inked
    }
}

/// Each tile goes on from where the one to its left stopped.
struct LineSource<'a> {
    text: &'a Typeset<'a>,
    place: &'a Place,
    from: &'a Position,
    /// The top of the tiles at hand, and how far they have come.
    row: i16,
    at: Position,
    /// The column at which the text has ended.
    end: Option<i16>,
}

impl Source for LineSource<'_> {
    fn render(&mut self, tile: &mut Tile) {
        let (area, &Place { left, top, margin, .. }) = (tile.area(), self.place);
        if core::mem::replace(&mut self.row, area.top) != area.top {
            (self.at, self.end) = (*self.from, None);
        }
        if self.end.is_none() && left <= area.right {
            let limit = (area.right.wrapping_sub(left) as u16).min(FARTHEST as u16) as i16;
            let walk = &mut Walk::new(&mut self.at, limit, LineBreak::IsMarked, self.text.line);
            (walk.tile, walk.left, walk.top) = (Some(&mut *tile), left, top);
            self.end = self.text.walk(walk).then(|| left + walk.pen.right());
        }
        if let Some(end) = self.end
            && margin != i16::MAX
        {
            tile.end_at(end + margin);
        }
    }
}

/// Notes between which columns ink is drawn.
struct InkProbe {
    area: Area,
    inked: Range<i16>,
}

impl Canvas for InkProbe {
    fn visible(&self) -> Area {
        self.area
    }

    fn blend(&mut self, band: &Band<'_>) {
        let mut column = band.area();
        for x in column.left..column.right {
            let mut ink = [0];
            (column.left, column.right) = (x, x + 1);
            band.apply(&mut ink, column);
            if ink != [0] {
                self.inked = self.inked.start.min(x)..self.inked.end.max(x + 1);
            }
        }
    }
}

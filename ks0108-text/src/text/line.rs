//! The line renderer, through which all text reaches a surface.

use core::ops::Range;

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Band, Canvas, LIMIT, Source, Tile, paint};

use super::typeset::{Reach, Typeset};
use crate::font::{LineBreak, Position, Walk};

/// So that the glyphs which reach back over a walk's limit still have coordinates.
const FARTHEST: i16 = 2 * LIMIT - 2_000;

/// Where and how a line is drawn.
#[derive(Clone, Copy)]
pub(crate) struct Place {
    /// The line's top left corner.
    pub left: i16,
    pub top: i16,
    /// Nothing is drawn outside this. An opaque line has a background from its left edge on.
    pub clip: Area,
    pub mode: Mode,
    /// The columns of background after the text.
    pub margin: i16,
}

impl Place {
    /// A line whose background, if it has one, fills `clip`.
    #[inline]
    pub const fn within(clip: Area, left: i16, top: i16, mode: Mode) -> Self {
        Self { left, top, clip, mode, margin: if mode.is_opaque() { i16::MAX } else { 0 } }
    }
}

impl Typeset<'_> {
    /// Draws the text from a position on. Returns the column at which it ends, unless that lies
    /// beyond what can be seen.
    pub fn draw(&self, canvas: &mut dyn Canvas, place: &Place, from: Position) -> Option<i16> {
        let mut clip = place.clip;
        if !place.mode.is_opaque() {
            clip.top = clip.top.max(place.top);
            clip.bottom = clip.bottom.min(place.top + self.line.rows);
        }
        let reach = Reach { position: from, is_end: false };
        let mut line = LineSource { text: self, place, from, row: i16::MIN, reach };
        paint(canvas, clip, place.top, place.mode, &mut line);
        line.end()
    }

    /// Those of some columns of the line that lie between its first ink and its last.
    pub fn inked_columns(&self, columns: Range<i16>) -> Range<i16> {
        let area = Area { left: columns.start, top: 0, right: columns.end, bottom: self.line.rows };
        let mut probe = InkProbe { area, inked: columns.end..columns.start };
        self.draw(&mut probe, &Place::within(area, 0, 0, Mode::Transparent), Position::START);
        probe.inked
    }
}

/// Each tile goes on from where the one to its left stopped.
struct LineSource<'a> {
    text: &'a Typeset<'a>,
    place: &'a Place,
    from: Position,
    /// The top of the tiles at hand, and how far they have come.
    row: i16,
    reach: Reach,
}

impl LineSource<'_> {
    fn end(&self) -> Option<i16> {
        self.reach.is_end.then(|| self.place.left + self.reach.position.pen.right())
    }
}

impl Source for LineSource<'_> {
    fn render(&mut self, tile: &mut Tile) {
        let (area, &Place { left, top, margin, .. }) = (tile.area(), self.place);
        if core::mem::replace(&mut self.row, area.top) != area.top {
            self.reach = Reach { position: self.from, is_end: false };
        }
        if !self.reach.is_end && left <= area.right {
            let (from, limit) =
                (self.reach.position, area.right.saturating_sub(left).min(FARTHEST));
            let measuring = Walk::new(from, limit, LineBreak::IsMarked, self.text.line);
            let walk = &mut Walk { tile: Some(tile), left, top, ..measuring };
            self.text.read(from.offset..usize::MAX, walk);
            self.reach = Reach::of(walk);
        }
        if let Some(end) = self.end() {
            tile.end_at(end.saturating_add(margin));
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
        let area = band.area();
        for x in (area.left..area.right).filter(|x| band.ink(*x, area.top) != 0) {
            self.inked = self.inked.start.min(x)..self.inked.end.max(x + 1);
        }
    }
}

//! Notices when embedded-graphics builds a shape from fills that share bytes.

use crate::canvas::Area;

/// The last few dark fills of a stream. Four are enough for a rectangle's stroke and interior, and
/// the lines of other shapes lie next to one another.
pub(super) struct Fills([Edges; 4]);

/// The first and last columns and rows of an area on the screen.
type Edges = Option<[u8; 4]>;

impl Fills {
    pub const NONE: Self = Self([None; 4]);

    /// Whether drawing a visible `area` on blank pages would wipe out part of an earlier fill.
    pub fn would_lose(&self, area: Area) -> bool {
        let pages = Area { top: area.top & !7, bottom: (area.bottom + 7) & !7, ..area };
        self.0.iter().flatten().any(|edges| {
            let [left, top, right, bottom] = edges.map(i16::from);
            let wiped =
                Area { left, top, right: right + 1, bottom: bottom + 1 }.intersection(pages);
            !wiped.is_empty() && (wiped.top < area.top || wiped.bottom > area.bottom)
        })
    }

    pub fn add(&mut self, area: Area) {
        let edges = [area.left, area.top, area.right - 1, area.bottom - 1].map(|edge| edge as u8);
        let [newest, newer, older, _] = self.0;
        self.0 = [Some(edges), newest, newer, older];
    }
}

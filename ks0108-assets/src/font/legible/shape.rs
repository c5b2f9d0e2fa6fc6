//! A letter's body or one of its accents, studied at a large size.

use super::bays::Bays;
use super::outline::{Outline, Span, X, Y};
use super::stems::{self, Stem};
use super::style::{Role, Style};
use super::topology::{LARGE, Topology};

pub(super) struct Shape {
    pub role: Role,
    /// Moved so that it starts at x = 0.
    pub outline: Outline,
    pub bounds: [Span; 2],
    /// Its ink on level lines that are `step` apart, from the bottom.
    pub rows: Vec<Vec<Span>>,
    pub step: f32,
    pub stems: [Vec<Stem>; 2],
    pub topology: Topology,
    pub bays: Bays,
    /// Whether its left half mirrors its right.
    pub is_symmetric: bool,
}

impl Shape {
    pub fn new(outline: &Outline, role: Role, style: &Style) -> Self {
        // Rounded, so that a letter gives the same pixels wherever a composite glyph puts it.
        let left = outline.bounds(X).from;
        let outline = outline.map(|[x, y]| [((x - left) * 256.0).round() / 256.0, y]);
        let bounds = [X, Y].map(|axis| outline.bounds(axis));
        let step = style.size / LARGE;
        let lines = [X, Y].map(|axis| {
            let across = bounds[1 - axis];
            outline.scan(axis, across.from + step / 2.0, step, (across.len() / step) as usize)
        });
        let stems = [X, Y].map(|axis| stems::find(&lines[axis], step, style.strokes[axis]));
        let [rows, _] = lines;
        let bays = Bays::of_rows(&rows, bounds[X].to);
        Self {
            role,
            outline,
            bounds,
            step,
            stems,
            topology: Topology::of_lines(&rows, step),
            bays,
            is_symmetric: bays.are_symmetric() && is_symmetric(&rows, bounds[X].to),
            rows,
        }
    }
}

fn is_symmetric(rows: &[Vec<Span>], width: f32) -> bool {
    let (mut ink, mut shared) = (0.0, 0.0);
    for spans in rows {
        for a in spans {
            ink += a.len();
            for b in spans {
                shared += (a.to.min(width - b.from) - a.from.max(width - b.to)).max(0.0);
            }
        }
    }
    shared > ink * 0.88
}

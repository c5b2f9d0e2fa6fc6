//! Draws a shape in several ways: at each plausible size, with its stems rounded either way.

use super::outline::{Outline, Span, X, Y};
use super::shape::Shape;
use super::stems::Axis;
use super::style::{Fitted, Role, Style, interpolate};
use crate::font::glyph::Glyph;

const BIASES: [f32; 3] = [0.01, 0.4, -0.4];

/// One way to lay an axis on the grid.
struct Warp {
    pixels: Span,
    knots: Vec<Fitted>,
}

/// The ways to draw `shape` in any of `widths` columns, without repeats.
pub(super) fn draw(shape: &Shape, style: &Style, widths: &[i32]) -> Vec<Glyph> {
    let columns = widths.iter().map(|&width| Span { from: 0.0, to: width as f32 });
    let across = warps(shape, style, X, columns);
    let mut glyphs = Vec::new();
    for upright in warps(shape, style, Y, rows(shape, style).into_iter()) {
        let bottom = upright.pixels.from;
        let outline = shape.outline.map(|[x, y]| [x, interpolate(&upright.knots, y) - bottom]);
        for level in &across {
            let outline = outline.map(|[x, y]| [interpolate(&level.knots, x), y]);
            let size = [level.pixels.len() as usize, upright.pixels.len() as usize];
            let rows = outline.scan(X, 0.5, 1.0, size[Y]);
            let uprights = outline.scan(Y, 0.5, 1.0, size[X]);
            let columns = fill(&rows, &uprights, style);
            let other = if shape.is_symmetric {
                mirrored(&columns)
            } else {
                fill(&without_tips(&outline, rows), &uprights, style)
            };
            for columns in [columns, other] {
                let glyph = Glyph::from_columns(0, 0, -upright.pixels.to as i32, &columns);
                let glyph = Glyph { left: 0, ..glyph };
                if !glyph.is_blank() && !glyphs.contains(&glyph) {
                    glyphs.push(glyph);
                }
            }
        }
    }
    glyphs
}

/// The rows that the shape may fill. An end on one of the font's common lines has no choice.
fn rows(shape: &Shape, style: &Style) -> Vec<Span> {
    let design = shape.bounds[Y];
    let [from, to] = [design.from, design.to].map(|y| style.line_at(shape.role, y));
    let wish = wished_rows(shape, style);
    let least = wish.len().floor().max(1.0);
    let span = |height: f32| {
        let free = to.map_or((wish.middle() - height / 2.0).round(), |to| to - height);
        let from = from.unwrap_or(free);
        Span { from, to: to.unwrap_or(from + height).max(from + 1.0) }
    };
    let mut spans = vec![span(least), span(least + 1.0)];
    spans.dedup();
    spans
}

/// Where the shape's bottom and top would be if rows could be split.
pub(super) fn wished_rows(shape: &Shape, style: &Style) -> Span {
    let [from, to] = [shape.bounds[Y].from, shape.bounds[Y].to];
    let wish = Span { from: style.height(shape.role, from), to: style.height(shape.role, to) };
    // It takes two rows to tell one accent from another, unless it is a dot or a dash.
    let is_flat = shape.stems[Y].iter().any(|stem| stem.span.len() > wish.len() * 0.75);
    match shape.role {
        Role::Mark if !is_flat => Span { to: wish.to.max(from + 2.0), ..wish },
        // And to tell a comma from a full stop.
        Role::Sign if to - from > style.strokes[X].design * 2.0 => {
            Span { from: wish.from.min(wish.to - 2.0), ..wish }
        }
        _ => wish,
    }
}

fn warps(
    shape: &Shape,
    style: &Style,
    axis: usize,
    extents: impl Iterator<Item = Span>,
) -> Vec<Warp> {
    let line_at = |y| style.line_at(shape.role, y).filter(|_| axis == Y);
    let pinned = |stem: Span, width: f32| {
        let hangs = line_at(stem.to).filter(|&line| line > 0.0).map(|line| line - width);
        hangs.or(line_at(stem.from).filter(|&line| line <= 0.0))
    };
    let mut warps: Vec<Warp> = Vec::new();
    for pixels in extents {
        let (stems, stroke) = (&shape.stems[axis], style.strokes[axis]);
        let axis = Axis { stems, stroke, design: shape.bounds[axis], pixels };
        for bias in BIASES {
            let knots = axis.knots(bias, pinned);
            if warps.iter().all(|warp| warp.knots != knots) {
                warps.push(Warp { pixels, knots });
            }
        }
    }
    warps
}

/// Inks the pixels whose centres are inside, except that a stroke gets the same number wherever
/// it lies: never none, and no more than a stem has.
fn fill(rows: &[Vec<Span>], uprights: &[Vec<Span>], style: &Style) -> Vec<u128> {
    let (width, height) = (uprights.len(), rows.len());
    let mut columns = vec![0; width];
    let bit = |y: usize| 1 << (height - 1 - y.min(height - 1));
    let stem = style.strokes[X].pixels;
    for (y, spans) in rows.iter().enumerate() {
        for span in spans.iter().filter(|span| span.len() > 0.15) {
            let (mut from, mut to) = (span.from.round(), span.to.round());
            if span.len() < stem + 0.55 {
                let count = (span.len() + 0.2).round().clamp(1.0, stem);
                from = (span.middle() - count / 2.0).round().min(width as f32 - count).max(0.0);
                to = from + count;
            }
            for column in columns.iter_mut().take(to as usize).skip(from as usize) {
                *column |= bit(y);
            }
        }
    }
    for (column, spans) in columns.iter_mut().zip(uprights) {
        for span in spans.iter().filter(|span| (0.15..1.0).contains(&span.len())) {
            let near = bit((span.middle() - 0.5) as usize) | bit((span.middle() + 0.5) as usize);
            if *column & near == 0 {
                *column |= bit(span.middle() as usize);
            }
        }
    }
    columns
}

/// Leaves out the strokes that end within an inner row: the hooks that close up `a`, `e` and `s`.
fn without_tips(outline: &Outline, mut rows: Vec<Vec<Span>>) -> Vec<Vec<Span>> {
    let edges = [0.06, 0.94].map(|first| outline.scan(X, first, 1.0, rows.len()));
    for y in 1..rows.len().saturating_sub(1) {
        rows[y].retain(|span| {
            let meets = |other: &Span| other.from < span.to + 0.2 && span.from < other.to + 0.2;
            span.len() > 1.6 || edges.iter().all(|edge| edge[y].iter().any(meets))
        });
    }
    rows
}

/// With the left half copied to the right.
fn mirrored(columns: &[u128]) -> Vec<u128> {
    (0..columns.len()).map(|x| columns[x.min(columns.len() - 1 - x)]).collect()
}

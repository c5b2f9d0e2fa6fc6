//! Parts the dots and accents of one glyph from its body, where hinting has run them together.

use super::ink::{contacts, moved, united};
use crate::Error;
use crate::font::glyph::Glyph;

/// Above this, what merges is a hair's breadth apart in the design too.
pub(super) const MAX_SIZE: u16 = 24;
/// Bounds the work on an ornament.
const MAX_CONTOURS: usize = 16;

/// To the right and away from the body, from the least move to the greatest.
const MOVES: [[i32; 2]; 7] = [[0, 0], [0, 1], [1, 0], [-1, 0], [1, 1], [-1, 1], [0, 2]];

/// Contours whose ink is one blot in the design.
struct Part {
    contours: Vec<usize>,
    design: Glyph,
}

/// Each function fills the contours that it is given, and tells how many there are in all.
pub(super) fn set_apart(
    large: impl Fn(&[usize]) -> Result<(Glyph, usize), Error>,
    small: impl Fn(&[usize]) -> Result<(Glyph, usize), Error>,
) -> Result<Option<Glyph>, Error> {
    let count = large(&[])?.1;
    if count > MAX_CONTOURS {
        return Ok(None);
    }
    let mut parts: Vec<Part> = Vec::new();
    for contour in 0..count {
        let mut part = Part { contours: vec![contour], design: large(&[contour])?.0 };
        let own = part.design.clone();
        for other in parts.extract_if(.., |other| contacts(&other.design, &own) > 0) {
            part.contours.extend(other.contours);
            part.design = united(&part.design, &other.design);
        }
        parts.extend((!own.is_blank()).then_some(part));
    }
    let area = |part: &Part| part.design.columns.iter().map(|it| it.count_ones()).sum::<u32>();
    let Some(body) = (0..parts.len()).max_by_key(|&index| area(&parts[index])) else {
        return Ok(None);
    };
    let body = parts.swap_remove(body);
    let below = |part: &Part| middle(&part.design) - middle(&body.design);
    parts.sort_by_key(|part| below(part).abs());

    let mut glyph = small(&body.contours)?.0;
    let mut placed = vec![glyph.clone()];
    for part in &parts {
        let (dot, away) = (small(&part.contours)?.0, if below(part) > 0 { 1 } else { -1 });
        // Dots side by side may run into a dash, as they do in handwriting.
        let is_level = |other: &Part| (below(other) - below(part)).abs() < part.design.height;
        let inner = parts.iter().zip(&placed[1..]).filter(|(other, _)| !is_level(other));
        let obstacles: Vec<_> = inner.map(|(_, ink)| ink).chain([&placed[0]]).collect();
        let places = MOVES.into_iter().map(|[x, y]| moved(&dot, [x, y * away]));
        let best = places.min_by_key(|it| obstacles.iter().any(|other| contacts(other, it) > 0));
        let best = best.unwrap_or(dot);
        if !best.is_blank() {
            glyph = united(&glyph, &best);
        }
        placed.push(best);
    }
    Ok(Some(glyph))
}

/// Twice its row.
fn middle(glyph: &Glyph) -> i32 {
    glyph.top + glyph.bottom()
}

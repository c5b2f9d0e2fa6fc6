//! Tells a pixel font by its outlines, and finds its sizes.

use skrifa::font::glyph::outline::PathElement;

use super::contours::{self, Path};
use crate::font::limits::MIN_SIZE;
use crate::font::source::Sizes;

/// No pixel font has a finer grid, and any outline is on one that is fine enough.
const FINEST_GRID: u16 = 96;

/// `probes` are a few outlines in font units, and `strikes` the sizes of the bitmaps.
pub(super) fn sizes(probes: &[Path], units_per_em: u16, strikes: Vec<u16>) -> Sizes {
    // In a font of ligatures the letters are mere points, which lie on any grid.
    let is_line = |element: &PathElement| matches!(element, PathElement::LineTo { .. });
    if !probes.iter().flatten().any(is_line) || probes.iter().flatten().any(is_curve) {
        return Sizes::Any;
    }
    let fits = |&size: &u16| is_on_grid(probes, units_per_em, size);
    match (MIN_SIZE..=FINEST_GRID).find(fits).filter(|_| probes.iter().all(is_upright)) {
        Some(size) if strikes.iter().all(|strike| strike % size == 0) => Sizes::Grid(size),
        _ if strikes.is_empty() => Sizes::Any,
        _ => Sizes::Traced(strikes),
    }
}

/// Whether the outlines run straight between the corners of this size's pixels.
pub(super) fn is_on_grid(probes: &[Path], units_per_em: u16, size: u16) -> bool {
    let scale = f32::from(size) / f32::from(units_per_em);
    !probes.is_empty() && probes.iter().all(|path| contours::is_on_grid(path, scale))
}

fn is_curve(element: &PathElement) -> bool {
    matches!(element, PathElement::QuadTo { .. } | PathElement::CurveTo { .. })
}

/// Whether no line slants, by more than rounding to font units explains.
fn is_upright(path: &Path) -> bool {
    path.array_windows().all(|pair| match *pair {
        [
            PathElement::MoveTo { x, y } | PathElement::LineTo { x, y },
            PathElement::LineTo { x: to_x, y: to_y },
        ] => (to_x - x).abs().min((to_y - y).abs()) <= 1.0,
        _ => true,
    })
}

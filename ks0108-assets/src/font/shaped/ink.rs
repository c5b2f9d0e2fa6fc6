//! How the ink of two glyphs meets. Here a glyph's `left` and `top` are its place in the line.

use crate::font::glyph::Glyph;

/// A join that has opened further than this was not opened by rounding.
const WIDEST_BRIDGE: i32 = 2;

pub(super) fn moved(glyph: &Glyph, [x, y]: [i32; 2]) -> Glyph {
    Glyph { left: glyph.left + x, top: glyph.top + y, ..glyph.clone() }
}

pub(super) fn united(a: &Glyph, b: &Glyph) -> Glyph {
    let (left, top) = (a.left.min(b.left), a.top.min(b.top));
    let columns = (left..a.right().max(b.right())).map(|x| column(a, x, top) | column(b, x, top));
    Glyph::from_columns(0, left, top, &columns.collect::<Vec<_>>())
}

/// How many pixels of `b` lie on or next to ink of `a`, diagonals included.
pub(super) fn contacts(a: &Glyph, b: &Glyph) -> u32 {
    let top = b.top - 1;
    let at = |x| {
        let near = column(a, x - 1, top) | column(a, x, top) | column(a, x + 1, top);
        ((near << 1 | near | near >> 1) & column(b, x, top)).count_ones()
    };
    (b.left.max(a.left - 1)..b.right().min(a.right() + 1)).map(at).sum()
}

/// Whether a stroke runs from `left` into `right` within a row.
pub(super) fn are_joined(left: &Glyph, right: &Glyph) -> bool {
    let top = right.top;
    (right.left..=left.right())
        .any(|x| (column(left, x - 1, top) | column(left, x, top)) & column(right, x, top) != 0)
}

/// The ink that closes the gap between two glyphs, where they are nearest.
pub(super) fn bridge(left: &Glyph, right: &Glyph) -> Option<Glyph> {
    let gap = |y| {
        let start = (left.left..left.right()).rfind(|&x| column(left, x, y) & 1 == 1)? + 1;
        let end = (start..right.right()).find(|&x| column(right, x, y) & 1 == 1)?;
        Some(start..end)
    };
    let gaps = (right.top..right.bottom()).filter_map(|y| Some((y, gap(y)?)));
    let (top, columns) = gaps.min_by_key(|(_, columns)| columns.len())?;
    let height = (top..right.bottom()).take_while(|&y| gap(y).as_ref() == Some(&columns)).count();
    let stroke = vec![u128::MAX >> (128 - height); columns.len()];
    (1..=WIDEST_BRIDGE)
        .contains(&(columns.len() as i32))
        .then(|| Glyph::from_columns(0, columns.start, top, &stroke))
}

/// Column `x` with any row in bit 0.
fn column(glyph: &Glyph, x: i32, top: i32) -> u128 {
    let (own, shift) = (glyph.column(x, glyph.top), glyph.top.abs_diff(top));
    if top <= glyph.top { own.checked_shl(shift) } else { own.checked_shr(shift) }.unwrap_or(0)
}

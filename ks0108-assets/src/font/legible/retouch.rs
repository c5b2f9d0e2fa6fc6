//! Picks the best candidate, after mending the faults of the most promising a pixel at a time.

use super::judge::Judge;
use super::topology::Topology;
use crate::font::glyph::Glyph;
use crate::order::Order;

const FINALISTS: usize = 3;
const MAX_RETOUCHES: usize = 3;
/// The cost of changing a pixel.
const RETOUCHED: f32 = 0.3;
/// Of taking one from a straight stroke, for each that is left on its line.
const SHORTENED: f32 = 0.2;
/// Of cutting such a stroke in two.
const CUT: f32 = 1.2;
/// Of filling a hole, when opening it would do.
const FILLED: f32 = 2.0;

/// A glyph and what it costs.
struct Entry {
    glyph: Glyph,
    /// What the judge does not see: where the glyph is from, and what was done to it.
    handicap: f32,
    cost: f32,
}

impl Entry {
    fn new(judge: &Judge, glyph: Glyph, handicap: f32) -> Self {
        Self { cost: judge.cost(&glyph) + handicap, glyph, handicap }
    }
}

/// Each glyph comes with a handicap.
pub(super) fn best(judge: &Judge, glyphs: impl Iterator<Item = (Glyph, f32)>) -> Option<Glyph> {
    let mut entries: Vec<_> =
        glyphs.map(|(glyph, handicap)| Entry::new(judge, glyph, handicap)).collect();
    entries.order_by(|a, b| a.cost.total_cmp(&b.cost));
    let mut best: Option<Entry> = None;
    for mut entry in entries.into_iter().take(FINALISTS) {
        let to_beat = best.as_ref().map_or(f32::MAX, |best| best.cost);
        if entry.cost - judge.faults(&entry.glyph) >= to_beat {
            continue;
        }
        for _ in 0..MAX_RETOUCHES {
            let Some(better) = retouch(judge, &entry) else { break };
            entry = better;
        }
        if entry.cost < to_beat {
            best = Some(entry);
        }
    }
    best.map(|entry| entry.glyph)
}

/// Flips the pixel, or the mirrored pair, that does most to mend a fault.
fn retouch(judge: &Judge, entry: &Entry) -> Option<Entry> {
    let (glyph, faults) = (&entry.glyph, judge.faults(&entry.glyph));
    let holes = Topology::of_glyph(glyph).holes;
    let pixels = (0..glyph.width()).flat_map(|x| (0..glyph.height).map(move |y| (x, y)));
    let flip = |(x, y): (i32, i32)| {
        let mut columns = glyph.columns.clone();
        columns[x as usize] ^= 1 << y;
        if judge.wants_symmetry() {
            columns[(glyph.width() - 1 - x) as usize] = columns[x as usize];
        }
        let other = Glyph { left: 0, ..Glyph::from_columns(0, 0, glyph.top, &columns) };
        // Opening two holes at once means cutting the stroke between them, such as the spine of `s`.
        let is_gentle = || Topology::of_glyph(&other).holes + 1 >= holes;
        (!other.is_blank() && judge.faults(&other) < faults && is_gentle())
            .then(|| Entry::new(judge, other, entry.handicap + harm(glyph, x, y)))
    };
    let flipped = pixels.filter(|_| faults > 0.0).filter_map(flip);
    flipped.filter(|other| other.cost < entry.cost).min_by(|a, b| a.cost.total_cmp(&b.cost))
}

/// A stroke's tip can be spared more easily than its middle.
fn harm(glyph: &Glyph, x: i32, y: i32) -> f32 {
    let is_ink = |x, y| y >= 0 && glyph.column(x, glyph.top) >> y & 1 == 1;
    let reach = |dx, dy| (1..).take_while(|n| is_ink(x + n * dx, y + n * dy)).count();
    let lines = [(1, 0), (0, 1)].map(|(dx, dy)| [reach(dx, dy), reach(-dx, -dy)]);
    let [before, after] = lines.into_iter().max_by_key(|[a, b]| a + b).unwrap_or_default();
    let taken = (before + after).min(4) as f32 * SHORTENED + f32::from(before.min(after) > 0) * CUT;
    let is_hole = lines.as_flattened().iter().all(|&reach| reach > 0);
    RETOUCHED + if is_ink(x, y) { taken } else { f32::from(is_hole) * FILLED }
}

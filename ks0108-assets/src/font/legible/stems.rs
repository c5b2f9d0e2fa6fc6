//! Finds the straight-on strokes of a shape, and the ways to put them on whole pixels.

use super::outline::Span;
use super::style::Fitted;
use crate::order::Order;

/// More than any letter has on one axis.
const MAX_STEMS: usize = 6;

/// A stroke that runs square to an axis, if only at the extreme of a curve.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stem {
    pub span: Span,
    /// The first and the last scan line that cross it.
    lines: (usize, usize),
    /// How many do.
    pub weight: usize,
}

/// The stems that scan lines `step` apart cross, ascending and clear of one another.
pub(super) fn find(lines: &[Vec<Span>], step: f32, stroke: Fitted) -> Vec<Stem> {
    let mut stems: Vec<Stem> = Vec::new();
    for (line, [spans, next]) in lines.array_windows().enumerate() {
        for &span in spans {
            let goes_on = |next: &Span| {
                (next.middle() - span.middle()).abs() < step * 0.14
                    && (next.len() - span.len()).abs() < step * 0.45
            };
            if span.len() > stroke.design * 1.7 || !next.iter().any(goes_on) {
                continue;
            }
            let is_same =
                |stem: &&mut Stem| (stem.span.middle() - span.middle()).abs() < stroke.design * 0.3;
            match stems.iter_mut().find(is_same) {
                Some(stem) => {
                    (stem.lines.1, stem.weight) = (line, stem.weight + 1);
                    stem.span.from += (span.from - stem.span.from) / stem.weight as f32;
                    stem.span.to += (span.to - stem.span.to) / stem.weight as f32;
                }
                None => stems.push(Stem { span, lines: (line, line), weight: 1 }),
            }
        }
    }
    stems.order_by_key(|stem| std::cmp::Reverse(stem.weight));
    let mut kept: Vec<Stem> = Vec::new();
    for stem in stems.into_iter().filter(|stem| stem.weight > 1) {
        let is_clear = |it: &Stem| it.span.to < stem.span.from || stem.span.to < it.span.from;
        if kept.len() < MAX_STEMS && kept.iter().all(is_clear) {
            kept.push(stem);
        }
    }
    kept.order_by(|a, b| a.span.from.total_cmp(&b.span.from));
    kept
}

/// One axis of a shape, and the whole pixels that it is to fill.
pub(super) struct Axis<'a> {
    pub stems: &'a [Stem],
    pub stroke: Fitted,
    pub design: Span,
    pub pixels: Span,
}

impl Axis<'_> {
    /// Knots that give each stem whole pixels, with a gap between those that face each other.
    /// `pinned` knows the stems that have a place already; `bias` tips the rounding of the others.
    pub fn knots(&self, bias: f32, pinned: impl Fn(Span, f32) -> Option<f32>) -> Vec<Fitted> {
        let mut stems = self.stems.to_vec();
        loop {
            if let Some(placed) = self.place(&stems, bias, &pinned) {
                return self.through(&stems, &placed);
            }
            let weakest = (0..stems.len()).min_by_key(|&index| stems[index].weight);
            stems.remove(weakest.unwrap_or(0));
        }
    }

    fn place(
        &self,
        stems: &[Stem],
        bias: f32,
        pinned: impl Fn(Span, f32) -> Option<f32>,
    ) -> Option<Vec<Span>> {
        let (design, pixels, stroke) = (self.design, self.pixels, self.stroke);
        let scale = (pixels.len() - stroke.pixels) / (design.len() - stroke.design).max(0.1);
        let wish = |stem: &Stem| {
            let share = stem.span.len() / stroke.design;
            let width = (share * stroke.pixels + 0.1).round().clamp(1.0, stroke.pixels);
            let middle = pixels.middle() + (stem.span.middle() - design.middle()) * scale;
            let from = if stem.span.from - design.from < stroke.design * 0.35 {
                pixels.from
            } else if design.to - stem.span.to < stroke.design * 0.35 {
                pixels.to - width
            } else {
                pinned(stem.span, width).unwrap_or((middle - width / 2.0 + bias).round())
            };
            Span { from, to: from + width }
        };
        let gap = |a: &Stem, b: &Stem| {
            f32::from(a.lines.0 <= b.lines.1 + 8 && b.lines.0 <= a.lines.1 + 8)
        };
        let shifted = |span: Span, by: f32| Span { from: span.from + by, to: span.to + by };

        let mut placed: Vec<Span> = stems.iter().map(wish).collect();
        for i in 0..placed.len() {
            let after = (0..i).map(|j| placed[j].to + gap(&stems[i], &stems[j]));
            let least = after.fold(pixels.from, f32::max);
            placed[i] = shifted(placed[i], (least - placed[i].from).max(0.0));
        }
        for i in (0..placed.len()).rev() {
            let before = (i + 1..placed.len()).map(|j| placed[j].from - gap(&stems[i], &stems[j]));
            let most = before.fold(pixels.to, f32::min);
            placed[i] = shifted(placed[i], (most - placed[i].to).min(0.0));
        }
        placed.first().is_none_or(|first| first.from >= pixels.from).then_some(placed)
    }

    fn through(&self, stems: &[Stem], placed: &[Span]) -> Vec<Fitted> {
        let ends = |design: Span, pixels: Span| {
            [
                Fitted { design: design.from, pixels: pixels.from },
                Fitted { design: design.to, pixels: pixels.to },
            ]
        };
        let [first, last] = ends(self.design, self.pixels);
        let inner = stems.iter().zip(placed).flat_map(|(stem, &pixels)| ends(stem.span, pixels));
        let mut knots: Vec<_> = [first].into_iter().chain(inner).chain([last]).collect();
        knots.dedup_by(|next, kept| next.design - kept.design < 0.001);
        knots
    }
}

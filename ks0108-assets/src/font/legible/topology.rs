//! The parts and holes of a picture.

use super::outline::{Outline, Span, X, Y};
use crate::font::glyph::Glyph;

/// The size, in pixels per em, at which a glyph is taken to be as it was designed.
pub(super) const LARGE: f32 = 128.0;

/// Ink holds together across corners; a hole is closed by them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::font) struct Topology {
    pub parts: usize,
    pub holes: usize,
}

/// The first pixel of some ink on a line, and the one after its last.
type Run = (i32, i32);

impl Topology {
    pub fn of_glyph(glyph: &Glyph) -> Self {
        let mut counter = Counter::default();
        for mut column in glyph.columns.iter().copied() {
            while column != 0 {
                let start = column.trailing_zeros();
                let end = start + (column >> start).trailing_ones();
                counter.add((start as i32, end as i32));
                column &= u128::MAX.unbounded_shl(end);
            }
            counter.end_line();
        }
        counter.total()
    }

    /// Of an outline that is scaled to `size`.
    pub fn of_design(outline: &Outline, size: f32) -> Self {
        let (step, ys) = (size / LARGE, outline.bounds(Y));
        let count = ((ys.len() / step) as usize).min(4 * LARGE as usize);
        Self::of_lines(&outline.scan(X, ys.from + step / 2.0, step, count), step)
    }

    /// Of scan lines that are `step` apart.
    pub(super) fn of_lines(lines: &[Vec<Span>], step: f32) -> Self {
        let mut counter = Counter::default();
        for spans in lines {
            // Widened a little, since the tip of a sharp notch would break up into tiny holes.
            for span in spans {
                counter.add((
                    (span.from / step).round() as i32 - 1,
                    (span.to / step).round() as i32 + 1,
                ));
            }
            counter.end_line();
        }
        counter.total()
    }

    /// Whether a stroke of the design has come apart, or a counter is filled or opened.
    pub fn breaks(self, design: Self) -> bool {
        self.parts > design.parts || self.holes < design.holes
    }
}

/// Joins each run to those that it meets on the line before. A join within one part closes a hole.
#[derive(Default)]
struct Counter {
    runs: Vec<Run>,
    /// For each run, an earlier one of the same part, or itself.
    links: Vec<usize>,
    /// Where the runs of the line before, and of this one, start.
    previous: usize,
    current: usize,
    joins: usize,
    holes: usize,
}

impl Counter {
    fn add(&mut self, run: Run) {
        match self.runs[self.current..].last_mut() {
            Some(last) if run.0 <= last.1 => last.1 = run.1,
            _ => self.runs.push(run),
        }
    }

    fn end_line(&mut self) {
        for new in self.current..self.runs.len() {
            self.links.push(new);
            for old in self.previous..self.current {
                if self.runs[old].0 <= self.runs[new].1 && self.runs[new].0 <= self.runs[old].1 {
                    let (a, b) = (self.root(old), self.root(new));
                    self.links[a.max(b)] = a.min(b);
                    *if a == b { &mut self.holes } else { &mut self.joins } += 1;
                }
            }
        }
        (self.previous, self.current) = (self.current, self.runs.len());
    }

    fn root(&self, mut run: usize) -> usize {
        while self.links[run] != run {
            run = self.links[run];
        }
        run
    }

    fn total(&self) -> Topology {
        Topology { parts: self.runs.len() - self.joins, holes: self.holes }
    }
}

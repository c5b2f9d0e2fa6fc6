//! The parts and holes of a picture.

use super::outline::Span;
#[cfg(feature = "cli")]
use super::outline::{Outline, X, Y};
use crate::font::glyph::Glyph;

/// The size, in pixels per em, at which a glyph is taken to be as it was designed.
pub(super) const LARGE: f32 = 128.0;
/// At that size, the tip of a sharp notch or stroke breaks up into regions of fewer pixels.
const SPECK: i32 = 8;
/// Beyond all ink.
const FAR: i32 = 1 << 12;

/// Ink holds together across corners; a hole is closed by them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::font) struct Topology {
    pub parts: usize,
    pub holes: usize,
}

/// The first pixel of a stretch of a line, and the one after its last.
type Run = (i32, i32);

impl Topology {
    pub fn of_glyph(glyph: &Glyph) -> Self {
        let runs = |&(mut column): &u128| {
            std::iter::from_fn(move || {
                let start = (column != 0).then_some(column.trailing_zeros())?;
                let end = start + (column >> start).trailing_ones();
                column &= u128::MAX.unbounded_shl(end);
                Some((start as i32, end as i32))
            })
        };
        Self::count(glyph.columns.iter().map(runs), 1)
    }

    /// Of an outline that is scaled to `size`.
    #[cfg(feature = "cli")]
    pub fn of_design(outline: &Outline, size: f32) -> Self {
        let (step, ys) = (size / LARGE, outline.bounds(Y));
        let count = ((ys.len() / step) as usize).min(4 * LARGE as usize);
        Self::of_lines(&outline.scan(X, ys.from + step / 2.0, step, count), step)
    }

    /// Of scan lines that are `step` apart.
    pub(super) fn of_lines(lines: &[Vec<Span>], step: f32) -> Self {
        let pixel = move |at: f32| ((at / step).round() as i32).clamp(2 - FAR, FAR - 2);
        let run = move |span: &Span| (pixel(span.from), pixel(span.to).max(pixel(span.from) + 1));
        Self::count(lines.iter().map(|spans| spans.iter().map(run)), SPECK)
    }

    fn count(lines: impl Iterator<Item = impl Iterator<Item = Run>>, least_area: i32) -> Self {
        let (mut ink, mut blank) = (Regions::new(1), Regions::new(0));
        blank.add((-FAR, FAR));
        for line in lines {
            ink.next_line();
            blank.next_line();
            let mut end = -FAR;
            for run in line {
                blank.add((end, run.0));
                ink.add(run);
                end = run.1;
            }
            blank.add((end, FAR));
        }
        blank.next_line();
        blank.add((-FAR, FAR));
        Self { parts: ink.count(least_area), holes: blank.count(least_area) - 1 }
    }

    /// Whether a stroke of the design has come apart, or a counter is filled or opened.
    #[cfg(feature = "cli")]
    pub fn breaks(self, design: Self) -> bool {
        self.parts > design.parts || self.holes < design.holes
    }
}

/// Joins each run to those that it meets on the line before.
struct Regions {
    /// 1 if runs that meet at a corner are joined, or else 0.
    reach: i32,
    runs: Vec<Member>,
    /// Where the runs of the line before, and of this one, start.
    previous: usize,
    current: usize,
}

struct Member {
    run: Run,
    /// An earlier run of the same region, or this one, which then holds the region's area.
    link: usize,
    area: i32,
}

impl Regions {
    fn new(reach: i32) -> Self {
        Self { reach, runs: Vec::with_capacity(32), previous: 0, current: 0 }
    }

    fn next_line(&mut self) {
        (self.previous, self.current) = (self.current, self.runs.len());
    }

    fn add(&mut self, run @ (start, end): Run) {
        if start >= end {
            return;
        }
        let new = self.runs.len();
        self.runs.push(Member { run, link: new, area: end - start });
        for old in self.previous..self.current {
            let (old_start, old_end) = self.runs[old].run;
            if old_start < end + self.reach && start < old_end + self.reach {
                self.join(self.root(old), self.root(new));
            }
        }
    }

    fn join(&mut self, a: usize, b: usize) {
        if a != b {
            let (first, second) = if a < b { (a, b) } else { (b, a) };
            self.runs[first].area += self.runs[second].area;
            self.runs[second].link = first;
        }
    }

    fn root(&self, mut run: usize) -> usize {
        while self.runs[run].link != run {
            run = self.runs[run].link;
        }
        run
    }

    fn count(&self, least_area: i32) -> usize {
        let members = self.runs.iter().enumerate();
        members.filter(|&(index, member)| member.link == index && member.area >= least_area).count()
    }
}

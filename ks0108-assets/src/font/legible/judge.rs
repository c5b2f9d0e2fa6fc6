//! Says how badly some pixels stand for a shape.

use std::cell::RefCell;
use std::collections::HashMap;

use super::bays::Bays;
use super::candidates::wished_rows;
use super::outline::{Span, X, Y};
use super::shape::Shape;
use super::stems::Stem;
use super::style::{Role, Style};
use super::topology::Topology;
use super::twins;
use crate::font::glyph::Glyph;

// The costs, in units of about one pixel that is plainly wrong.
const BROKEN: f32 = 12.0;
/// Of parts that have fused, or a gap that has closed.
const CLOGGED: f32 = 5.0;
/// Of differing from a rival in no pixel, in one, and in two.
const TWIN: [f32; 3] = [6.0, 1.8, 0.7];
/// Of a side that is open where the design is closed, or the reverse.
const BAY: f32 = 2.0;
const OFF_LINE: f32 = 12.0;
const TOO_NARROW: f32 = 4.0;
const TOO_WIDE: f32 = 100.0;
/// Of a stem that is thinner than the font's others, or a crossbar that has gone.
const THIN: f32 = 3.0;
const BLOT: f32 = 0.7;
const STEP: f32 = 0.25;
const LOPSIDED: f32 = 0.4;
/// For the square of the pixels by which the width or the height is off.
const RESIZED: f32 = 1.2;

/// The columns that a shape should have.
#[derive(Clone, Copy)]
pub(super) struct Width {
    pub wish: f32,
    pub least: i32,
    pub limit: i32,
}

impl Width {
    pub fn choices(self) -> Vec<i32> {
        let limit = self.limit.max(1);
        let least = ((self.wish - 0.2) as i32).max(self.least).min(limit);
        (least..=(least + 2).min(limit)).collect()
    }
}

pub(super) struct Judge<'a> {
    shape: &'a Shape,
    style: &'a Style,
    width: Width,
    rows: Span,
    /// The common lines that its bottom and its top are on.
    lines: [Option<f32>; 2],
    /// The glyphs that it must not be taken for.
    rivals: &'a [Glyph],
    /// How much the design covers of each pixel, for each size of box.
    coverage: RefCell<HashMap<[usize; 2], Vec<f32>>>,
}

impl<'a> Judge<'a> {
    pub fn new(shape: &'a Shape, style: &'a Style, width: Width, rivals: &'a [Glyph]) -> Self {
        let ends = [shape.bounds[Y].from, shape.bounds[Y].to];
        Self {
            shape,
            style,
            width,
            rows: wished_rows(shape, style),
            lines: ends.map(|y| style.line_at(shape.role, y)),
            rivals,
            coverage: RefCell::default(),
        }
    }

    pub fn wants_symmetry(&self) -> bool {
        self.shape.is_symmetric
    }

    pub fn cost(&self, glyph: &Glyph) -> f32 {
        self.faults(glyph)
            + self.misfit(glyph)
            + self.heaviness(glyph)
            + self.unlikeness(glyph)
            + self.lopsidedness(glyph)
    }

    /// The part of the cost that changing a pixel or two may take away.
    pub fn faults(&self, glyph: &Glyph) -> f32 {
        let (own, design) = (Topology::of_glyph(glyph), self.shape.topology);
        let broken =
            own.parts.saturating_sub(design.parts) + design.holes.saturating_sub(own.holes);
        let clogged =
            design.parts.saturating_sub(own.parts) + own.holes.saturating_sub(design.holes);
        let twin = |rival| TWIN.get(twins::distance(rival, glyph)?);
        broken as f32 * BROKEN
            + clogged as f32 * CLOGGED
            + self.rivals.iter().filter_map(twin).sum::<f32>()
            + Bays::of_glyph(glyph).mismatches(self.shape.bays) as f32 * BAY
            + if self.is_hairline() { self.blots(glyph) as f32 * BLOT } else { 0.0 }
    }

    fn is_hairline(&self) -> bool {
        self.style.strokes[X].pixels == 1.0
    }

    /// A hairline's blot is a fault to mend. In bold, taking a pixel from one would leave a notch.
    fn heaviness(&self, glyph: &Glyph) -> f32 {
        if self.is_hairline() {
            steps(glyph) as f32 * STEP
        } else {
            self.blots(glyph) as f32 * BLOT
        }
    }

    /// The places where the ink is thicker both ways than a stroke.
    fn blots(&self, glyph: &Glyph) -> u32 {
        let [stem, bar] = self.style.strokes;
        let mut count = 0;
        for columns in glyph.columns.windows(stem.pixels as usize + 1) {
            let solid = solid(columns);
            count += (1..=bar.pixels as u32).fold(solid, |rows, y| rows & solid >> y).count_ones();
        }
        count
    }

    /// Whether the design has a tall stem of the usual width, and the glyph has none.
    fn is_thin(&self, glyph: &Glyph) -> bool {
        let (stem, x_height) = (self.style.strokes[X], self.style.x_height);
        let is_tall = |it: &Stem| {
            it.weight as f32 * self.shape.step > x_height.design * 0.6
                && it.span.len() > stem.design * 0.85
        };
        let is_stem = |columns: &[u128]| solid(columns).count_ones() as f32 > x_height.pixels * 0.6;
        self.shape.stems[X].iter().any(is_tall)
            && !glyph.columns.windows(stem.pixels as usize).any(is_stem)
    }

    /// Whether a level stroke between the design's top and bottom does not show beside a stem.
    fn lacks_bar(&self, glyph: &Glyph) -> bool {
        let (shape, stem) = (self.shape, self.style.strokes[X]);
        let runs = glyph.columns.windows(stem.pixels as usize + 1).map(solid);
        let barred = runs.fold(0, |rows, run| rows | run);
        shape.stems[Y].iter().any(|bar| {
            let row = -glyph.top as f32 - self.style.height(shape.role, bar.span.middle());
            let is_inner = (0.9..glyph.height as f32 - 0.9).contains(&row);
            let is_near = |y: i32| barred >> y & 1 == 1 && (y as f32 + 0.5 - row).abs() < 1.2;
            is_inner
                && bar.weight as f32 * shape.step > stem.design
                && !(0..glyph.height).any(is_near)
        })
    }

    fn misfit(&self, glyph: &Glyph) -> f32 {
        let ends = [-glyph.bottom() as f32, -glyph.top as f32];
        let is_off = |end: usize| f32::from(self.lines[end].is_some_and(|line| line != ends[end]));
        let wider = glyph.width() as f32 - self.width.wish;
        let taller = glyph.height as f32 - self.rows.len();
        let higher = match self.shape.role {
            Role::Mark => 0.0,
            _ => (ends[0] + ends[1]) / 2.0 - self.rows.middle(),
        };
        (is_off(0) + is_off(1)) * OFF_LINE
            + (glyph.width() - self.width.limit).max(0) as f32 * TOO_WIDE
            + (self.width.least - glyph.width()).max(0) as f32 * TOO_NARROW
            + f32::from(self.is_thin(glyph) || self.lacks_bar(glyph)) * THIN
            + (wider * wider + taller * taller + higher * higher) * RESIZED
    }

    fn lopsidedness(&self, glyph: &Glyph) -> f32 {
        let pairs = glyph.columns.iter().zip(glyph.columns.iter().rev());
        let unmatched = || pairs.map(|(a, b)| (a & !b).count_ones()).sum::<u32>();
        if self.shape.is_symmetric { unmatched() as f32 * LOPSIDED } else { 0.0 }
    }

    /// The squared difference from the design, seen slightly out of focus, so that ink which is
    /// half a pixel off costs less than ink which is missing.
    fn unlikeness(&self, glyph: &Glyph) -> f32 {
        let (width, height) = (glyph.columns.len(), glyph.height as usize);
        let mut coverage = self.coverage.borrow_mut();
        let design = coverage.entry([width, height]).or_insert_with(|| self.cover(width, height));
        let stride = height + 2;
        let mut errors = vec![0.0; (width + 2) * stride];
        for (x, column) in glyph.columns.iter().enumerate() {
            for y in 0..height {
                let ink = f32::from(column >> (height - 1 - y) & 1 == 1);
                errors[(x + 1) * stride + y + 1] = ink - design[x * height + y];
            }
        }
        let mut sum = 0.0;
        for at in stride..errors.len() - stride {
            let around =
                errors[at - 1] + errors[at + 1] + errors[at - stride] + errors[at + stride];
            let blurred = errors[at] * 0.7 + around * 0.15;
            sum += blurred * blurred;
        }
        sum * 2.0 / self.style.strokes[X].pixels
    }

    /// The design stretched over a box, with its strokes as heavy as they are drawn.
    fn cover(&self, width: usize, height: usize) -> Vec<f32> {
        let (shape, [stem, bar]) = (self.shape, self.style.strokes);
        let [dx, dy] = [stem.growth() / 2.0, bar.growth().max(0.0) / 2.0];
        let x_scale = width as f32 / (shape.bounds[X].len() + 2.0 * dx).max(0.1);
        let y_scale = height as f32 / (shape.bounds[Y].len() + 2.0 * dy).max(0.1);
        let gain = (stem.pixels / stem.design + bar.pixels / bar.design) / 2.0;
        let weight = shape.step * y_scale * gain / (x_scale * y_scale).sqrt();
        let mut cells = vec![0.0; width * height];
        for (row, spans) in shape.rows.iter().enumerate() {
            let y = (((row as f32 + 0.5) * shape.step + dy) * y_scale) as usize;
            for span in spans {
                let (from, to) = ((span.from + dx) * x_scale, (span.to + dx) * x_scale);
                for x in from as usize..(to.ceil() as usize).min(width) {
                    let covered = to.min(x as f32 + 1.0) - from.max(x as f32);
                    cells[x * height + y.min(height - 1)] += covered * weight;
                }
            }
        }
        cells.into_iter().map(|cell: f32| cell.min(1.0)).collect()
    }
}

/// The places where a hairline bends by way of a spare pixel, and so looks heavier.
fn steps(glyph: &Glyph) -> u32 {
    let zigzags = |a: u128, b: u128| (a & a >> 1 & !(a >> 2) & !b & b >> 1 & b >> 2).count_ones();
    glyph.columns.array_windows().map(|&[a, b]| zigzags(a, b) + zigzags(b, a)).sum()
}

/// The rows that are ink in all the columns.
fn solid(columns: &[u128]) -> u128 {
    columns.iter().fold(u128::MAX, |rows, column| rows & column)
}

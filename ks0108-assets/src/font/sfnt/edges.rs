//! Where an outline crosses the lines through pixel centres.

use super::contours::{Contour, Curve, ONE, Point, Precision};

const HALF: i32 = ONE / 2;

/// A stretch of a contour that only rises or only falls across the scan lines.
///
/// Its coordinates are shifted by half a pixel, so that pixel centres are multiples of [`ONE`].
pub(super) struct Edge {
    pub rises: bool,
    low: i32,
    high: i32,
    /// Where it meets each scan line, from the lowest.
    crossings: Vec<i32>,
    /// The index of the edge that follows it round the contour.
    pub next: usize,
}

impl Edge {
    pub fn first_line(&self) -> i32 {
        ceil(self.low)
    }

    pub fn last_line(&self) -> i32 {
        floor(self.high)
    }

    pub fn crossing(&self, line: i32) -> Option<i32> {
        let index = usize::try_from(line - self.first_line()).ok()?;
        self.crossings.get(index).copied()
    }

    /// Whether it goes on for half a pixel or more above its last scan line.
    pub fn overshoots_top(&self) -> bool {
        self.high - self.last_line() * ONE >= HALF
    }

    pub fn overshoots_bottom(&self) -> bool {
        self.first_line() * ONE - self.low >= HALF
    }
}

/// The last pixel centre at or before `position`.
pub(super) fn floor(position: i32) -> i32 {
    position.div_euclid(ONE)
}

pub(super) fn ceil(position: i32) -> i32 {
    floor(position + ONE - 1)
}

/// The edges that cross scan lines stacked along `axis`: 1 for rows, 0 for columns.
pub(super) fn trace(contours: &[Contour], axis: usize, precision: Precision) -> Vec<Edge> {
    let mut edges = Vec::new();
    for contour in contours {
        let mut points = vec![shifted(contour[0].start(), axis)];
        for curve in contour {
            flatten(curve, axis, precision, &mut points);
        }
        let mut steps: Vec<_> = points.array_windows().copied().collect();
        steps.retain(|[from, to]| from[1] != to[1]);
        // Start at a turn, so that no edge is cut in two.
        let last = steps.last().map(rises);
        let turn = steps.iter().position(|step| Some(rises(step)) != last);
        steps.rotate_left(turn.unwrap_or(0));

        let first = edges.len();
        let stretches =
            steps.chunk_by(|a, b| rises(a) == rises(b)).map(|steps| edge(steps, precision.grain));
        edges.extend(stretches.filter(|edge| !edge.crossings.is_empty()));
        let end = edges.len();
        for (index, edge) in edges.iter_mut().enumerate().skip(first) {
            edge.next = if index + 1 == end { first } else { index + 1 };
        }
    }
    edges
}

/// The position along the scan line, then across.
fn shifted(point: Point, axis: usize) -> Point {
    [point[1 - axis] - HALF, point[axis] - HALF]
}

fn rises([from, to]: &[Point; 2]) -> bool {
    to[1] > from[1]
}

/// Halves a curve only where it turns or meets a scan line.
fn flatten(curve: &Curve, axis: usize, precision: Precision, points: &mut Vec<Point>) {
    let (from, to) = (shifted(curve.start(), axis), shifted(curve.end(), axis));
    let (low, high) = (from[1].min(to[1]), from[1].max(to[1]));
    let is_between = |point: &Point| (low..=high).contains(&(point[axis] - HALF));
    let is_done = || high - low < precision.flat || floor(low) + 1 >= ceil(high);
    if curve.is_line() || (is_done() && curve.points().iter().all(is_between)) {
        points.push(to);
    } else {
        for half in &curve.split(precision) {
            flatten(half, axis, precision, points);
        }
    }
}

fn edge(steps: &[[Point; 2]], grain: i32) -> Edge {
    let rises = rises(&steps[0]);
    let mut upwards = steps.to_vec();
    if !rises {
        upwards.reverse();
        upwards.iter_mut().for_each(|step| step.reverse());
    }
    let (low, high) = (upwards[0][0][1], upwards[upwards.len() - 1][1][1]);
    let mut crossings = Vec::new();
    for [[x0, y0], [x1, y1]] in upwards {
        // Where a level stretch lies on a scan line, the step after it has the say.
        let skipped = (ceil(y0) - ceil(low)) as usize;
        let first = if rises || crossings.len() <= skipped {
            crossings.truncate(skipped);
            ceil(y0)
        } else {
            ceil(y0) + 1
        };
        for line in first..=floor(y1) {
            let run = i64::from(x1 - x0) * i64::from(line * ONE - y0) / i64::from(y1 - y0);
            crossings.push(x0 + run as i32 / grain * grain);
        }
    }
    Edge { rises, low, high, crossings, next: 0 }
}

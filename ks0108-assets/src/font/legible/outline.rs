//! Outlines as polygons, in pixels. Here y runs upwards.

use skrifa::font::glyph::outline::PathElement;

/// Indices into a [`Point`].
pub(super) const X: usize = 0;
pub(super) const Y: usize = 1;

pub(super) type Point = [f32; 2];

/// The straight pieces into which a curve is cut.
const STEPS: u8 = 5;

/// A stretch of one axis.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Span {
    pub from: f32,
    pub to: f32,
}

impl Span {
    pub fn len(self) -> f32 {
        self.to - self.from
    }

    pub fn middle(self) -> f32 {
        (self.from + self.to) / 2.0
    }
}

#[derive(Clone, Debug, Default)]
pub(in crate::font) struct Outline {
    pub(super) contours: Vec<Vec<Point>>,
}

impl Outline {
    pub fn new(path: &[PathElement], scale: f32) -> Self {
        let mut contours: Vec<Vec<Point>> = Vec::new();
        for element in path {
            if let PathElement::MoveTo { .. } = element {
                contours.push(Vec::new());
            }
            let Some(contour) = contours.last_mut() else { continue };
            match *element {
                PathElement::MoveTo { x, y } | PathElement::LineTo { x, y } => contour.push([x, y]),
                PathElement::QuadTo { cx0, cy0, x, y } => curve(contour, &[[cx0, cy0], [x, y]]),
                PathElement::CurveTo { cx0, cy0, cx1, cy1, x, y } => {
                    curve(contour, &[[cx0, cy0], [cx1, cy1], [x, y]]);
                }
                PathElement::Close => {}
            }
        }
        Self { contours }.map(|[x, y]| [x * scale, y * scale])
    }

    pub(super) fn map(&self, moved: impl Fn(Point) -> Point) -> Self {
        let contour = |points: &Vec<Point>| points.iter().map(|&point| moved(point)).collect();
        Self { contours: self.contours.iter().map(contour).collect() }
    }

    /// Only the contours with these indices.
    pub(super) fn only(&self, indices: &[usize]) -> Self {
        Self { contours: indices.iter().map(|&index| self.contours[index].clone()).collect() }
    }

    /// A contour of one or two points is an anchor for accents, and encloses nothing.
    pub(super) fn inked_contours(&self) -> impl Iterator<Item = usize> {
        (0..self.contours.len()).filter(|&index| self.contours[index].len() > 2)
    }

    pub fn is_blank(&self) -> bool {
        self.inked_contours().next().is_none()
    }

    pub(super) fn bounds(&self, axis: usize) -> Span {
        let mut bounds = Span { from: f32::MAX, to: f32::MIN };
        for index in self.inked_contours() {
            for point in &self.contours[index] {
                bounds =
                    Span { from: bounds.from.min(point[axis]), to: bounds.to.max(point[axis]) };
            }
        }
        bounds
    }

    /// Where each of `count` lines that run along `axis` is inside the outline. They cross the
    /// other axis at `first`, and then every `step`.
    pub(super) fn scan(&self, axis: usize, first: f32, step: f32, count: usize) -> Vec<Vec<Span>> {
        let across = 1 - axis;
        let mut lines = vec![Vec::new(); count];
        for contour in &self.contours {
            let Some(mut a) = contour.last() else { continue };
            let next_line = |point: &Point| ((point[across] - first) / step).ceil() as usize;
            let mut line_a = next_line(a);
            for b in contour {
                let line_b = next_line(b);
                if line_a != line_b {
                    let slope = (b[axis] - a[axis]) / (b[across] - a[across]);
                    let winding = if line_a < line_b { 1 } else { -1 };
                    let crossed = line_a.min(line_b).min(count)..line_a.max(line_b).min(count);
                    for (line, crossings) in crossed.clone().zip(&mut lines[crossed]) {
                        let run = first + line as f32 * step - a[across];
                        crossings.push((a[axis] + run * slope, winding));
                    }
                }
                (a, line_a) = (b, line_b);
            }
        }
        lines.into_iter().map(inside).collect()
    }

    /// The spans of the one line along `axis` that crosses the other axis `at`.
    pub(super) fn cut(&self, axis: usize, at: f32) -> Vec<Span> {
        self.scan(axis, at, 1.0, 1).remove(0)
    }
}

/// Adds the Bézier curve from the contour's last point.
fn curve(contour: &mut Vec<Point>, rest: &[Point]) {
    let mut given = [contour[contour.len() - 1]; 4];
    given[1..=rest.len()].copy_from_slice(rest);
    for step in 1..=STEPS {
        let (t, mut points) = (f32::from(step) / f32::from(STEPS), given);
        for level in (1..=rest.len()).rev() {
            for i in 0..level {
                let (a, b) = (points[i], points[i + 1]);
                points[i] = [a[X] + (b[X] - a[X]) * t, a[Y] + (b[Y] - a[Y]) * t];
            }
        }
        contour.push(points[0]);
    }
}

/// By the non-zero winding rule.
fn inside(mut crossings: Vec<(f32, i32)>) -> Vec<Span> {
    crossings.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
    let (mut spans, mut depth) = (Vec::<Span>::new(), 0);
    for (at, winding) in crossings {
        match spans.last_mut() {
            Some(span) if depth != 0 || at <= span.to => span.to = at,
            _ => spans.push(Span { from: at, to: at }),
        }
        depth += winding;
    }
    spans
}

//! Outlines as closed chains of curves in fixed point. Here y runs upwards.

use skrifa::font::glyph::outline::PathElement;
use skrifa::{DrawMemory, DrawnMetrics, GlyphId, ScalerFont};

use super::container::corrupt;
use crate::Error;

/// One pixel.
pub(super) const ONE: i32 = 1 << 12;
/// In pixels; keeps all arithmetic within `i32`.
const MAX_COORDINATE: f32 = 500.0;
const MAX_CURVES: usize = 8192;

pub(super) type Path = Vec<PathElement>;
/// x and y, so that an axis can be chosen by index.
pub(super) type Point = [i32; 2];
pub(super) type Contour = Vec<Curve>;

/// How finely curves are followed.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Precision {
    /// Coordinates are multiples of this.
    pub grain: i32,
    /// A piece of a curve that moves less than this across the scan lines counts as straight.
    pub flat: i32,
    /// A stroke that is one pixel wide but for this much gets one pixel, wherever it lies.
    pub jitter: i32,
}

impl Precision {
    pub const FINE: Self = Self { grain: 1, flat: ONE / 16, jitter: ONE / 136 };
    /// The grid on which hinters place points.
    pub const COARSE: Self = Self { grain: ONE / 64, flat: ONE / 2, jitter: ONE / 32 };
}

/// A line, or a quadratic or cubic Bézier curve.
#[derive(Clone, Copy)]
pub(super) struct Curve {
    points: [Point; 4],
    degree: usize,
}

impl Curve {
    fn new(given: &[Point]) -> Self {
        let mut points = [[0; 2]; 4];
        points[..given.len()].copy_from_slice(given);
        Self { points, degree: given.len() - 1 }
    }

    pub fn points(&self) -> &[Point] {
        &self.points[..=self.degree]
    }

    pub fn start(&self) -> Point {
        self.points[0]
    }

    pub fn end(&self) -> Point {
        self.points[self.degree]
    }

    pub fn is_line(&self) -> bool {
        self.degree == 1
    }

    /// The two halves, by de Casteljau's construction.
    pub fn split(&self, precision: Precision) -> [Self; 2] {
        let (mut first, mut second) = (*self, *self);
        for level in 1..=self.degree {
            for i in 0..=self.degree - level {
                second.points[i] = midpoint(second.points[i], second.points[i + 1]);
            }
            first.points[level] = second.points[0];
        }
        if precision != Precision::FINE {
            for point in first.points.iter_mut().chain(&mut second.points) {
                *point = [point[0] & -precision.grain, point[1] & -precision.grain];
            }
        }
        [first, second]
    }
}

fn midpoint(a: Point, b: Point) -> Point {
    [(a[0] + b[0]) >> 1, (a[1] + b[1]) >> 1]
}

pub(super) fn draw(scaler: &ScalerFont, id: GlyphId) -> Result<(Path, DrawnMetrics), Error> {
    let outline = scaler.outline(id);
    let outline = outline.ok_or_else(|| corrupt("the outline cannot be read"))?;
    let mut path = Path::new();
    let metrics = outline.draw(DrawMemory::Scratch, &mut path);
    Ok((path, metrics.map_err(corrupt)?))
}

/// Converts a path in pixels.
pub(super) fn contours(path: &Path) -> Result<Vec<Contour>, Error> {
    if path.len() > MAX_CURVES {
        let message = format!("its outline has more than {MAX_CURVES} curves");
        return Err(Error::new(message));
    }
    let point = |x: f32, y: f32| {
        if x.abs() <= MAX_COORDINATE && y.abs() <= MAX_COORDINATE {
            return Ok([(x * ONE as f32) as i32, (y * ONE as f32) as i32]);
        }
        let message = format!("its outline goes more than {MAX_COORDINATE} pixels from the pen");
        Err(Error::new(message))
    };
    let mut contours = Vec::new();
    let mut contour = Contour::new();
    let mut pen = [0; 2];
    for element in path {
        let curve = match *element {
            PathElement::MoveTo { x, y } => {
                contours.extend(close(&mut contour));
                pen = point(x, y)?;
                continue;
            }
            PathElement::Close => continue,
            PathElement::LineTo { x, y } => Curve::new(&[pen, point(x, y)?]),
            PathElement::QuadTo { cx0, cy0, x, y } => {
                Curve::new(&[pen, point(cx0, cy0)?, point(x, y)?])
            }
            PathElement::CurveTo { cx0, cy0, cx1, cy1, x, y } => {
                Curve::new(&[pen, point(cx0, cy0)?, point(cx1, cy1)?, point(x, y)?])
            }
        };
        pen = curve.end();
        contour.push(curve);
    }
    contours.extend(close(&mut contour));
    Ok(contours)
}

fn close(contour: &mut Contour) -> Option<Contour> {
    let (start, end) = (contour.first()?.start(), contour.last()?.end());
    if start != end {
        contour.push(Curve::new(&[end, start]));
    }
    Some(std::mem::take(contour))
}

/// TrueType implies a point halfway between two control points. The scaler rounds it to 1/64 of a
/// pixel, which is enough to tip a pixel in one glyph of thirty.
pub(super) fn restore_implied_points(contour: &mut Contour) {
    let grain = Precision::COARSE.grain;
    for index in 0..contour.len() {
        let next = (index + 1) % contour.len();
        let (before, after) = (contour[index], contour[next]);
        let exact = midpoint(before.points[1], after.points[1]);
        let rounded = exact.map(|at| at / grain * grain);
        if before.degree == 2 && after.degree == 2 && before.end() == rounded {
            contour[index].points[2] = exact;
            contour[next].points[0] = exact;
        }
    }
}

/// The least and the greatest coordinate on an axis, control points included.
pub(super) fn bounds(contours: &[Contour], axis: usize) -> (i32, i32) {
    let (mut min, mut max) = (i32::MAX, i32::MIN);
    for point in contours.iter().flatten().flat_map(Curve::points) {
        (min, max) = (min.min(point[axis]), max.max(point[axis]));
    }
    (min, max)
}

/// Whether the path, times `scale`, has only straight lines between the corners of pixels.
pub(super) fn is_on_grid(path: &Path, scale: f32) -> bool {
    let is_whole = |units: f32| (units * scale - (units * scale).round()).abs() < 0.1;
    path.iter().all(|element| match *element {
        PathElement::MoveTo { x, y } | PathElement::LineTo { x, y } => is_whole(x) && is_whole(y),
        PathElement::Close => true,
        _ => false,
    })
}

/// Leaves the contours that have these numbers, and tells how many there were.
pub(super) fn keep(path: &mut Path, kept: &[usize]) -> usize {
    let mut started = 0;
    path.retain(|element| {
        started += usize::from(matches!(element, PathElement::MoveTo { .. }));
        kept.iter().any(|index| index + 1 == started)
    });
    started
}

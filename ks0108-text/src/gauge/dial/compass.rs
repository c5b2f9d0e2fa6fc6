//! A dial's geometry in whole numbers, since the angles of embedded-graphics are floats.

use core::ops::Range;

use ks0108_bus::Mode;
use ks0108_bus::canvas::Canvas;

use crate::gauge::brush::Brush;

/// Angles run clockwise from upright, from minus half a turn to a whole one.
pub(super) const TURN: i16 = 1024;
pub(super) const HALF_TURN: i16 = TURN / 2;
const QUARTER_TURN: i16 = TURN / 4;

/// The length of an offset that stands for a direction.
pub(super) const UNIT: i16 = 1024;

/// Pixels to the right of the pivot, and below it.
pub(super) type Offset = (i16, i16);

/// `radius` is not negative.
pub(super) const fn polar(radius: i16, angle: i16) -> Offset {
    let lean = if angle > HALF_TURN { angle - TURN } else { angle };
    let above = QUARTER_TURN - lean.abs();
    let (across, up) = (QUARTER_TURN - above.abs(), above.abs());
    (times_sine(radius, across) * lean.signum(), -times_sine(radius, up) * above.signum())
}

/// For angles up to a quarter turn. A polynomial, since on AVR a table would take RAM.
const fn times_sine(radius: i16, angle: i16) -> i16 {
    const ONE: u32 = 1 << 15;
    let x = angle as u32 * (ONE / QUARTER_TURN as u32);
    let square = x * x / ONE;
    let sine = x * (51_456 - square * (21_040 - square * 2_352 / ONE) / ONE) / ONE;
    ((radius as u32 * sine + ONE / 2) / ONE) as i16
}

/// Whether `to` lies along `from`, or up to half a turn clockwise of it.
fn is_clockwise(from: Offset, to: Offset) -> bool {
    i32::from(from.0) * i32::from(to.1) >= i32::from(from.1) * i32::from(to.0)
}

/// Draws around a pivot.
pub(super) struct Compass<'a> {
    pub brush: Brush<'a>,
    x: i16,
    y: i16,
}

impl<'a> Compass<'a> {
    pub fn new(canvas: &'a mut dyn Canvas, x: i16, y: i16) -> Self {
        Self { brush: Brush::new(canvas, Mode::Transparent), x, y }
    }

    pub fn column(&mut self, x: i16, top: i16, bottom: i16) {
        self.brush.column(self.x + x, self.y + top, self.y + bottom, 0xFF);
    }

    fn dot(&mut self, (x, y): Offset) {
        self.brush.dot(self.x + x, self.y + y);
    }

    /// Bresenham's line.
    pub fn line(&mut self, mut from: Offset, to: Offset) {
        let (across, down) = (to.0 - from.0, to.1 - from.1);
        let steps = across.abs().max(down.abs());
        let mut errors = (steps / 2, steps / 2);
        let advance = |at: &mut i16, error: &mut i16, distance: i16| {
            *error += distance.abs();
            if *error >= steps {
                (*at, *error) = (*at + distance.signum(), *error - steps);
            }
        };
        for _ in 0..=steps {
            self.dot(from);
            advance(&mut from.0, &mut errors.0, across);
            advance(&mut from.1, &mut errors.1, down);
        }
    }

    /// A midpoint circle, from its top to the direction `end` on the right, and alike on the left.
    pub fn arch(&mut self, radius: i16, end: Offset) {
        // An octant at a time, so that the brush gets neighbouring pixels.
        for octant in 0..8 {
            let (mut near, mut far, mut error) = (0, radius, 1 - i32::from(radius));
            while near <= far {
                let (x, y) = if octant & 1 == 0 { (near, far) } else { (far, near) };
                let y = if octant & 2 == 0 { -y } else { y };
                if is_clockwise((x, y), end) {
                    self.dot((if octant & 4 == 0 { x } else { -x }, y));
                }
                near += 1;
                if error >= 0 {
                    far -= 1;
                    error -= 2 * i32::from(far);
                }
                error += 2 * i32::from(near) + 1;
            }
        }
    }

    /// Fills the outer `thickness` pixels of a disc, from the angle `from` to the greater `to`.
    pub fn sector(&mut self, radius: i16, thickness: i16, from: i16, to: i16) {
        let (first, last) = (polar(UNIT, from), polar(UNIT, to));
        let covers = |pixel: Offset| {
            let (after, before) = (is_clockwise(first, pixel), is_clockwise(pixel, last));
            if to - from > HALF_TURN { after || before } else { after && before }
        };
        let visible = self.brush.visible.moved(-self.x, -self.y);
        for quadrant in 0..4 {
            let (mut outer, mut inner) = (radius, radius - thickness);
            for across in 0..radius + 1 {
                outer = last_row_within(radius, across, outer);
                inner = last_row_within(radius - thickness, across, inner);
                let x = if quadrant & 1 == 0 { across } else { -across };
                let rows = if quadrant & 2 == 0 { -outer..-inner } else { inner + 1..outer + 1 };
                if (visible.left..visible.right).contains(&x) {
                    let rows = rows.start.max(visible.top)..rows.end.min(visible.bottom);
                    self.column_where(x, rows, covers);
                }
            }
        }
    }

    /// Draws the stretches of a column that `covers` accepts.
    fn column_where(&mut self, x: i16, rows: Range<i16>, covers: impl Fn(Offset) -> bool) {
        let (mut top, bottom) = (rows.start, rows.end);
        for y in rows.filter(|&y| !covers((x, y))) {
            if top < y {
                self.column(x, top, y);
            }
            top = y + 1;
        }
        self.column(x, top, bottom);
    }
}

/// The greatest row, up to `row`, whose pixel in a column has a distance that rounds to at most
/// `radius`, or -1.
fn last_row_within(radius: i16, column: i16, mut row: i16) -> i16 {
    let room = i32::from(radius) * i32::from(radius + 1) - i32::from(column) * i32::from(column);
    while row >= 0 && i32::from(row) * i32::from(row) > room {
        row -= 1;
    }
    row.max(-1)
}

//! A dial's geometry in whole numbers, since the angles of embedded-graphics are floats.

use ks0108_bus::canvas::{Area, Canvas};

use crate::gauge::fill;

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
    pub canvas: &'a mut dyn Canvas,
    /// What the canvas shows, counted from the pivot.
    visible: Area,
    x: i16,
    y: i16,
}

impl<'a> Compass<'a> {
    pub fn new(canvas: &'a mut dyn Canvas, x: i16, y: i16) -> Self {
        Self { visible: canvas.visible().moved(-x, -y), canvas, x, y }
    }

    /// Fills what lies within `across` columns and `down` rows of `centre`.
    pub fn block(&mut self, (x, y): Offset, across: i16, down: i16) {
        let (left, right) = (x - across, x + across + 1);
        self.fill(Area { left, top: y - down, right, bottom: y + down + 1 });
    }

    fn fill(&mut self, area: Area) {
        if area.bottom > self.visible.top && area.top < self.visible.bottom {
            fill(self.canvas, area.moved(self.x, self.y));
        }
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
            self.block(from, 0, 0);
            advance(&mut from.0, &mut errors.0, across);
            advance(&mut from.1, &mut errors.1, down);
        }
    }

    /// A midpoint circle, from its top to the direction `end` on the right, and alike on the left.
    pub fn arch(&mut self, radius: i16, end: Offset) {
        let (mut near, mut far, mut error) = (0, radius, 1 - i32::from(radius));
        while near <= far {
            for (x, y) in [(near, -far), (far, -near), (far, near), (near, far)] {
                if is_clockwise((x, y), end) {
                    self.block((x, y), 0, 0);
                    self.block((-x, y), 0, 0);
                }
            }
            near += 1;
            if error >= 0 {
                far -= 1;
                error -= 2 * i32::from(far);
            }
            error += 2 * i32::from(near) + 1;
        }
    }

    /// Fills the outer `thickness` pixels of a disc, from the angle `from` to the greater `to`.
    pub fn sector(&mut self, radius: i16, thickness: i16, from: i16, to: i16) {
        // A pixel is within a radius if its distance rounds to that or less.
        let limit =
            |radius: i16| if radius < 0 { -1 } else { i32::from(radius) * i32::from(radius + 1) };
        let band = limit(radius - thickness) + 1..=limit(radius);
        let (first, last) = (polar(UNIT, from), polar(UNIT, to));
        let covers = |pixel: Offset| {
            band.contains(&(i32::from(pixel.0).pow(2) + i32::from(pixel.1).pow(2))) && {
                let (after, before) = (is_clockwise(first, pixel), is_clockwise(pixel, last));
                if to - from > HALF_TURN { after || before } else { after && before }
            }
        };
        let disc = Area { left: -radius, top: -radius, right: radius + 1, bottom: radius + 1 };
        let part = disc.intersection(self.visible);
        for x in part.left..part.right {
            let mut top = part.top;
            for y in part.top..part.bottom + 1 {
                if y == part.bottom || !covers((x, y)) {
                    if top < y {
                        self.fill(Area { left: x, top, right: x + 1, bottom: y });
                    }
                    top = y + 1;
                }
            }
        }
    }
}

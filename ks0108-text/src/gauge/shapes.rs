//! A dial's geometry in whole numbers, since the angles of embedded-graphics are floats.

use ks0108_bus::raster::{Area, solid};
use ks0108_bus::{Mode, Strip};

/// Angles run from 0, pointing left, through upright, to this, pointing right.
pub(super) const HALF_TURN: i16 = 512;
const UPRIGHT: i16 = HALF_TURN / 2;

/// Pixels to the right of the pivot, and below it.
pub(super) type Offset = (i16, i16);

pub(super) fn polar(radius: i16, angle: i16) -> Offset {
    let lean = angle - UPRIGHT;
    (times_sine(radius, lean.abs()) * lean.signum(), -times_sine(radius, UPRIGHT - lean.abs()))
}

/// For angles up to a quarter turn. A polynomial, since on AVR a table would take RAM.
fn times_sine(radius: i16, angle: i16) -> i16 {
    const ONE: u32 = 1 << 15;
    let x = angle as u32 * (ONE / UPRIGHT as u32);
    let square = x * x / ONE;
    let sine = x * (51_456 - square * (21_040 - square * 2_352 / ONE) / ONE) / ONE;
    ((radius as u32 * sine + ONE / 2) / ONE) as i16
}

/// Draws around a pivot.
pub(super) struct Compass<'a> {
    pub strip: &'a mut Strip,
    pub x: i16,
    pub y: i16,
}

impl Compass<'_> {
    /// Fills what lies within `across` columns and `down` rows of `centre`.
    pub fn block(&mut self, centre: Offset, across: i16, down: i16) {
        let (x, y) = (self.x + centre.0, self.y + centre.1);
        let area =
            Area { left: x - across, top: y - down, right: x + across + 1, bottom: y + down + 1 };
        solid(self.strip, area, Mode::Transparent);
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

    /// The upper half of a midpoint circle.
    pub fn arch(&mut self, radius: i16) {
        let (mut near, mut far, mut error) = (0, radius, 1 - i32::from(radius));
        while near <= far {
            for dot in [(near, -far), (-near, -far), (far, -near), (-far, -near)] {
                self.block(dot, 0, 0);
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

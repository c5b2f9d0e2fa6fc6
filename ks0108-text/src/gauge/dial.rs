use core::num::NonZero;
use core::ops::RangeInclusive;

use ks0108_bus::raster::Area;
use ks0108_bus::{Rectangle, Surface};

use super::scale::Scale;
use super::shapes::{Compass, HALF_TURN, Offset, polar};
use super::whole_pages;

/// How far the hub reaches from the pivot.
const HUB: i16 = 2;
const TICK_LENGTH: i16 = 3;

/// A needle under a half circle, which swings from left to right.
///
/// ```
/// use ks0108_text::{Point, Rectangle, Size, Surface, gauge::Dial};
///
/// fn show_speed(surface: &mut impl Surface, rpm: i32) {
///     let area = Rectangle::new(Point::zero(), Size::new(59, 32));
///     Dial::new(area, 0..=6000).ticks(6).value(rpm).draw(surface);
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Dial {
    area: Area,
    x: i16,
    y: i16,
    radius: i16,
    divisions: u8,
    /// Stands at the needle's angle.
    scale: Scale,
}

impl Dial {
    /// The largest dial that fits, in the middle of `area`. One of radius `r` is `2 * r + 1` pixels
    /// wide and `r + 3` high.
    pub const fn new(area: Rectangle, range: RangeInclusive<i32>) -> Self {
        let area = Area::of(area);
        let (across, down) = ((area.width() - 1) / 2, area.height() - 1 - HUB);
        let radius = if across < down { across } else { down };
        let (x, y) = (area.left + across, area.top + radius + (down - radius) / 2);
        Self { area, x, y, radius, divisions: 0, scale: Scale::new(range, HALF_TURN) }
    }

    /// Marks off `divisions` equal parts.
    pub const fn ticks(self, divisions: u8) -> Self {
        Self { divisions, ..self }
    }

    /// Sets the value.
    pub const fn value(mut self, value: i32) -> Self {
        self.set(value);
        self
    }

    /// Takes a new value. It shows at the next [`draw`](Self::draw).
    pub const fn set(&mut self, value: i32) {
        self.scale.seek(value);
    }

    /// Draws all of its area.
    pub fn draw(&self, surface: &mut impl Surface) {
        self.draw_part(surface, self.area);
    }

    /// Takes a new value and draws what that changes. The dial must have been drawn before.
    pub fn update(&mut self, surface: &mut impl Surface, value: i32) {
        let old = self.tip();
        self.set(value);
        let new = self.tip();
        if old != new {
            let swept = Area {
                left: self.x + old.0.min(new.0).min(0),
                top: self.y + old.1.min(new.1),
                right: self.x + old.0.max(new.0).max(0) + 1,
                bottom: self.y + 1,
            };
            self.draw_part(surface, whole_pages(swept).intersection(self.area));
        }
    }

    /// The needle stops a pixel short of the ticks.
    fn tip(&self) -> Offset {
        polar((self.radius - TICK_LENGTH - 2).max(self.radius / 2).max(0), self.scale.position())
    }

    fn draw_part(&self, surface: &mut impl Surface, part: Area) {
        let tip = self.tip();
        surface.redraw(part.rectangle(), |strip| {
            let mut compass = Compass { strip, x: self.x, y: self.y };
            compass.arch(self.radius);
            compass.line((0, 0), tip);
            compass.block((0, 0), HUB, HUB - 1);
            compass.block((0, 0), HUB - 1, HUB);
            if let Some(divisions) = NonZero::new(self.divisions.into())
                && self.radius > TICK_LENGTH
            {
                self.paint_ticks(&mut compass, divisions);
            }
        });
    }

    fn paint_ticks(&self, compass: &mut Compass<'_>, divisions: NonZero<u16>) {
        let half = divisions.get() / 2;
        // The right half mirrors the left, so that rounding cannot make it lopsided.
        for tick in 0..=half {
            let angle = ((tick * HALF_TURN as u16 + half) / divisions) as i16;
            for angle in [angle, HALF_TURN - angle] {
                compass.line(polar(self.radius, angle), polar(self.radius - TICK_LENGTH, angle));
            }
        }
    }
}

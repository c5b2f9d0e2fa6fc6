mod compass;
mod face;

use core::ops::RangeInclusive;

use ks0108_bus::canvas::Area;
use ks0108_bus::{Rectangle, Region, Surface};

use super::caption::{Caption, Wording};
use super::scale::Scale;
use crate::replace::replace;
use crate::{Content, Font};
use face::{DialFace, DialState};

/// A needle that swings clockwise under an arc, or a [ring](Self::ring) that fills, in a region
/// `R`. If it has [labels](Self::labels), `C` is what they are made of, and `F` is the reference to
/// their font.
///
/// ```
/// use ks0108_text::{Font, Number, Point, Rectangle, Size, Surface, gauge::Dial};
///
/// const AREA: Rectangle = Rectangle::new(Point::zero(), Size::new(63, 63));
///
/// fn show_speed(surface: &mut impl Surface, font: &Font, rpm: i32) {
///     let dial = Dial::new(AREA, 0..=6000).sweep(270).ticks(6).zone(5000..=6000);
///     dial.labels(font, |rpm| Number::new(rpm / 1000)).value(rpm).draw(surface);
/// }
///
/// fn show_progress(surface: &mut impl Surface, font: &Font, percent: i32) {
///     let ring = Dial::new(AREA, 0..=100).sweep(360).ring(5).value(percent);
///     ring.show(surface, Number::new(percent).unit(" %"), font);
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Dial<C = (), R = Area, F = &'static Font> {
    region: R,
    state: DialState,
    labels: Option<Caption<C, F>>,
}

impl Dial {
    /// The largest dial that fits, in the middle of `area`. A half circle of radius `r` is
    /// `2 * r + 1` pixels wide and `r + 3` high.
    pub const fn new(area: Rectangle, range: RangeInclusive<i32>) -> Self {
        Self::within(Area::of(area), range)
    }

    /// Like [`new`](Self::new), in any region.
    pub const fn within<R: Region>(region: R, range: RangeInclusive<i32>) -> Dial<(), R> {
        Dial { region, state: DialState::new(Scale::new(range)), labels: None }
    }
}

impl<R: Region> Dial<(), R> {
    /// Writes `format(value)` beside the [ticks](Self::ticks). If the labels would touch, only
    /// every second or third tick or so gets one.
    pub const fn labels<C: Content>(
        mut self,
        font: &Font,
        format: fn(i32) -> C,
    ) -> Dial<C, R, &Font> {
        self.state.show_labels();
        Dial { region: self.region, state: self.state, labels: Some(Caption::new(font, format)) }
    }
}

impl<C, R: Region, F> Dial<C, R, F> {
    /// Sets the angle of the arc, from 1 to 360 degrees; it is 180 at first. The arc's middle is at
    /// the top, but a full circle starts there, as a clock's does.
    pub const fn sweep(mut self, degrees: u16) -> Self {
        self.state.set_sweep(degrees);
        self
    }

    /// Marks off `divisions` equal parts.
    pub const fn ticks(mut self, divisions: u8) -> Self {
        self.state.set_ticks(divisions);
        self
    }

    /// Thickens the arc along some values, such as those that are unsafe.
    pub const fn zone(mut self, values: RangeInclusive<i32>) -> Self {
        self.state.set_zone(Scale::new(values));
        self
    }

    /// Has no needle, but fills the arc up to the value, `thickness` pixels thick.
    pub const fn ring(mut self, thickness: u8) -> Self {
        self.state.set_ring(thickness);
        self
    }

    /// Sets the value.
    pub const fn value(mut self, value: i32) -> Self {
        self.set(value);
        self
    }

    /// Takes a new value. It shows at the next [`draw`](Self::draw).
    pub const fn set(&mut self, value: i32) {
        self.state.value = value;
    }

    /// Draws all of its area.
    pub fn draw(&self, surface: &mut impl Surface) {
        let face = self.face(surface);
        replace(surface, face.area, |canvas| face.paint(canvas));
    }

    /// Draws all of its area with any `text`: in the middle of a ring, or beside a needle's hub.
    /// Follow it with `show` or [`draw`](Self::draw), as `update` would leave parts of the text.
    pub fn show(&self, surface: &mut impl Surface, text: impl Content, font: &Font) {
        let (face, wording) = (self.face(surface), Wording { font, format: &|_| text });
        replace(surface, face.area, |canvas| {
            face.paint(canvas);
            wording.write(0, canvas, &face.text_area());
        });
    }

    /// Takes a new value and draws what that changes. The dial must have been drawn before.
    pub fn update(&mut self, surface: &mut impl Surface, value: i32) {
        let old = core::mem::replace(&mut self.state.value, value);
        let face = self.face(surface);
        if let Some(part) = face.change_since(old) {
            replace(surface, part, |canvas| face.paint(canvas));
        }
    }

    fn face(&self, surface: &impl Surface) -> DialFace<'_> {
        let labels = self.labels.as_ref().map(Caption::wording);
        DialFace::new(&self.state, Area::on(surface, self.region), labels)
    }
}

//! Where the parts of a dial lie, and how each is drawn. Each option brings its code as a function
//! pointer, so firmware links only the options that it names.

use core::num::NonZero;

use ks0108_bus::canvas::{Area, Canvas};

use super::compass::{Compass, HALF_TURN, Offset, TURN, UNIT, polar};
use crate::gauge::caption::Wording;
use crate::gauge::scale::{Scale, share};
use crate::gauge::whole_pages;

/// How far the hub reaches from the pivot.
const HUB: i16 = 2;
const TICK_LENGTH: i16 = 3;
const ZONE_THICKNESS: i16 = 3;

type Painter = fn(&DialFace<'_>, &mut Compass<'_>);

/// A dial's options and its value.
#[derive(Clone, Copy, Debug)]
pub(super) struct DialState {
    pub value: i32,
    scale: Scale,
    /// An even angle.
    sweep: i16,
    /// The direction of the arc's right end.
    end: Offset,
    divisions: u8,
    /// The thickness of the ring, or 0 with a needle.
    ring: u8,
    zone: Scale,
    paint_value: Painter,
    paint_ticks: Option<Painter>,
    paint_zone: Option<Painter>,
    paint_labels: Option<Painter>,
}

impl DialState {
    pub const fn new(scale: Scale) -> Self {
        Self {
            value: scale.start,
            scale,
            sweep: HALF_TURN,
            end: (UNIT, 0),
            divisions: 0,
            ring: 0,
            zone: scale,
            paint_value: paint_needle,
            paint_ticks: None,
            paint_zone: None,
            paint_labels: None,
        }
    }

    pub const fn set_sweep(&mut self, degrees: u16) {
        let half = share(if degrees < 360 { degrees as u32 } else { 360 }, 360, HALF_TURN);
        let half = if half > 0 { half } else { 1 };
        (self.sweep, self.end) = (2 * half, polar(UNIT, half));
    }

    pub const fn set_ticks(&mut self, divisions: u8) {
        self.divisions = divisions;
        self.paint_ticks = Some(paint_ticks);
    }

    pub const fn set_zone(&mut self, zone: Scale) {
        self.zone = zone;
        self.paint_zone = Some(paint_zone);
    }

    pub const fn set_ring(&mut self, thickness: u8) {
        (self.ring, self.paint_value) = (if thickness > 0 { thickness } else { 1 }, paint_ring);
    }

    pub const fn show_labels(&mut self) {
        self.paint_labels = Some(paint_labels);
    }

    /// An arc is centred on upright, but a full circle starts there, as a clock's does.
    fn first_angle(&self) -> i16 {
        if self.sweep == TURN { 0 } else { -self.sweep / 2 }
    }

    fn angle(&self, value: i32) -> i16 {
        self.first_angle() + self.scale.position(value, self.sweep)
    }

    /// The second half mirrors the first, so that rounding cannot make the ticks lopsided.
    fn tick_angle(&self, tick: u8) -> i16 {
        let turned = |ticks: u8| share(ticks.into(), self.divisions.into(), self.sweep);
        let rest = self.divisions.saturating_sub(tick);
        self.first_angle() + if tick <= rest { turned(tick) } else { self.sweep - turned(rest) }
    }

    fn tick_value(&self, tick: u8) -> i32 {
        let Some(divisions) = NonZero::new(u32::from(self.divisions)) else { return 0 };
        let (span, tick, Scale { start, end }) = (self.scale.span(), u32::from(tick), self.scale);
        let rest = (span % divisions * tick + divisions.get() / 2) / divisions;
        let distance = span / divisions * tick + rest;
        if start <= end {
            start.wrapping_add_unsigned(distance)
        } else {
            start.wrapping_sub_unsigned(distance)
        }
    }
}

/// A dial, fitted to an area of the screen.
pub(super) struct DialFace<'a> {
    state: &'a DialState,
    labels: Option<Wording<'a>>,
    pub area: Area,
    x: i16,
    y: i16,
    /// Negative if the area has no room for the hub.
    radius: i16,
}

impl<'a> DialFace<'a> {
    pub fn new(state: &'a DialState, area: Area, labels: Option<Wording<'a>>) -> Self {
        // The greatest radius of which `part` in `UNIT` fits in `room`.
        let fitting =
            |room: i16, part: i16| i32::from(room) * i32::from(UNIT) / i32::from(part.max(1));
        let (across, down) = ((area.width() - 1) / 2, area.height() - 1);
        let (wide, below) = if state.end.1 < 0 { (state.end.0, 0) } else { (UNIT, state.end.1) };
        let radius = fitting(across, wide).min(fitting(down, UNIT + below));
        let radius = radius.min((down - HUB).into()) as i16;
        let height = radius + HUB.max(share(below as u32, UNIT as u32, radius.max(0)));
        let (x, y) = (area.left + across, area.top + radius + (down - height) / 2);
        Self { state, labels, area, x, y, radius }
    }

    pub fn paint(&self, canvas: &mut dyn Canvas) {
        let DialState { paint_labels, paint_ticks, paint_zone, paint_value, .. } = *self.state;
        let compass = &mut Compass::new(canvas, self.x, self.y);
        for painter in [paint_labels, paint_ticks, paint_zone, Some(paint_value)].iter().flatten() {
            painter(self, compass);
        }
        compass.arch(self.radius, self.state.end);
    }

    /// The part of the area that has changed since the value was `old`.
    pub fn change_since(&self, old: i32) -> Option<Area> {
        let (old, new) = (self.state.angle(old), self.state.angle(self.state.value));
        if self.state.ring > 0 {
            return (old != new).then_some(self.area);
        }
        let (old, new) = (self.tip(old), self.tip(new));
        let swept = Area {
            left: old.0.min(new.0).min(0),
            top: old.1.min(new.1).min(0),
            right: old.0.max(new.0).max(0) + 1,
            bottom: old.1.max(new.1).max(0) + 1,
        };
        (old != new).then(|| whole_pages(swept.moved(self.x, self.y), self.area))
    }

    /// Where text goes: in the middle of a ring, and under the hub if the arc reaches down there.
    pub fn text_area(&self) -> Area {
        let reach = self.radius.max(0);
        let (top, bottom) = match (self.state.sweep > HALF_TURN, self.state.ring) {
            (true, 0) => (HUB + 1, reach + 1),
            (true, _) => (-reach, reach + 1),
            (false, _) => (-reach / 2 - TICK_LENGTH, 0),
        };
        let rows = Area { top, bottom, ..self.area }.moved(0, self.y);
        // The pivot is left of the middle of an even width, and text ends in a blank column.
        Area { left: rows.left + (rows.width() & 1), ..rows }.intersection(self.area)
    }

    /// The radius that ticks, labels and the zone keep within.
    fn inner_radius(&self) -> i16 {
        self.radius - i16::from(self.state.ring.saturating_sub(1))
    }

    /// The needle stops a pixel short of the ticks.
    fn tip(&self, angle: i16) -> Offset {
        polar((self.radius - TICK_LENGTH - 2).max(self.radius / 2).max(0), angle)
    }

    /// The box of a tick's label, which just clears the tick.
    fn label_box(&self, wording: &Wording<'_>, tick: u8) -> Area {
        let (value, angle) = (self.state.tick_value(tick), self.state.tick_angle(tick));
        let (width, height) = wording.size(value);
        let (x, y) = polar((self.inner_radius() - TICK_LENGTH - 2).max(0), angle);
        let (x, y) = (x - polar(width / 2, angle).0, y - polar(height / 2, angle).1);
        wording.place(value, (self.x + x, self.y + y), self.area)
    }
}

fn paint_needle(face: &DialFace<'_>, compass: &mut Compass<'_>) {
    compass.line((0, 0), face.tip(face.state.angle(face.state.value)));
    for x in -HUB..HUB + 1 {
        let reach = if x.abs() == HUB { HUB - 1 } else { HUB };
        compass.column(x, -reach, reach + 1);
    }
}

fn paint_ring(face: &DialFace<'_>, compass: &mut Compass<'_>) {
    let (from, to) = (face.state.first_angle(), face.state.angle(face.state.value));
    if from < to {
        compass.sector(face.radius, face.state.ring.into(), from, to);
    }
}

fn paint_zone(face: &DialFace<'_>, compass: &mut Compass<'_>) {
    let [one, other] = [face.state.zone.start, face.state.zone.end].map(|it| face.state.angle(it));
    if one != other {
        compass.sector(face.inner_radius(), ZONE_THICKNESS, one.min(other), one.max(other));
    }
}

fn paint_ticks(face: &DialFace<'_>, compass: &mut Compass<'_>) {
    let inner = face.inner_radius() - TICK_LENGTH;
    if face.state.divisions > 0 && inner > 0 {
        for angle in (0..=face.state.divisions).map(|tick| face.state.tick_angle(tick)) {
            compass.line(polar(face.radius, angle), polar(inner, angle));
        }
    }
}

/// Labels every tick, or every second or third or so if that keeps the labels apart.
fn paint_labels(face: &DialFace<'_>, compass: &mut Compass<'_>) {
    let (Some(wording), divisions) = (&face.labels, face.state.divisions) else { return };
    let ticks = |stride: NonZero<u8>| {
        core::iter::successors(Some(0u8), move |tick| tick.checked_add(stride.get()))
            // On a full circle, the last tick is the first.
            .take_while(move |&tick| {
                tick < divisions || tick == divisions && face.state.sweep < TURN
            })
    };
    let stand_apart = |stride: NonZero<u8>| {
        let mut boxes = ticks(stride).map(|tick| face.label_box(wording, tick));
        let Some(first) = boxes.next() else { return true };
        let are_apart = |one: Area, other: Area| {
            Area { left: one.left - 1, right: one.right + 1, ..one }.intersection(other).is_empty()
        };
        let last = boxes.try_fold(first, |one, next| are_apart(one, next).then_some(next));
        last.is_some_and(|last| ticks(stride).nth(1).is_none() || are_apart(last, first))
    };
    let mut strides = (1..=divisions).filter_map(NonZero::new);
    if let Some(stride) = strides.find(|&stride| divisions % stride == 0 && stand_apart(stride)) {
        for tick in ticks(stride) {
            let area = face.label_box(wording, tick);
            wording.write_at(face.state.tick_value(tick), compass.brush.canvas(), area);
        }
    }
}

//! Where the parts of a bar lie, and how each is drawn.

use core::ops::RangeInclusive;

use ks0108_bus::raster::{Area, Source};

use super::peak::Peak;
use super::slice::Slice;
use crate::gauge::scale::Scale;
use crate::gauge::{BORDER, inset};

const TICK_LENGTH: i16 = 2;

/// Draws one part. An option brings its own, so that firmware links only those that it uses.
pub(super) type Painter = fn(&Body, &mut Slice<'_>);

/// All of a bar but its label.
#[derive(Clone, Copy, Debug)]
pub(super) struct Body {
    pub area: Area,
    pub vertical: bool,
    pub outlined: bool,
    pub segments: u8,
    pub divisions: u8,
    pub value: i32,
    pub origin: i32,
    pub peak: Option<Peak>,
    pub paint_fill: Painter,
    pub paint_origin: Option<Painter>,
    pub paint_ticks: Option<Painter>,
    // The rest follows from the above, in `lay_out`.
    /// What a full bar fills.
    pub track: Area,
    /// Counts pixels, or segments if there are any.
    pub scale: Scale,
    /// The position of `origin`.
    pub base: i16,
}

impl Body {
    #[inline]
    pub const fn new(area: Area, range: RangeInclusive<i32>) -> Self {
        let (start, track) = (*range.start(), inset(area, BORDER));
        Self {
            area,
            vertical: false,
            outlined: true,
            segments: 0,
            divisions: 0,
            value: start,
            origin: start,
            peak: None,
            paint_fill: Self::solid_fill,
            paint_origin: None,
            paint_ticks: None,
            track,
            scale: Scale::new(range, track.width()),
            base: 0,
        }
    }

    /// Takes in a changed option, so that options can come in any order.
    pub const fn lay_out(&mut self) {
        self.track = inset(self.frame(), if self.outlined { BORDER } else { 0 });
        let (length, segments) = (self.length(), self.segments as i16);
        let positions = match (length + 1) / 2 {
            _ if segments == 0 => length,
            most if most < segments => most,
            _ => segments,
        };
        self.scale = Scale::new(self.scale.range(), positions);
        self.base = self.scale.position_of(self.origin);
        self.start_at(self.value);
    }

    /// Takes a value, and returns the pixels of a solid fill that it changes.
    #[inline(never)]
    pub const fn slide(&mut self, value: i32) -> Area {
        let old = self.scale.position();
        self.value = value;
        self.scale.seek(value);
        self.along(self.track, old, self.scale.position())
    }

    #[inline]
    pub const fn start_at(&mut self, value: i32) {
        self.slide(value);
        if let Some(peak) = &mut self.peak {
            peak.start_at(self.scale.position());
        }
    }

    /// The area, less the room for ticks.
    #[inline]
    const fn frame(&self) -> Area {
        match (self.divisions, self.vertical) {
            (0, _) => self.area,
            (_, false) => Area { bottom: self.area.bottom - TICK_LENGTH, ..self.area },
            (_, true) => Area { right: self.area.right - TICK_LENGTH, ..self.area },
        }
    }

    const fn length(&self) -> i16 {
        if self.vertical { self.track.height() } else { self.track.width() }
    }

    /// How far along the track a position is. A segment ends in a gap, which for the last one lies
    /// outside the track.
    #[inline]
    pub fn edge(&self, position: i16) -> i16 {
        if self.segments == 0 {
            return position;
        }
        let (room, count) = (self.length() as u32 + 1, self.scale.length().max(1) as u32);
        ((position as u32 * room + count / 2) / count) as i16
    }

    #[inline]
    fn gap(&self) -> i16 {
        i16::from(self.segments > 0)
    }

    /// The stretch of the track between two distances from its start, as thick as `across`.
    #[inline(always)]
    pub const fn along(&self, across: Area, one: i16, other: i16) -> Area {
        let (from, to) = if one < other { (one, other) } else { (other, one) };
        if self.vertical {
            Area { top: self.track.bottom - to, bottom: self.track.bottom - from, ..across }
        } else {
            Area { left: self.track.left + from, right: self.track.left + to, ..across }
        }
    }

    fn paint(&self, slice: &mut Slice<'_>) {
        if self.outlined {
            slice.fill(self.frame());
            slice.set(inset(self.frame(), 1), 0);
        }
        if self.track.is_empty() {
            return;
        }
        (self.paint_fill)(self, slice);
        let mut optional = |paint: Option<Painter>| paint.map(|paint| paint(self, slice));
        optional(self.paint_origin);
        optional(self.paint_ticks);
        optional(self.peak.as_ref().map(|peak| peak.paint));
    }

    fn solid_fill(&self, slice: &mut Slice<'_>) {
        slice.fill(self.along(self.track, self.base, self.scale.position()));
    }

    pub fn segmented_fill(&self, slice: &mut Slice<'_>) {
        let position = self.scale.position();
        (self.base.min(position)..self.base.max(position)).for_each(|n| self.light(slice, n));
    }

    /// Fills the pixel or segment between position `index` and the next.
    pub fn light(&self, slice: &mut Slice<'_>, index: i16) {
        let (from, to) = (self.edge(index), self.edge(index + 1) - self.gap());
        slice.fill(self.along(self.track, from, to));
    }

    /// Notches the gap on both sides of the track.
    pub fn origin_mark(&self, slice: &mut Slice<'_>) {
        let at = (self.edge(self.base) - self.gap()).min(self.length() - 1).max(0);
        let line = self.along(self.frame(), at, at + 1);
        let sides = if self.vertical {
            [Area { right: self.track.left, ..line }, Area { left: self.track.right, ..line }]
        } else {
            [Area { bottom: self.track.top, ..line }, Area { top: self.track.bottom, ..line }]
        };
        sides.into_iter().for_each(|side| slice.fill(side));
    }

    pub fn ticks(&self, slice: &mut Slice<'_>) {
        let (frame, mut rule) = (self.frame(), self.area);
        if self.vertical {
            rule.left = frame.right;
        } else {
            rule.top = frame.bottom;
        }
        let mut scale = Scale::new(0..=self.divisions.into(), self.length() - 1);
        for tick in 0..=self.divisions {
            scale.seek(tick.into());
            slice.fill(self.along(rule, scale.position(), scale.position() + 1));
        }
    }
}

impl Source for &Body {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        self.paint(&mut Slice { x, y: 8 * page as i16, columns });
        columns.len()
    }
}

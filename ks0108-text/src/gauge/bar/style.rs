//! A bar with options: where its parts lie, and how each is drawn.
//!
//! Parts are laid out as if every bar filled from the left. Each option brings its code as a
//! function pointer, so firmware links only the options that it names.

use ks0108_bus::Mode;
use ks0108_bus::raster::{Area, Raster, Source, paint, solid};

use super::pitch::Pitch;
use super::slice::Slice;
use crate::gauge::{BORDER, inset, whole_pages};

const TICK_LENGTH: i16 = 2;

/// What a bar shows, as positions: pixels along its track, or segments if it has any.
#[derive(Clone, Copy)]
pub(super) struct Level {
    pub fill: i16,
    pub peak: Option<i16>,
}

/// Whether a surface can change single pixels of what it shows.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Grain {
    Pixels,
    Pages,
}

type Painter = fn(&Style, Level, &mut Slice<'_>);

#[derive(Clone, Copy, Debug)]
pub(super) struct Style {
    pub draw: fn(&Self, &mut dyn Raster, Level, Area),
    pub update: fn(&Self, &mut dyn Raster, Grain, Level, Level),
    /// Takes a part from the bar's own coordinates to the screen's.
    place: fn(Area) -> Area,
    paint_outline: Option<Painter>,
    paint_fill: Painter,
    paint_origin: Option<Painter>,
    paint_ticks: Option<Painter>,
    paint_peak: Option<Painter>,
    area: Area,
    segments: u8,
    divisions: u8,
    pub origin: i32,
    /// The position of `origin`.
    pub base: i16,
    segment_pitch: Pitch,
    tick_pitch: Pitch,
}

impl Style {
    /// Looks like a plain bar.
    pub const fn new(area: Area, origin: i32) -> Self {
        Self {
            draw: Self::draw,
            update: Self::update,
            place: |area| area,
            paint_outline: Some(Self::paint_outline),
            paint_fill: Self::paint_solid,
            paint_origin: None,
            paint_ticks: None,
            paint_peak: None,
            area,
            segments: 0,
            divisions: 0,
            origin,
            base: 0,
            segment_pitch: Pitch::PIXEL,
            tick_pitch: Pitch::PIXEL,
        }
    }

    pub const fn vertical(self, on_screen: Area) -> Self {
        let Area { left, top, right, bottom } = on_screen;
        Self {
            area: Area { left: -bottom, top: left, right: -top, bottom: right },
            place: |own| Area {
                left: own.top,
                top: -own.right,
                right: own.bottom,
                bottom: -own.left,
            },
            ..self
        }
    }

    pub const fn borderless(self) -> Self {
        Self { paint_outline: None, ..self }
    }

    pub const fn segments(self, segments: u8) -> Self {
        Self { segments, paint_fill: Self::paint_segments, ..self }
    }

    pub const fn origin(self, origin: i32) -> Self {
        Self { origin, paint_origin: Some(Self::paint_origin), ..self }
    }

    pub const fn ticks(self, divisions: u8) -> Self {
        Self { divisions, paint_ticks: Some(Self::paint_ticks), ..self }
    }

    pub const fn with_peak(self) -> Self {
        Self { paint_peak: Some(Self::paint_peak), ..self }
    }

    /// Works out what follows from all the options together. Returns the position of a full bar.
    pub const fn lay_out(&mut self) -> i16 {
        let length = self.track().width();
        self.tick_pitch = Pitch::new(length - 1, self.divisions);
        if self.segments == 0 {
            self.segment_pitch = Pitch::PIXEL;
            return length;
        }
        let most = (length + 1) / 2;
        let count = if most < self.segments as i16 { most as u8 } else { self.segments };
        // A segment ends in a gap, which for the last one lies outside the track.
        self.segment_pitch = Pitch::new(length + 1, count);
        count as i16
    }

    /// The area, less the room for ticks.
    const fn frame(&self) -> Area {
        let ticks = if self.divisions == 0 { 0 } else { TICK_LENGTH };
        Area { bottom: self.area.bottom - ticks, ..self.area }
    }

    /// What a full bar fills.
    const fn track(&self) -> Area {
        inset(self.frame(), if self.paint_outline.is_some() { BORDER } else { 0 })
    }

    pub fn track_on_screen(&self) -> Area {
        (self.place)(self.track())
    }

    /// The stretch of the track between two positions, without the gap after its last segment.
    fn between(&self, one: i16, other: i16) -> Area {
        let (track, pitch) = (self.track(), self.segment_pitch);
        let (from, to) = (pitch.mark(one.min(other)), pitch.mark(one.max(other)) - self.gap());
        Area { left: track.left + from, right: track.left + to, ..track }
    }

    fn gap(&self) -> i16 {
        i16::from(self.segments > 0)
    }

    /// The pixel or segment at which a fill to `peak` would end.
    fn peak_mark(&self, peak: i16) -> Area {
        self.between(peak, peak - (peak - self.base).signum())
    }

    /// Gives each part of the screen that differs between two levels, grown to whole pages.
    pub fn changes(&self, old: Level, new: Level, each: &mut dyn FnMut(Area)) {
        let mut change = |part: Area| {
            if !part.is_empty() {
                each(whole_pages((self.place)(part)).intersection((self.place)(self.area)));
            }
        };
        change(self.between(old.fill, new.fill));
        if let (Some(old), Some(new)) = (old.peak, new.peak)
            && old != new
        {
            change(self.peak_mark(old));
            change(self.peak_mark(new));
        }
    }

    fn draw(&self, raster: &mut dyn Raster, level: Level, part: Area) {
        paint(raster, part, 0, Mode::Opaque, &mut Picture { style: self, level });
    }

    fn update(&self, raster: &mut dyn Raster, grain: Grain, old: Level, new: Level) {
        if grain == Grain::Pixels && self.segments == 0 && new.peak.is_none() {
            solid(raster, (self.place)(self.between(old.fill, new.fill)), Mode::Xor);
        } else {
            self.changes(old, new, &mut |part| self.draw(raster, new, part));
        }
    }

    fn paint_outline(&self, _: Level, slice: &mut Slice<'_>) {
        slice.fill(self.frame());
        slice.set(inset(self.frame(), 1), 0);
    }

    fn paint_solid(&self, level: Level, slice: &mut Slice<'_>) {
        slice.fill(self.between(self.base, level.fill));
    }

    fn paint_segments(&self, level: Level, slice: &mut Slice<'_>) {
        for segment in self.base.min(level.fill)..self.base.max(level.fill) {
            slice.fill(self.between(segment, segment + 1));
        }
    }

    fn paint_peak(&self, level: Level, slice: &mut Slice<'_>) {
        slice.fill(self.peak_mark(level.peak.unwrap_or(self.base)));
    }

    /// Notches the gap on both sides of the track.
    fn paint_origin(&self, _: Level, slice: &mut Slice<'_>) {
        let track = self.track();
        let left = self.between(0, self.base).right.min(track.right - 1).max(track.left);
        let line = Area { left, right: left + 1, ..self.frame() };
        slice.fill(Area { bottom: track.top, ..line });
        slice.fill(Area { top: track.bottom, ..line });
    }

    fn paint_ticks(&self, _: Level, slice: &mut Slice<'_>) {
        for tick in 0..=self.divisions {
            let left = self.track().left + self.tick_pitch.mark(tick.into());
            slice.fill(Area { left, top: self.frame().bottom, right: left + 1, ..self.area });
        }
    }
}

struct Picture<'a> {
    style: &'a Style,
    level: Level,
}

impl Source for Picture<'_> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let Self { style, level } = *self;
        let mut slice = Slice { x, y: 8 * page as i16, columns, place: style.place };
        let mut paint = |painter: Option<Painter>| painter.map(|it| it(style, level, &mut slice));
        paint(style.paint_outline);
        if !style.track().is_empty() {
            paint(Some(style.paint_fill));
            paint(style.paint_origin);
            paint(style.paint_ticks);
            paint(style.paint_peak);
        }
        columns.len()
    }
}

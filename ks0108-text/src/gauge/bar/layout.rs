//! Where the parts of a bar lie, and how each is drawn.
//!
//! Parts are laid out as if every bar filled from the left. Each option brings its code as a
//! function pointer, so firmware links only the options that it names.

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas, Tile, paint, solid};

use crate::gauge::caption::Wording;
use crate::gauge::scale::{Scale, share};
use crate::gauge::{BORDER, inset, whole_pages};

const TICK_LENGTH: i16 = 2;

type Painter = fn(&Layout<'_>, Level, &mut Tile);

/// A bar's options.
#[derive(Clone, Copy, Debug)]
pub(super) struct Style {
    pub is_vertical: bool,
    pub has_border: bool,
    segments: u8,
    divisions: u8,
    paint_fill: Painter,
    paint_origin: Option<Painter>,
    paint_ticks: Option<Painter>,
    paint_peak: Option<Painter>,
    /// The width and height of its area, as far as they are known without a surface.
    pub size: (i16, i16),
    scale: Scale,
    origin: i32,
}

impl Style {
    pub const fn new(scale: Scale, area: Area) -> Self {
        Self {
            is_vertical: false,
            has_border: true,
            segments: 0,
            divisions: 0,
            paint_fill: paint_solid,
            paint_origin: None,
            paint_ticks: None,
            paint_peak: None,
            size: (area.width(), area.height()),
            scale,
            origin: scale.start,
        }
    }

    pub const fn set_segments(&mut self, count: u8) {
        self.segments = count;
        self.paint_fill = if count == 0 { paint_solid } else { paint_segments };
    }

    pub const fn set_origin(&mut self, origin: i32) {
        self.origin = origin;
        self.paint_origin = Some(paint_origin);
    }

    pub const fn set_ticks(&mut self, divisions: u8) {
        self.divisions = divisions;
        self.paint_ticks = Some(paint_ticks);
    }

    pub const fn show_peak(&mut self) {
        self.paint_peak = Some(paint_peak);
    }
}

/// What a bar shows, as positions: pixels along its track, or segments if it has any.
#[derive(Clone, Copy)]
pub(super) struct Level {
    pub fill: i16,
    /// With no peak, this is the base.
    pub peak: i16,
}

/// A bar's value, and how it is written.
pub(super) type Text<'a> = Option<(Wording<'a>, i32)>;

/// A style, fitted to an area of the screen.
pub(super) struct Layout<'a> {
    style: &'a Style,
    area: Area,
    /// The area less the room for ticks, in the bar's own coordinates.
    frame: Area,
    /// What a full bar fills, in the bar's own coordinates.
    track: Area,
    /// The position of a full bar.
    full: i16,
    /// The position of the origin.
    pub base: i16,
}

impl<'a> Layout<'a> {
    pub fn new(style: &'a Style, area: Area) -> Self {
        let mut frame = area;
        if style.is_vertical {
            frame =
                Area { left: -area.bottom, top: area.left, right: -area.top, bottom: area.right };
        }
        if style.divisions > 0 {
            frame.bottom -= TICK_LENGTH;
        }
        // A thin bar gives up its gap, and then its outline, so that there is something to fill.
        let room = (frame.width().min(frame.height()) - 1) >> 1;
        let track = inset(frame, if style.has_border { room.clamp(0, BORDER) } else { 0 });
        let full = match style.segments {
            0 => track.width(),
            count => ((track.width() + 1) >> 1).min(count.into()),
        };
        Self { style, area, frame, track, full, base: style.scale.position(style.origin, full) }
    }

    pub fn position(&self, value: i32) -> i16 {
        self.style.scale.position(value, self.full)
    }

    /// Draws a part of the area.
    pub fn draw(&self, canvas: &mut dyn Canvas, part: Area, level: Level, text: &Text<'_>) {
        paint(canvas, part, 0, Mode::Opaque, &mut |tile: &mut Tile| {
            if self.track.left != self.frame.left {
                self.ink(tile, &self.frame, Ink::Dark);
                self.ink(tile, &inset(self.frame, 1), Ink::Blank);
            }
            if !self.track.is_empty() {
                let Style { paint_fill, paint_origin, paint_ticks, paint_peak, .. } = *self.style;
                paint_fill(self, level, tile);
                let mut paint = |painter: Option<Painter>| painter.map(|it| it(self, level, tile));
                paint(paint_origin);
                paint(paint_ticks);
                paint(paint_peak);
            }
            if let Some((wording, value)) = text {
                wording.write(*value, tile, self.on_screen(self.track));
            }
        });
    }

    /// Draws what differs between two levels.
    pub fn update(&self, canvas: &mut dyn Canvas, old: Level, new: Level, text: &Text<'_>) {
        let change = self.between(old.fill, new.fill);
        let is_solid = self.style.segments == 0 && self.style.paint_peak.is_none();
        if is_solid && text.is_none() && canvas.memory().keeps_pixels() {
            return solid(canvas, self.on_screen(change), Mode::Xor);
        }
        self.redraw(canvas, self.on_screen(change), new, text);
        if old.peak != new.peak {
            for peak in [old.peak, new.peak] {
                self.redraw(canvas, self.on_screen(self.peak_mark(peak)), new, text);
            }
        }
    }

    /// Draws the middle of the track, where text of `width` columns lies.
    pub fn update_text(&self, canvas: &mut dyn Canvas, width: i16, level: Level, text: &Text<'_>) {
        let track = self.on_screen(self.track);
        let margin = (track.width() - width).max(0) >> 1;
        let middle = Area { left: track.left + margin, right: track.right - margin, ..track };
        self.redraw(canvas, middle, level, text);
    }

    fn redraw(&self, canvas: &mut dyn Canvas, part: Area, level: Level, text: &Text<'_>) {
        if !part.is_empty() {
            self.draw(canvas, whole_pages(part, self.area), level, text);
        }
    }

    fn on_screen(&self, own: Area) -> Area {
        if self.style.is_vertical {
            Area { left: own.top, top: -own.right, right: own.bottom, bottom: -own.left }
        } else {
            own
        }
    }

    /// The stretch of the track between two positions, without the gap after its last segment.
    fn between(&self, one: i16, other: i16) -> Area {
        let (track, mut from, mut to) = (self.track, one.min(other), one.max(other));
        if self.style.segments > 0 {
            // A segment ends in a gap, which for the last one lies outside the track.
            let start = |segment: i16| share(segment as u32, self.full as u32, track.width() + 1);
            (from, to) = (start(from), start(to) - 1);
        }
        Area { left: track.left + from, right: track.left + to, ..track }
    }

    /// The pixel or segment at which a fill to `peak` would end.
    fn peak_mark(&self, peak: i16) -> Area {
        self.between(peak, peak - (peak - self.base).signum())
    }

    /// Sets a rectangle of a tile. That takes a fraction of the time and flash of blending a band.
    fn ink(&self, tile: &mut Tile, part: &Area, ink: Ink) {
        let (area, left) = (self.on_screen(*part), tile.area().left);
        let [from, to] = [area.left - left, area.right - left].map(|x| x.max(0) as usize);
        for (y, columns) in tile.pages() {
            let rows = area.rows_from(y);
            for column in columns.iter_mut().take(to).skip(from) {
                *column = *column & !rows | ink as u8 & rows;
            }
        }
    }
}

#[derive(Clone, Copy)]
enum Ink {
    Blank = 0,
    Dark = 0xFF,
}

fn paint_solid(layout: &Layout<'_>, level: Level, tile: &mut Tile) {
    layout.ink(tile, &layout.between(layout.base, level.fill), Ink::Dark);
}

fn paint_segments(layout: &Layout<'_>, level: Level, tile: &mut Tile) {
    for segment in layout.base.min(level.fill)..layout.base.max(level.fill) {
        layout.ink(tile, &layout.between(segment, segment + 1), Ink::Dark);
    }
}

fn paint_peak(layout: &Layout<'_>, level: Level, tile: &mut Tile) {
    layout.ink(tile, &layout.peak_mark(level.peak), Ink::Dark);
}

/// Notches the gap on both sides of the track.
fn paint_origin(layout: &Layout<'_>, _: Level, tile: &mut Tile) {
    let track = layout.track;
    let left = layout.between(0, layout.base).right.min(track.right - 1).max(track.left);
    let line = Area { left, right: left + 1, ..layout.frame };
    layout.ink(tile, &Area { bottom: track.top, ..line }, Ink::Dark);
    layout.ink(tile, &Area { top: track.bottom, ..line }, Ink::Dark);
}

fn paint_ticks(layout: &Layout<'_>, _: Level, tile: &mut Tile) {
    let (track, top, divisions) = (layout.track, layout.frame.bottom, layout.style.divisions);
    for tick in (0..=divisions).filter(|_| divisions > 0) {
        let left = track.left + share(tick.into(), divisions.into(), track.width() - 1);
        let mark = Area { left, top, right: left + 1, bottom: top + TICK_LENGTH };
        layout.ink(tile, &mark, Ink::Dark);
    }
}

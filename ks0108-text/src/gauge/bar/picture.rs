//! Drawing a bar. Each part is a function that its option names, so firmware links only the parts
//! that it uses.

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas, Source, Tile, paint};

use super::state::{BarReading, BarState};
use crate::gauge::caption::Wording;
use crate::gauge::scale::share;
use crate::gauge::{inset, whole_pages};

pub(super) type Painter = fn(&BarPicture<'_>, &mut Tile);

/// The parts of a bar, in the order in which they are drawn.
#[derive(Clone, Copy)]
pub(super) enum Part {
    Outline,
    Ticks,
    Origin,
    Peak,
    Fill,
    Text,
}

pub(super) const PARTS: usize = Part::Text as usize + 1;

#[derive(Clone, Copy)]
pub(super) struct BarPicture<'a> {
    pub state: &'a BarState,
    pub wording: Option<Wording<'a>>,
}

impl Source for BarPicture<'_> {
    fn render(&mut self, tile: &mut Tile) {
        self.state.painters.iter().flatten().for_each(|painter| painter(self, tile));
    }
}

impl BarPicture<'_> {
    pub fn draw(&mut self, canvas: &mut dyn Canvas, part: Area) {
        paint(canvas, part, 0, Mode::Opaque, self);
    }

    /// Draws a part that has changed.
    pub fn mend(&mut self, canvas: &mut dyn Canvas, part: Area) {
        if !part.is_empty() {
            self.draw(canvas, whole_pages(part, self.state.layout.area));
        }
    }

    /// Draws what has changed of the segments and the peak.
    pub fn mend_parts(&mut self, canvas: &mut dyn Canvas, old: &BarReading) {
        let BarState { layout, reading: new, .. } = self.state;
        self.mend(canvas, layout.between(old.fill, new.fill));
        if old.peak != new.peak {
            self.mend(canvas, layout.peak_mark(old.peak));
            self.mend(canvas, layout.peak_mark(new.peak));
        }
    }

    /// Draws the columns that the text takes, or took.
    pub fn mend_text(&mut self, canvas: &mut dyn Canvas, old: &BarReading) {
        let BarState { layout, reading: new, .. } = self.state;
        if let Some(wording) = self.wording.filter(|_| old.value != new.value) {
            let width = wording.size(old.value).0.max(wording.size(new.value).0);
            let (track, margin) = (layout.track, (layout.track.width() - width).max(0) >> 1);
            let middle = Area { left: track.left + margin, right: track.right - margin, ..track };
            self.mend(canvas, middle);
        }
    }
}

#[derive(Clone, Copy)]
enum Ink {
    Blank = 0,
    Dark = 0xFF,
}

/// Sets a rectangle of a tile, in a fraction of the time and flash of blending a band.
fn set(tile: &mut Tile, area: &Area, ink: Ink) {
    let left = tile.area().left;
    for (y, columns) in tile.pages() {
        let (rows, mut x) = (area.rows_from(y), left);
        for column in columns {
            if area.left <= x && x < area.right {
                *column ^= (*column ^ ink as u8) & rows;
            }
            x += 1;
        }
    }
}

pub(super) fn outline(picture: &BarPicture<'_>, tile: &mut Tile) {
    let layout = &picture.state.layout;
    if layout.track.left != layout.frame.left {
        set(tile, &layout.frame, Ink::Dark);
        set(tile, &inset(layout.frame, 1), Ink::Blank);
    }
}

pub(super) fn ticks(picture: &BarPicture<'_>, tile: &mut Tile) {
    let layout = &picture.state.layout;
    let (area, divisions) = (layout.area, layout.style.divisions);
    let margin = if layout.style.is_vertical {
        Area { left: layout.frame.right, ..area }
    } else {
        Area { top: layout.frame.bottom, ..area }
    };
    for tick in (0..=divisions).filter(|_| !layout.track.is_empty()) {
        let at = share(tick.into(), divisions.into(), layout.length - 1);
        set(tile, &layout.stretch(at, at + 1, &margin), Ink::Dark);
    }
}

/// Notches the gap on both sides of the track.
pub(super) fn origin(picture: &BarPicture<'_>, tile: &mut Tile) {
    let layout = &picture.state.layout;
    let at = layout.end_of(layout.base).min(layout.length - 1);
    set(tile, &layout.stretch(at, at + 1, &layout.frame), Ink::Dark);
    set(tile, &layout.track, Ink::Blank);
}

pub(super) fn peak(picture: &BarPicture<'_>, tile: &mut Tile) {
    let BarState { layout, reading, .. } = picture.state;
    set(tile, &layout.peak_mark(reading.peak), Ink::Dark);
}

pub(super) fn solid(picture: &BarPicture<'_>, tile: &mut Tile) {
    let BarState { layout, reading, .. } = picture.state;
    set(tile, &layout.stretch(layout.base, reading.fill, &layout.track), Ink::Dark);
}

pub(super) fn segments(picture: &BarPicture<'_>, tile: &mut Tile) {
    let BarState { layout, reading, .. } = picture.state;
    for segment in layout.base.min(reading.fill)..layout.base.max(reading.fill) {
        set(tile, &layout.between(segment, segment + 1), Ink::Dark);
    }
}

pub(super) fn text(picture: &BarPicture<'_>, tile: &mut Tile) {
    if let Some(wording) = picture.wording {
        wording.write(picture.state.reading.value, tile, &picture.state.layout.track);
    }
}

//! Draws the pieces of a menu on a blank strip.
//!
//! The helpers are not inlined: on AVR, each copy of the code that passes an area is large.

use ks0108_bus::raster::{Area, LIMIT, solid};
use ks0108_bus::{Bitmap, Mode, Point, Strip, Surface};

use super::entry::{Entry, Focus, Icon, Spot};
use super::layout::{GAP, PADDING, centred, icon_size};
use super::mark::Mark;
use super::part::{Nature, Part};
use crate::Font;
use crate::font::{Controls, Pen};
use crate::text::OVERFLOW_MARK;

/// A label at the left, and a value at the right.
pub(super) fn line(entry: &Entry<'_>, strip: &mut Strip, spot: &Spot<'_>) {
    let mut room = decorate(entry, strip, spot);
    if let Some(part) = entry.value {
        // A long text takes what the label leaves, or five eighths of the row if that is more.
        let kept = width(entry.label, spot).min(room.width() / 2 - room.width() / 8) + GAP;
        room.right = value(part, strip, spot, room, kept) - GAP;
    }
    label(entry.label, strip, spot, room);
    highlight_row(strip, spot);
}

/// A label, and under it a value.
pub(super) fn two_lines(entry: &Entry<'_>, strip: &mut Strip, spot: &Spot<'_>) {
    let room = decorate(entry, strip, spot);
    let middle = room.top + spot.layout.row_height;
    label(entry.label, strip, spot, Area { bottom: middle, ..room });
    if let Some(part) = entry.value {
        value(part, strip, spot, Area { top: middle, ..room }, 0);
    }
    highlight_row(strip, spot);
}

/// Draws the icon and the lock, and returns the room between them.
#[inline]
fn decorate(entry: &Entry<'_>, strip: &mut Strip, spot: &Spot<'_>) -> Area {
    let mut room =
        Area { left: spot.layout.label_left, right: spot.area.right - PADDING, ..spot.area };
    if let Some(icon) = entry.look.icon {
        room.left = room.left.max((icon.paint)(icon.bitmap, strip, spot.area));
    }
    entry.look.lock.map_or(room, |lock| lock(strip, room))
}

/// Draws a value at the right of `room`, and returns its left edge. Unless it must be whole, it
/// leaves `kept` columns free.
#[inline]
fn value(part: &dyn Part, strip: &mut Strip, spot: &Spot<'_>, room: Area, kept: i16) -> i16 {
    let font = spot.layout.style.font;
    let measure = part.measure(font);
    let widest = match measure.nature {
        Nature::Whole if measure.width > room.width() => overflow_width(font),
        Nature::Whole => measure.width,
        Nature::Text | Nature::Editor => measure.width.min(room.width() - kept).max(0),
    };
    let left = room.right - widest.min(room.width());
    match spot.running {
        Some(running) => (running.draw)(running.value, part, strip, font, Area { left, ..room }),
        None => part.draw(strip, font, Area { left, ..room }),
    }
    if spot.focus == Focus::Editing && measure.nature != Nature::Editor {
        invert(strip, Area { left: left - PADDING, right: spot.area.right, ..room });
    }
    left
}

fn overflow_width(font: &Font) -> i16 {
    let mut pen = Pen::at(0);
    font.advance(&mut pen, OVERFLOW_MARK.as_bytes(), LIMIT, Controls::Mark);
    pen.right()
}

#[inline]
fn highlight_row(strip: &mut Strip, spot: &Spot<'_>) {
    if spot.focus == Focus::Selected {
        invert(strip, spot.area);
    }
}

#[inline(never)]
fn label(part: &dyn Part, strip: &mut Strip, spot: &Spot<'_>, area: Area) {
    let font = spot.layout.style.font;
    match spot.running {
        Some(running) => (running.draw)(running.label, part, strip, font, area),
        None => part.draw(strip, font, area),
    }
}

#[inline(never)]
pub(super) fn width(part: &dyn Part, spot: &Spot<'_>) -> i16 {
    part.measure(spot.layout.style.font).width
}

pub(super) const fn icon(bitmap: &'static Bitmap) -> Icon {
    Icon { bitmap, paint: bitmap_before_label }
}

/// In a list, whose icons are not known beforehand, the row may be too low for it.
fn bitmap_before_label(icon: &Bitmap, strip: &mut Strip, row: Area) -> i16 {
    let (left, (width, height)) = (row.left + PADDING, icon_size(icon));
    if height > row.height() {
        return left;
    }
    strip.bitmap(icon, Point::new(left.into(), centred(row, height).into()), Mode::Transparent);
    left + width + GAP
}

pub(super) fn lock(strip: &mut Strip, room: Area) -> Area {
    let left = room.right - i16::from(Mark::LOCK.width);
    Mark::LOCK.paint(strip, Area { left, ..room });
    Area { right: left - 1, ..room }
}

/// A rule to either side sets it off without taking a row of its own.
pub(super) fn title(entry: &Entry<'_>, strip: &mut Strip, spot: &Spot<'_>) {
    let (font, area) = (spot.layout.style.title_font, spot.area);
    let margin = (area.width() - entry.label.measure(font).width).max(0) / 2;
    entry.label.draw(strip, font, Area { left: area.left + margin, ..area });
    rule(strip, Area { right: area.left + margin - GAP - 1, ..area });
    rule(strip, Area { left: area.right - margin + GAP, ..area });
}

pub(super) fn heading(entry: &Entry<'_>, strip: &mut Strip, spot: &Spot<'_>) {
    const LEAD: i16 = 6;
    let area = spot.area;
    let left = area.left + LEAD + GAP;
    rule(strip, Area { right: area.left + LEAD, ..area });
    label(entry.label, strip, spot, Area { left, ..area });
    rule(strip, Area { left: left + width(entry.label, spot) + PADDING, ..area });
}

pub(super) fn separator(_: &Entry<'_>, strip: &mut Strip, spot: &Spot<'_>) {
    rule(strip, spot.area);
}

#[inline(never)]
fn rule(strip: &mut Strip, area: Area) {
    let top = centred(area, 1);
    fill(strip, Area { top, bottom: top + 1, ..area });
}

#[inline(never)]
pub(super) fn fill(strip: &mut Strip, area: Area) {
    solid(strip, area, Mode::Transparent);
}

#[inline(never)]
pub(super) fn invert(strip: &mut Strip, area: Area) {
    solid(strip, area, Mode::Xor);
}

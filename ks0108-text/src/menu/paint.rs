//! Draws the pieces of a menu where it is blank.

use ks0108_bus::canvas::{Area, Canvas};
use ks0108_bus::{Bitmap, Mode, Point};

use super::entry::{Entry, Focus, RowIcon, Spot};
use super::layout::{GAP, HEADER_RULE, PADDING, centred, cover, icon_size};
use super::mark::Mark;
use super::part::{Nature, RowPart};

/// A label at the left, and a value at the right.
pub(super) fn line(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    let mut area = decorate(entry, canvas, spot);
    if let Some(part) = &entry.value {
        // A long text takes what the label leaves, or five eighths of the row if that is more.
        let (left, room) = (area.left, area.width());
        let kept = width(&entry.label, spot).min((room >> 1) - (room >> 3)) + GAP;
        value(part, canvas, spot, &mut area, kept);
        (area.left, area.right) = (left, area.left - GAP);
    }
    label(&entry.label, canvas, spot, &area);
}

/// A label, and under it a value.
pub(super) fn two_lines(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    let area = decorate(entry, canvas, spot);
    let middle = area.top + (area.height() >> 1);
    if let Some(part) = &entry.value {
        value(part, canvas, spot, &mut Area { top: middle, ..area }, 0);
    }
    label(&entry.label, canvas, spot, &Area { bottom: middle, ..area });
}

/// A label, and a value whose tab stops count from the start of that.
pub(super) fn columns(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    let (mut area, font) = (decorate(entry, canvas, spot), spot.layout.style.font);
    if let Some(RowPart::Figure(cells)) = entry.value {
        cells.draw(canvas, font, &area);
        area.right = area.right.min(area.left + cells.indent(font) - GAP);
    }
    label(&entry.label, canvas, spot, &area);
}

/// Draws the icon and the lock, and returns the room between them.
fn decorate(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) -> Area {
    let mut room =
        Area { left: spot.layout.label_left, right: spot.area.right - PADDING, ..spot.area };
    if let Some(icon) = entry.look.icon {
        (icon.paint)(icon.bitmap, canvas, spot, &mut room);
    }
    if let Some(lock) = entry.look.lock {
        lock(canvas, &mut room);
    }
    room
}

/// Draws a value at the right of `area`, and narrows that to it. Unless it must be whole, it leaves
/// `kept` columns free.
fn value(part: &RowPart<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>, area: &mut Area, kept: i16) {
    let (font, mut room) = (spot.layout.style.font, area.width());
    let (width, nature) = part.measure(font, room);
    if nature != Nature::Whole {
        room = (room - kept).max(0);
    }
    area.left = area.right - width.min(room);
    match spot.running {
        Some(running) => (running.draw)(running.value, part, canvas, font, area),
        None => part.draw(canvas, font, area),
    }
    if spot.focus == Focus::Editing && nature != Nature::Editor {
        invert(canvas, Area { left: area.left - PADDING, right: spot.area.right, ..*area });
    }
}

/// Draws a label. It is the last part of its row, so it also adds the highlight.
fn label(part: &RowPart<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>, area: &Area) {
    let font = spot.layout.style.font;
    match spot.running {
        Some(running) => (running.draw)(running.label, part, canvas, font, area),
        None => part.draw(canvas, font, area),
    }
    if spot.focus == Focus::Selected {
        cover(canvas, &spot.area, Mode::Xor);
    }
}

pub(super) fn width(part: &RowPart<'_>, spot: &Spot<'_>) -> i16 {
    part.width(spot.layout.style.font)
}

pub(super) const fn icon(bitmap: &'static Bitmap) -> RowIcon {
    RowIcon { bitmap, paint: bitmap_before_label }
}

/// In a list, whose icons are not known beforehand, the row may be too low for it.
fn bitmap_before_label(icon: &Bitmap, canvas: &mut dyn Canvas, spot: &Spot<'_>, room: &mut Area) {
    let (left, (width, height)) = (spot.area.left + PADDING, icon_size(icon));
    if height <= room.height() {
        let top_left = Point::new(left.into(), centred(*room, height).into());
        icon.draw_on(canvas, top_left, Mode::Transparent);
        room.left = room.left.max(left + width + GAP);
    }
}

pub(super) fn lock(canvas: &mut dyn Canvas, room: &mut Area) {
    let left = room.right - i16::from(Mark::LOCK.width);
    Mark::LOCK.paint(canvas, &Area { left, ..*room });
    room.right = left - 1;
}

/// A rule to either side sets it off without taking a row of its own.
pub(super) fn title(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    let (font, Area { left, right, .. }) = (spot.layout.style.title_font, spot.area);
    let margin = (right - left - entry.label.width(font)).max(0) >> 1;
    entry.label.draw(canvas, font, &Area { left: left + margin, ..spot.area });
    rule(canvas, spot, left, left + margin - GAP - 1);
    rule(canvas, spot, right - margin + GAP, right);
}

pub(super) fn header(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    let (layout, bottom) = (spot.layout, spot.area.bottom - HEADER_RULE);
    entry.label.draw(
        canvas,
        layout.style.title_font,
        &Area { left: layout.label_left, bottom, ..spot.area },
    );
    fill(canvas, Area { top: bottom, bottom: bottom + 1, ..spot.area });
}

pub(super) fn heading(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    const LEAD: i16 = 6;
    let area = spot.area;
    let left = area.left + LEAD + GAP;
    rule(canvas, spot, area.left, area.left + LEAD);
    label(&entry.label, canvas, spot, &Area { left, ..area });
    rule(canvas, spot, left + width(&entry.label, spot) + PADDING, area.right);
}

pub(super) fn separator(_: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    rule(canvas, spot, spot.area.left, spot.area.right);
}

fn rule(canvas: &mut dyn Canvas, spot: &Spot<'_>, left: i16, right: i16) {
    let top = centred(spot.area, 1);
    fill(canvas, Area { left, top, right, bottom: top + 1 });
}

pub(super) fn fill(canvas: &mut dyn Canvas, area: Area) {
    cover(canvas, &area, Mode::Transparent);
}

pub(super) fn invert(canvas: &mut dyn Canvas, area: Area) {
    cover(canvas, &area, Mode::Xor);
}

//! Draws the pieces of a menu where it is blank.

use ks0108_bus::canvas::{Area, Canvas, solid};
use ks0108_bus::{Bitmap, Mode, Point};

use super::entry::{Entry, Focus, RowIcon, Spot};
use super::layout::{GAP, HEADER_RULE, PADDING, centred, icon_size};
use super::mark::Mark;
use super::part::{Nature, Part};
use crate::text::OVERFLOW_MARK;

/// A label at the left, and a value at the right.
pub(super) fn line(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    Places::side_by_side(entry, canvas, spot).paint(entry, canvas, spot);
}

/// A label, and under it a value.
pub(super) fn two_lines(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    Places::stacked(entry, canvas, spot).paint(entry, canvas, spot);
}

/// A label, and a value whose tab stops count from the start of that.
pub(super) fn columns(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    let mut places = Places::decorated(entry, canvas, spot);
    if let Some(Part::Figure(cells)) = entry.value {
        let Area { left, right, .. } = places.label;
        places.label.right = right.min(left + cells.indent(spot.layout.style.font) - GAP);
    }
    places.paint(entry, canvas, spot);
}

/// Where the parts of a row go. They are worked out first, so that only they are on the stack while
/// text is drawn.
struct Places {
    label: Area,
    value: Area,
    /// Whether an edit highlights all of the value.
    is_one_piece: bool,
}

impl Places {
    #[inline(never)] // Its locals stay off the stack while text is drawn.
    fn side_by_side(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) -> Self {
        let mut places = Self::decorated(entry, canvas, spot);
        if let Some(part) = &entry.value {
            // A long text takes what the label leaves, or five eighths of the row if that is more.
            let room = places.label.width();
            places.fit_value(part, spot, width(&entry.label, spot).min(room / 2 - room / 8) + GAP);
            places.label.right = places.value.left - GAP;
        }
        places
    }

    fn stacked(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) -> Self {
        let mut places = Self::decorated(entry, canvas, spot);
        let middle = spot.area.top + (spot.area.height() >> 1);
        (places.label.bottom, places.value.top) = (middle, middle);
        if let Some(part) = &entry.value {
            places.fit_value(part, spot, 0);
        }
        places
    }

    /// Draws the icon and the lock, and gives both parts the room between them.
    fn decorated(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) -> Self {
        let mut room =
            Area { left: spot.layout.label_left, right: spot.area.right - PADDING, ..spot.area };
        if let Some(icon) = entry.look.icon {
            room.left = room.left.max((icon.paint)(icon.bitmap, canvas, spot.area));
        }
        let room = entry.look.lock.map_or(room, |lock| lock(canvas, room));
        Self { label: room, value: room, is_one_piece: false }
    }

    /// Puts the value at the right of its room. Unless it must be whole, it leaves `kept` columns
    /// free.
    fn fit_value(&mut self, part: &Part<'_>, spot: &Spot<'_>, kept: i16) {
        let (font, room) = (spot.layout.style.font, self.value.width());
        let measure = part.measure(font);
        let widest = match measure.nature {
            Nature::Whole if measure.width > room && !part.barely_fits(font, room) => {
                font.advance(OVERFLOW_MARK.as_bytes()).right()
            }
            Nature::Whole => measure.width,
            Nature::Text | Nature::Editor => measure.width.min(room - kept).max(0),
        };
        self.value.left = self.value.right - widest.min(room);
        self.is_one_piece = measure.nature != Nature::Editor;
    }

    fn paint(&self, entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
        if let Some(part) = &entry.value {
            draw(part, canvas, spot, &self.value, spot.running.map_or(0, |running| running.value));
        }
        label(&entry.label, canvas, spot, &self.label);
        self.highlight(canvas, spot);
    }

    fn highlight(&self, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
        let area = match spot.focus {
            Focus::Selected => spot.area,
            Focus::Editing if self.is_one_piece => {
                Area { left: self.value.left - PADDING, right: spot.area.right, ..self.value }
            }
            _ => return,
        };
        invert(canvas, area);
    }
}

fn label(part: &Part<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>, area: &Area) {
    draw(part, canvas, spot, area, spot.running.map_or(0, |running| running.label));
}

fn draw(part: &Part<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>, area: &Area, stepped: u32) {
    let font = spot.layout.style.font;
    match spot.running {
        Some(running) => (running.draw)(stepped, part, canvas, font, area),
        None => part.draw(canvas, font, area),
    }
}

pub(super) fn width(part: &Part<'_>, spot: &Spot<'_>) -> i16 {
    part.measure(spot.layout.style.font).width
}

pub(super) const fn icon(bitmap: &'static Bitmap) -> RowIcon {
    RowIcon { bitmap, paint: bitmap_before_label }
}

/// In a list, whose icons are not known beforehand, the row may be too low for it.
fn bitmap_before_label(icon: &Bitmap, canvas: &mut dyn Canvas, row: Area) -> i16 {
    let (left, (width, height)) = (row.left + PADDING, icon_size(icon));
    if height > row.height() {
        return left;
    }
    icon.draw_on(canvas, Point::new(left.into(), centred(row, height).into()), Mode::Transparent);
    left + width + GAP
}

pub(super) fn lock(canvas: &mut dyn Canvas, room: Area) -> Area {
    let left = room.right - i16::from(Mark::LOCK.width);
    Mark::LOCK.paint(canvas, Area { left, ..room });
    Area { right: left - 1, ..room }
}

/// A rule to either side sets it off without taking a row of its own.
pub(super) fn title(entry: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    let (font, area) = (spot.layout.style.title_font, spot.area);
    let margin = (area.width() - entry.label.measure(font).width).max(0) / 2;
    entry.label.draw(canvas, font, &Area { left: area.left + margin, ..area });
    rule(canvas, Area { right: area.left + margin - GAP - 1, ..area });
    rule(canvas, Area { left: area.right - margin + GAP, ..area });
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
    rule(canvas, Area { right: area.left + LEAD, ..area });
    label(&entry.label, canvas, spot, &Area { left, ..area });
    rule(canvas, Area { left: left + width(&entry.label, spot) + PADDING, ..area });
}

pub(super) fn separator(_: &Entry<'_>, canvas: &mut dyn Canvas, spot: &Spot<'_>) {
    rule(canvas, spot.area);
}

fn rule(canvas: &mut dyn Canvas, area: Area) {
    let top = centred(area, 1);
    fill(canvas, Area { top, bottom: top + 1, ..area });
}

pub(super) fn fill(canvas: &mut dyn Canvas, area: Area) {
    solid(canvas, area, Mode::Transparent);
}

pub(super) fn invert(canvas: &mut dyn Canvas, area: Area) {
    solid(canvas, area, Mode::Xor);
}

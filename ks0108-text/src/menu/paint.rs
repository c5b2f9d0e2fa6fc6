//! Draws an open menu on a blank strip.
//!
//! Nothing here is inlined: on AVR, code in the stack frame that holds the strip takes several
//! instructions for each variable that it reaches.

use ks0108_bus::raster::{Area, solid};
use ks0108_bus::{Mode, Point, Strip, Surface};

use super::Navigator;
use super::item::{Item, Kind};
use super::layout::{GAP, Layout, PADDING, SCROLLBAR};
use crate::{Content, Font, Label, VerticalAlign};

const SHORTEST_THUMB: i16 = 4;

impl<S, E: Copy> Navigator<S, E> {
    /// Paints what lies in `band`, skipping the rest since it is slow to measure.
    #[inline(never)]
    pub(super) fn paint(&self, strip: &mut Strip, layout: &Layout, band: Area, state: &S) {
        let here = &self.trail.here;
        let shows = |area: Area| area.top < band.bottom && band.top < area.bottom;
        let heading = Area { bottom: layout.list.top, ..self.style.area };
        if !here.menu.title.is_empty() && shows(heading) {
            title(strip, here.menu.title, self.style.title_font, heading);
        }
        let items = here.menu.items.iter().skip(here.first).take(layout.rows);
        for (index, item) in items.enumerate() {
            let row = layout.row(index);
            if shows(row) {
                self.paint_row(
                    strip,
                    layout,
                    row,
                    item,
                    state,
                    here.first + index == here.selected,
                );
            }
        }
        if here.menu.items.len() > layout.rows {
            let right = self.style.area.right;
            let track = Area { left: right - SCROLLBAR, right, ..layout.list };
            scrollbar(strip, track, here.first, layout.rows, here.menu.items.len());
        }
    }

    #[inline(never)]
    fn paint_row(
        &self,
        strip: &mut Strip,
        layout: &Layout,
        row: Area,
        item: &Item<S, E>,
        state: &S,
        selected: bool,
    ) {
        let (font, room) = (self.style.font, layout.label(row));
        let edit = self.edit.filter(|_| selected);
        let draft = edit.filter(|_| !item.live);
        let value_left = value(strip, item, state, draft, font, room);
        let label = Area { right: value_left - GAP, ..room };
        match &self.marquee {
            Some(marquee) if selected && width(item.label, font) > label.width() => {
                // It covers the value too, since its area was fixed without knowing that.
                marquee.draw_on(strip);
                solid(strip, Area { left: label.right, ..room }, Mode::Erase);
                value(strip, item, state, draft, font, room);
            }
            _ => text(strip, item.label, font, label),
        }
        if let Some(icon) = item.icon {
            let (x, y) = (row.left + PADDING, centred(row, icon.height().min(255) as i16));
            strip.bitmap(icon, Point::new(x.into(), y.into()), Mode::Transparent);
        }
        if selected {
            let left = if edit.is_some() { value_left - PADDING } else { row.left };
            solid(strip, Area { left, ..row }, Mode::Xor);
        }
    }
}

/// Draws an item's value or mark at the right of `area`, and returns its left edge.
#[inline(never)]
fn value<S, E: Copy>(
    strip: &mut Strip,
    item: &Item<S, E>,
    state: &S,
    draft: Option<i32>,
    font: &Font,
    area: Area,
) -> i16 {
    let value = draft.or_else(|| item.read(state)).unwrap_or(0);
    match item.kind {
        Kind::Action(_) => area.right + GAP,
        Kind::Submenu(_) => arrow(strip, area, Pointing::Right),
        Kind::Back => arrow(strip, area, Pointing::Left),
        Kind::Toggle { get, .. } => check_box(strip, area, get(state)),
        Kind::Number { format, .. } => right_aligned(strip, format(value), font, area),
        Kind::Choice { names, .. } => {
            let name = usize::try_from(value).ok().and_then(|index| names.get(index));
            right_aligned(strip, *name.unwrap_or(&"?"), font, area)
        }
    }
}

#[inline(never)]
fn fill(strip: &mut Strip, area: Area) {
    solid(strip, area, Mode::Transparent);
}

#[inline(never)]
fn width(content: impl Content, font: &Font) -> i16 {
    font.width(content).min(i16::MAX as u32) as i16
}

#[inline(never)]
fn text(strip: &mut Strip, content: impl Content, font: &Font, area: Area) {
    Label::new(content, font).vertical_align(VerticalAlign::Middle).draw_in_area(strip, area);
}

#[inline(never)]
fn right_aligned(strip: &mut Strip, content: impl Content, font: &Font, area: Area) -> i16 {
    let left = area.right - width(content, font).min(area.width());
    text(strip, content, font, Area { left, ..area });
    left
}

/// The top of something `height` high in the middle of `area`.
fn centred(area: Area, height: i16) -> i16 {
    area.top + ((area.height() - height) >> 1)
}

/// A rule to either side sets it off without taking a row of its own.
#[inline(never)]
fn title(strip: &mut Strip, title: &str, font: &Font, area: Area) {
    let margin = (area.width() - width(title, font)).max(0) / 2;
    text(strip, title, font, Area { left: area.left + margin, ..area });
    let top = centred(area, 1);
    let rule = Area { top, bottom: top + 1, ..area };
    fill(strip, Area { right: area.left + margin - GAP - 1, ..rule });
    fill(strip, Area { left: area.right - margin + GAP, ..rule });
}

#[derive(PartialEq)]
enum Pointing {
    Left,
    Right,
}

#[inline(never)]
fn arrow(strip: &mut Strip, area: Area, pointing: Pointing) -> i16 {
    let (middle, left) = (centred(area, 1), area.right - 4);
    for reach in 0..3 {
        let x = left + if pointing == Pointing::Left { reach } else { 2 - reach };
        let column =
            Area { left: x, top: middle - reach, right: x + 1, bottom: middle + reach + 1 };
        fill(strip, column.intersection(area));
    }
    left
}

#[inline(never)]
fn check_box(strip: &mut Strip, area: Area, checked: bool) -> i16 {
    let (top, left) = (centred(area, 6), area.right - 7);
    let (right, bottom) = (left + 6, top + 6);
    fill(strip, Area { left, top, right, bottom }.intersection(area));
    if !checked {
        let inside = Area { left: left + 1, top: top + 1, right: right - 1, bottom: bottom - 1 };
        solid(strip, inside.intersection(area), Mode::Erase);
    }
    left
}

/// The thumb follows the rows in sight rather than the highlight, which so moves alone.
#[inline(never)]
fn scrollbar(strip: &mut Strip, track: Area, first: usize, rows: usize, count: usize) {
    let share = |length: i16, part: usize, whole: usize| {
        (length as usize).saturating_mul(part).checked_div(whole).unwrap_or(0) as i16
    };
    let length = share(track.height(), rows, count).max(SHORTEST_THUMB).min(track.height());
    let top = track.top + share(track.height() - length, first, count - rows);
    fill(strip, Area { left: track.left + 1, right: track.right - 1, ..track });
    fill(strip, Area { top, bottom: top + length, ..track });
}

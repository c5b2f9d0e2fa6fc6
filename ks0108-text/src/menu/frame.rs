//! Draws a scene, a page at a time, since a stream cannot draw less.

use ks0108_bus::raster::Area;
use ks0108_bus::{Strip, Surface};

use super::View;
use super::control::Draft;
use super::entry::{Focus, Spot};
use super::fingerprint::{Fingerprint, PagePrints, Pages};
use super::layout::SCROLLBAR;
use super::paint::fill;
use super::running::Running;
use super::scene::Scene;
use super::view::Wanted;

const SHORTEST_THUMB: i16 = 4;

/// A scene, with what goes on in its selected row.
pub(super) struct Frame<'a, V, S> {
    pub scene: &'a Scene<'a, V, S>,
    pub draft: Option<&'a Draft>,
    pub running: Option<&'a Running>,
}

/// A row, and where it starts.
#[derive(Clone, Copy)]
struct Cursor {
    index: usize,
    top: i16,
}

impl<S, V: View<S>> Frame<'_, V, S> {
    /// Draws the `stale` pages.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface, stale: Pages) {
        let area = self.scene.layout.style.area.intersection(surface.visible());
        let (mut top, mut first) = (area.top & !7, self.first_row());
        while top < area.bottom {
            let band = Area { top, bottom: top + 8, ..area }.intersection(area);
            if stale.contains(top) {
                surface.redraw(band.rectangle(), |strip| self.paint(strip, band, &mut first));
            }
            top += 8;
        }
    }

    /// Paints what lies in `band`, and moves `first` past the rows above that.
    #[inline(never)]
    fn paint(&self, strip: &mut Strip, band: Area, first: &mut Cursor) {
        let layout = &self.scene.layout;
        if band.top < layout.list.top {
            self.paint_entry(strip, Wanted::Title, layout.title(), Focus::None);
        }
        let mut cursor = *first;
        while cursor.top < band.bottom
            && let Some((index, area, focus)) = self.next_row(&mut cursor)
        {
            if area.bottom <= band.top {
                *first = cursor;
            } else if V::IS_TABLE || area.top < area.bottom {
                self.paint_entry(strip, Wanted::Row(index), area, focus);
            }
        }
        if let Some(thumb) = self.thumb() {
            fill(strip, Area { left: thumb.left + 1, right: thumb.right - 1, ..layout.list });
            fill(strip, thumb);
        }
    }

    #[inline(never)]
    fn paint_entry(&self, strip: &mut Strip, wanted: Wanted, area: Area, focus: Focus) {
        let has_focus = focus != Focus::None;
        let running = self.running.filter(|_| has_focus);
        let spot = Spot { layout: &self.scene.layout, area, focus, running };
        self.scene.visit(wanted, self.draft.filter(|_| has_focus), &mut |entry| {
            (entry.look.paint)(entry, strip, &spot);
        });
    }

    /// What each page shows but for the selected row, and the pages of that row.
    #[inline(never)]
    pub fn fingerprints(&self) -> (PagePrints, Pages) {
        let layout = &self.scene.layout;
        let mut common = Fingerprint::EMPTY;
        let thumb = self.thumb().unwrap_or(layout.title());
        for edge in [layout.list.right, layout.label_left, thumb.top, thumb.bottom] {
            common.add_word(edge as usize);
        }
        let (mut prints, mut selected) = (PagePrints::all(common), Pages::NONE);
        let mut add = |wanted, area: Area, focus| {
            let mut print = Fingerprint::EMPTY;
            print.add_word(area.top as usize);
            print.add_word(area.bottom as usize);
            if focus == Focus::None {
                let font = layout.style.font;
                self.scene.visit(wanted, None, &mut |entry| entry.identify(font, &mut print));
            } else {
                selected = Pages::of(area);
            }
            prints.add(area, print);
        };
        add(Wanted::Title, layout.title(), Focus::None);
        let mut cursor = self.first_row();
        while let Some((index, area, focus)) = self.next_row(&mut cursor) {
            add(Wanted::Row(index), area, focus);
        }
        (prints, selected)
    }

    fn first_row(&self) -> Cursor {
        Cursor { index: self.scene.in_sight.start, top: self.scene.layout.list.top }
    }

    #[inline]
    fn next_row(&self, cursor: &mut Cursor) -> Option<(usize, Area, Focus)> {
        let (Scene { layout, selected, in_sight, .. }, index) = (self.scene, cursor.index);
        let shape = (index < in_sight.end).then(|| self.scene.shape(index))?;
        let area = layout.row(cursor.top, shape);
        *cursor = Cursor { index: index + 1, top: cursor.top + layout.advance(shape) };
        let focus = match self.draft {
            _ if index != *selected || !shape.is_selectable() => Focus::None,
            Some(_) => Focus::Editing,
            None => Focus::Selected,
        };
        Some((index, area, focus))
    }

    /// The scrollbar's thumb follows the rows in sight rather than the highlight, which so moves
    /// alone.
    #[inline(never)]
    fn thumb(&self) -> Option<Area> {
        let Scene { layout, count, in_sight, .. } = self.scene;
        self.scene.scrolls().then(|| {
            let (track, right) = (layout.list.height(), layout.style.area.right);
            let length = share(track, in_sight.len(), *count).max(SHORTEST_THUMB).min(track);
            let above = share(track - length, in_sight.start, count - in_sight.len());
            let top = layout.list.top + above;
            Area { left: right - SCROLLBAR, top, right, bottom: top + length }
        })
    }
}

/// `length * part / whole`, a little less exact where the product would not fit a `usize`.
#[inline(never)]
fn share(length: i16, mut part: usize, mut whole: usize) -> i16 {
    loop {
        if let Some(product) = (length as usize).checked_mul(part) {
            return product.checked_div(whole).unwrap_or(0) as i16;
        }
        (part, whole) = (part / 2, whole / 2);
    }
}

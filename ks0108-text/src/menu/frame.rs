//! Draws a scene, a page at a time, since a stream cannot draw less.
//!
//! What leads to a row's painter is inlined, and the rest is not, so that little is on the stack
//! while text is drawn.

use ks0108_bus::canvas::{Area, Canvas, solid};
use ks0108_bus::{Mode, Strip, Surface, Viewport};

use super::View;
use super::control::Draft;
use super::entry::{Focus, Spot, whole_print};
use super::fingerprint::{Fingerprint, PagePrints, Pages};
use super::layout::SCROLLBAR;
use super::paint::fill;
use super::running::Running;
use super::scene::Scene;
use super::view::{Task, Wanted};

const SHORTEST_THUMB: i16 = 4;

/// A scene, with what goes on in its selected row.
pub(super) struct Frame<'a, V, S> {
    pub scene: Scene<'a, V, S>,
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
    /// Draws the `stale` pages, each through a strip.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface, stale: Pages) {
        let (mut page, mut first) = (self.above_first_page(), self.first_row());
        while self.move_page(&mut page, surface.visible().bottom, stale) {
            surface.redraw(page.rectangle(), |strip| self.paint_strip(strip, &mut first));
        }
    }

    /// Blanks the `stale` pages of a canvas that keeps its pixels, and paints them there.
    #[inline(always)]
    pub fn draw_in_place(&self, canvas: &mut dyn Canvas, stale: Pages) {
        let screen_bottom = canvas.visible().bottom;
        let mut page = self.above_first_page();
        let mut first = self.first_row();
        while self.move_page(&mut page, screen_bottom, stale) {
            solid(canvas, page, Mode::Erase);
            self.paint(&mut Viewport::clipping(canvas, page), &mut first);
        }
    }

    fn above_first_page(&self) -> Area {
        let area = self.scene.layout.style.area;
        Area { bottom: area.top.max(0), ..area }
    }

    /// Moves down to the menu's part of the next stale page, if there is one.
    #[inline(never)]
    fn move_page(&self, page: &mut Area, screen_bottom: i16, stale: Pages) -> bool {
        let bottom = self.scene.layout.style.area.bottom.min(screen_bottom);
        while page.bottom < bottom {
            (page.top, page.bottom) = (page.bottom, bottom.min((page.bottom | 7) + 1));
            if stale.contains(page.top) {
                return true;
            }
        }
        false
    }

    #[inline(never)]
    fn paint_strip(&self, strip: &mut Strip, first: &mut Cursor) {
        self.paint(strip, first);
    }

    /// Paints a blank page, and moves `first` past the rows above it.
    #[inline(always)]
    fn paint(&self, canvas: &mut dyn Canvas, first: &mut Cursor) {
        let layout = &self.scene.layout;
        let mut spot =
            Spot { layout, area: layout.title(), focus: Focus::None, draft: None, running: None };
        let (mut cursor, mut wanted) = (*first, Wanted::Title);
        loop {
            if shows(canvas, &spot.area) {
                self.scene.visit(wanted, Task::Paint { canvas, spot: &spot });
            }
            if !self.move_spot(&mut spot, &mut cursor, first, canvas) {
                break;
            }
            wanted = Wanted::Row(cursor.index - 1);
        }
        self.paint_scrollbar(canvas);
    }

    /// Moves `spot` to the row at the cursor, unless that is below the page.
    #[inline(never)]
    fn move_spot<'a>(
        &'a self,
        spot: &mut Spot<'a>,
        cursor: &mut Cursor,
        first: &mut Cursor,
        canvas: &dyn Canvas,
    ) -> bool {
        let page = canvas.visible();
        if cursor.top >= page.bottom {
            return false;
        }
        let Some((_, area, focus)) = self.next_row(cursor) else { return false };
        if area.bottom <= page.top {
            *first = *cursor;
        }
        (spot.area, spot.focus) = (area, focus);
        (spot.draft, spot.running) =
            if focus == Focus::None { (None, None) } else { (self.draft, self.running) };
        true
    }

    #[inline(never)]
    fn paint_scrollbar(&self, canvas: &mut dyn Canvas) {
        if let Some(thumb) = self.thumb() {
            let list = self.scene.layout.list;
            fill(canvas, Area { left: thumb.left + 1, right: thumb.right - 1, ..list });
            fill(canvas, thumb);
        }
    }

    /// Sets what each page shows but for the selected row, and returns the pages of that row.
    #[inline(never)]
    pub fn fingerprints(&self, prints: &mut PagePrints) -> Pages {
        let layout = &self.scene.layout;
        let mut common = Fingerprint::EMPTY;
        let thumb = self.thumb().unwrap_or(layout.title());
        for edge in [layout.list.right, layout.label_left, thumb.top, thumb.bottom] {
            common.add_word(edge as usize);
        }
        prints.fill(common);
        let mut selected = Pages::NONE;
        let mut add = |wanted, area: Area, focus| {
            let entry = if focus == Focus::None {
                self.scene.identify(wanted, whole_print)
            } else {
                selected = Pages::of(area);
                None
            };
            let mut print = entry.unwrap_or(Fingerprint::EMPTY);
            print.add_word(area.top as usize);
            print.add_word(area.bottom as usize);
            prints.add(area, print);
        };
        add(Wanted::Title, layout.title(), Focus::None);
        let mut cursor = self.first_row();
        while let Some((index, area, focus)) = self.next_row(&mut cursor) {
            add(Wanted::Row(index), area, focus);
        }
        selected
    }

    fn first_row(&self) -> Cursor {
        Cursor { index: self.scene.in_sight.start, top: self.scene.layout.list.top }
    }

    #[inline]
    fn next_row(&self, cursor: &mut Cursor) -> Option<(usize, Area, Focus)> {
        let (Scene { layout, selected, in_sight, .. }, index) = (&self.scene, cursor.index);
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
        let Scene { layout, count, in_sight, .. } = &self.scene;
        self.scene.scrolls().then(|| {
            let (track, right) = (layout.list.height(), layout.style.area.right);
            let length = share(track, in_sight.len(), *count).max(SHORTEST_THUMB).min(track);
            let above = share(track - length, in_sight.start, count - in_sight.len());
            let top = layout.list.top + above;
            Area { left: right - SCROLLBAR, top, right, bottom: top + length }
        })
    }
}

/// Whether any of the rows of `area` can be drawn on.
#[inline(never)]
fn shows(canvas: &dyn Canvas, area: &Area) -> bool {
    let page = canvas.visible();
    area.top.max(page.top) < area.bottom.min(page.bottom)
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

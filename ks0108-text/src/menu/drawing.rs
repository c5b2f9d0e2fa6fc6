//! Draws a scene in whole pages, since a stream cannot draw less.

use ks0108_bus::Surface;
use ks0108_bus::canvas::{Area, Canvas};

use super::control::Draft;
use super::entry::{Focus, Spot, value_print, whole_print};
use super::fingerprint::{Fingerprint, PagePrints, Pages};
use super::running::Running;
use super::scene::Scene;
use super::scrollbar;
use super::view::{Task, View, Wanted};
use crate::replace::replace;

/// A scene, with what goes on in its selected row.
pub(super) struct SceneDrawing<'a, V, S> {
    pub scene: &'a Scene<'a, V, S>,
    pub draft: &'a Option<Draft>,
    pub running: &'a Option<Running>,
}

impl<S, V: View<S>> SceneDrawing<'_, V, S> {
    /// Draws each run of `stale` pages.
    pub fn draw(&self, surface: &mut impl Surface, stale: Pages) {
        let area = self.scene.layout.area;
        let visible = area.intersection(surface.visible());
        let mut run = Area { bottom: visible.top, ..area };
        while stale.next_run(&mut run, visible.bottom) {
            replace(surface, run, |canvas| self.paint(canvas));
        }
    }

    /// Paints what is visible of a blank canvas.
    #[inline(never)] // One copy serves all surfaces.
    fn paint(&self, canvas: &mut dyn Canvas) {
        let (mut spot, mut wanted, visible) = (self.title(), Wanted::Title, canvas.visible());
        while spot.area.top < visible.bottom {
            if spot.area.bottom > visible.top.max(spot.area.top) {
                self.scene.visit(wanted, Task::Paint { canvas, spot: &spot });
            }
            if !self.next_row(&mut wanted, &mut spot) {
                break;
            }
        }
        if self.scene.scrolls() {
            scrollbar::paint(canvas, self.bar(), self.thumb());
        }
    }

    /// Adds what each page shows. The selected row stands for `serial`, which differs from one
    /// update to the next, so that it is always drawn.
    #[inline(never)] // AVR needs long code for each local beyond the first 64 bytes of a frame.
    pub fn fingerprints(&self, prints: &mut PagePrints, serial: u8) {
        let (mut spot, mut wanted) = (self.title(), Wanted::Title);
        loop {
            let mut print = Fingerprint(serial.into());
            if spot.focus == Focus::None {
                let question = if V::IS_TABLE { value_print } else { whole_print };
                print = self.scene.ask(wanted, question).print;
            }
            if !V::IS_TABLE {
                print.add_edges(spot.area.top, spot.area.bottom);
            }
            prints.add(&spot.area, print);
            if !self.next_row(&mut wanted, &mut spot) {
                return;
            }
        }
    }

    /// Of what all pages have in common.
    pub fn common_print(&self) -> Fingerprint {
        let (layout, mut print) = (&self.scene.layout, Fingerprint::EMPTY);
        // In a table these change only when it scrolls, and then all of it is drawn.
        if !V::IS_TABLE {
            let thumb = self.thumb();
            print.add_edges(thumb.top, thumb.bottom);
            print.add_edges(layout.label_left, layout.list.right);
        }
        print
    }

    fn title(&self) -> Spot<'_> {
        let (layout, focus) = (&self.scene.layout, Focus::None);
        let (area, next_top) = (layout.title(), layout.list.top);
        Spot { layout, area, next_top, focus, draft: None, running: None }
    }

    /// Moves from the title or a row to the next row in sight, if there is one.
    #[inline(never)] // It has two callers, and its query stays off the stack while text is drawn.
    fn next_row<'a>(&'a self, wanted: &mut Wanted, spot: &mut Spot<'a>) -> bool {
        let Scene { layout, selected, in_sight, .. } = self.scene;
        let index = if let Wanted::Row(index) = *wanted { index + 1 } else { in_sight.start };
        if index >= in_sight.end {
            return false;
        }
        let row = self.scene.extent(index);
        (*wanted, spot.area) = (Wanted::Row(index), layout.row(spot.next_top, row));
        spot.next_top += layout.advance(row);
        (spot.focus, spot.draft, spot.running) = match self.draft {
            _ if index != *selected || !row.shape.is_selectable() => (Focus::None, None, None),
            Some(_) => (Focus::Editing, self.draft.as_ref(), self.running.as_ref()),
            None => (Focus::Selected, None, self.running.as_ref()),
        };
        true
    }

    fn bar(&self) -> Area {
        let layout = &self.scene.layout;
        scrollbar::beside(Area { right: layout.area.right, ..layout.list })
    }

    /// The thumb follows the rows in sight, so that the highlight can move without it.
    fn thumb(&self) -> Area {
        scrollbar::thumb(self.bar(), &self.scene.in_sight, self.scene.count)
    }
}

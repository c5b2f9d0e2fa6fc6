//! Text that repeats for ever, with a gap after each turn.

use core::cell::Cell;

use ks0108_bus::raster::{Raster, Source};

use crate::Content;
use crate::font::{Pen, Window};
use crate::text::{Place, Stop, Typeset};

/// A glyph of the text, and where it is on the screen.
#[derive(Clone, Copy, Debug)]
pub(super) struct Position {
    pub offset: usize,
    pub pen: Pen,
}

impl Position {
    /// The start of the text.
    #[inline]
    pub const fn at(x: i16) -> Self {
        Self { offset: 0, pen: Pen::at(x) }
    }
}

pub(super) struct Belt<'a, C> {
    pub text: Typeset<'a, C>,
    pub gap: i16,
}

impl<C: Content> Belt<'_, C> {
    /// Sets glyphs from `at` on, and leaves that at the first which reaches past the window.
    /// However short a turn is, the text is read only a few times.
    #[inline(never)]
    pub fn set(&self, at: &mut Position, window: &mut Window<'_>) {
        let mut turn = None;
        while at.pen.x < window.right() {
            if let Stop::Short(offset) = self.text.set(at.offset..usize::MAX, &mut at.pen, window) {
                at.offset = offset;
                return;
            }
            let end = at.pen.right() + self.gap;
            let x = turn.map_or(end, |start| repeat(window, start, end));
            (*at, turn) = (Position::at(x), Some(x));
        }
    }

    #[inline(never)] // Its locals would put its caller's beyond AVR's 64-byte offsets.
    pub fn draw(&self, raster: &mut dyn Raster, place: &Place<'_>, first: &Position) {
        place.paint(raster, self.text.rows(), &mut Run { belt: self, first, next: None });
    }
}

/// Follows the turn from `start` to `end` with copies, up to the next edge of the window. Returns
/// where the last whole one ends.
#[inline(never)] // Only a short text needs it, and its caller's loop would spill.
fn repeat(window: &mut Window<'_>, start: i16, mut end: i16) -> i16 {
    let (period, edge) = (end - start, if start < window.x { window.x } else { window.right() });
    while end <= edge - period {
        end += period;
    }
    let turns = (start - window.x) as usize..(end - window.x) as usize;
    if let Some(turns) = window.columns.get_mut(turns) {
        let turns = Cell::from_mut(turns).as_slice_of_cells();
        let copies = turns.get(period as usize..).unwrap_or_default();
        copies.iter().zip(turns).for_each(|(copy, column)| copy.set(column.get()));
    }
    end
}

/// Each band goes on from where the one to its left stopped.
struct Run<'a, C> {
    belt: &'a Belt<'a, C>,
    first: &'a Position,
    /// The page at hand, and how far it has come.
    next: Option<(u16, Position)>,
}

impl<C: Content> Source for Run<'_, C> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let (_, at) = match &mut self.next {
            Some(next) if next.0 == page => next,
            next => next.insert((page, *self.first)),
        };
        self.belt.set(at, &mut Window::new(page, x, columns));
        usize::MAX
    }
}

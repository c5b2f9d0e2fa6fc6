//! Text that repeats for ever, with a gap after each turn.

use ks0108_bus::raster::Source;

use crate::Content;
use crate::font::{Controls, Pen, Window};
use crate::text::{Stop, Typeset};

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

    /// Goes on to the first glyph that reaches past `edge`, skipping whole turns unread.
    #[inline(never)]
    pub fn seek(&mut self, text: &Typeset<'_, impl Content>, gap: i16, edge: i16) {
        let mut turn = None;
        while self.pen.x < edge {
            if let Stop::Short(offset) =
                text.advance(self.offset, &mut self.pen, edge, Controls::Mark)
            {
                self.offset = offset;
                return;
            }
            let mut x = self.pen.right() + gap;
            if let Some(start) = turn {
                let period: i16 = x - start;
                while x <= edge - period {
                    x += period;
                }
            }
            (*self, turn) = (Self::at(x), Some(x));
        }
    }
}

/// Sets one turn of the text in each band, and copies its columns for any more.
pub(super) struct Belt<'a, C> {
    text: Typeset<'a, C>,
    gap: i16,
    first: Position,
    /// The column at which `first` is the first glyph in sight.
    left: i16,
    /// The same for where the last band stopped, and that band's page.
    next: Position,
    next_left: i16,
    page: Option<u16>,
}

impl<'a, C> Belt<'a, C> {
    #[inline]
    pub fn new(text: Typeset<'a, C>, gap: i16, first: Position, left: i16) -> Self {
        Self { text, gap, first, left, next: first, next_left: left, page: None }
    }
}

impl<C: Content> Source for Belt<'_, C> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        if self.page.replace(page) != Some(page) {
            (self.next, self.next_left) = (self.first, self.left);
        }
        let (text, next) = (&self.text, &mut self.next);
        if self.next_left != x {
            next.seek(text, self.gap, x);
        }
        let (start, mut window) = (*next, Window::new(page, x, columns));
        let mut stop = text.set(start.offset..usize::MAX, &mut next.pen, &mut window);
        if let Stop::End(_) = stop {
            next.pen = Pen::at(next.pen.right() + self.gap);
            stop = text.set(0..start.offset, &mut next.pen, &mut window);
        }
        next.offset = stop.offset();
        if let Stop::Short(_) = stop {
            self.next_left = window.right();
        } else {
            // The turn lacks only what the band's left edge cut from its first glyphs.
            let period = (next.pen.x - start.pen.x).max(1) as usize;
            let turn = columns.len().min(period);
            if start.pen.x < x || start.offset > 0 {
                let mut window = Window::new(page, x, columns.get_mut(..turn).unwrap_or_default());
                text.set(start.offset..usize::MAX, &mut { next.pen }, &mut window);
            }
            let columns = core::cell::Cell::from_mut(columns).as_slice_of_cells();
            let copies = columns.get(turn..).unwrap_or_default();
            copies.iter().zip(columns).for_each(|(copy, column)| copy.set(column.get()));
        }
        usize::MAX
    }
}

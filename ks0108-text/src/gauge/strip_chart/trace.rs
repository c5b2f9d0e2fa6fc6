use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas};

use crate::gauge::brush::Brush;
use crate::gauge::scale::share;

/// Solid, dashed and dotted: which of each eight pixels along a trace are drawn.
pub(super) const STROKES: [u8; 3] = [0xFF, 0b0001_1111, 0b0101_0101];

/// Draws one line of a chart, a column at a time from right to left.
pub(super) struct Trace<'a> {
    brush: Brush<'a>,
    plot: Area,
    look: TraceLook,
    /// The column that is not drawn yet, as more samples may fall in it.
    open: Option<Area>,
}

#[derive(Clone, Copy)]
pub(super) struct TraceLook {
    pub stroke: u8,
    pub mode: Mode,
    pub is_filled: bool,
}

impl<'a> Trace<'a> {
    pub fn new(canvas: &'a mut dyn Canvas, plot: Area, look: TraceLook) -> Self {
        Self { brush: Brush::new(canvas, look.mode), plot, look, open: None }
    }

    /// Takes the samples' heights, the newest first. `gaps` steps from one to the next span the plot.
    pub fn draw(mut self, heights: &mut dyn Iterator<Item = Option<i16>>, gaps: usize) {
        if self.plot.intersection(self.brush.visible).is_empty() {
            return;
        }
        let (columns, gaps) = (self.plot.width() as u32 - 1, (gaps as u32).max(1));
        let (mut x, mut error, mut newer) = (self.plot.right - 1, gaps / 2, None);
        for height in heights {
            match (newer, height) {
                (Some(newer), Some(height)) => self.join(newer, (x, height)),
                (None, Some(height)) => self.add(x, height),
                (_, None) => {}
            }
            newer = height.map(|height| (x, height));
            error += columns;
            while error >= gaps {
                (x, error) = (x - 1, error - gaps);
            }
        }
        self.close();
    }

    /// Adds a straight line to an older sample, in the columns that show or border on those.
    fn join(&mut self, (right, newer): (i16, i16), (left, older): (i16, i16)) {
        let visible = self.brush.visible;
        let (low, rise) = (newer.min(older), newer.abs_diff(older) as i16);
        for x in ((left + 1).max(visible.left - 1)..right.min(visible.right)).rev() {
            let from_low = if older < newer { x - left } else { right - x };
            self.reach(x, low + share(from_low as u32, (right - left) as u32, rise));
        }
        self.reach(left, older);
    }

    /// Stretches the open column to a row short of a point, so that the line is one pixel thick.
    fn reach(&mut self, x: i16, height: i16) {
        let row = self.plot.bottom - 1 - height;
        if let Some(open) = &mut self.open
            && open.left <= x + 1
            && !self.look.is_filled
        {
            (open.top, open.bottom) = (open.top.min(row + 1), open.bottom.max(row));
        }
        self.add(x, height);
    }

    fn add(&mut self, x: i16, height: i16) {
        let top = self.plot.bottom - 1 - height;
        let bottom = if self.look.is_filled { self.plot.bottom } else { top + 1 };
        match &mut self.open {
            Some(open) if open.left == x => {
                (open.top, open.bottom) = (open.top.min(top), open.bottom.max(bottom));
            }
            _ => {
                self.close();
                self.open = Some(Area { left: x, top, right: x + 1, bottom });
            }
        }
    }

    fn close(&mut self) {
        let Some(column) = self.open else { return };
        // The stroke runs down a steep stretch, and along a flat one.
        let (x, stroke, is_steep) = (column.left, self.look.stroke, column.height() > 1);
        let stroke = if is_steep { stroke } else { (stroke >> (x & 7) & 1).wrapping_neg() };
        self.brush.column(x, column.top, column.bottom, stroke);
    }
}

use super::lookup::MISSING;

/// Where the next glyph of a line goes. Columns are counted from the start of the line.
#[derive(Clone, Copy, Debug)]
pub struct Pen {
    pub x: i16,
    /// Where it was put down. No ink is put left of that.
    start: i16,
    /// Where what has been set so far ends, which is at `x` or beyond.
    right: i16,
    /// The last glyph, for kerning.
    pub(super) previous: u16,
    _align_to_words: [usize; 0],
}

/// How far a glyph moves the pen, and which columns from the pen hold its ink.
#[derive(Clone, Copy)]
pub struct Metrics {
    pub advance: u8,
    pub left: i8,
    pub width: u8,
}

impl Pen {
    /// A pen that is put down afresh: what follows neither kerns nor reaches back.
    #[inline]
    pub const fn at(x: i16) -> Self {
        Self { x, start: x, right: x, previous: MISSING, _align_to_words: [] }
    }

    /// Lifts it, and puts it down afresh.
    #[inline(never)] // It has many callers.
    pub const fn move_to(&mut self, x: i16) {
        (self.x, self.start, self.right, self.previous) = (x, x, x, MISSING);
    }

    #[inline]
    pub const fn start(&self) -> i16 {
        self.start
    }

    #[inline]
    pub const fn right(&self) -> i16 {
        self.right
    }

    /// Moves on by some columns.
    #[inline]
    pub fn skip(&mut self, columns: i16) {
        self.x += columns;
        self.right = self.right.max(self.x);
    }

    /// Counts from `columns` further on, since it cannot count along a line of any length.
    #[inline]
    pub fn rebase(&mut self, columns: i16) {
        (self.x, self.right) = (self.x - columns, self.right - columns);
        // No ink reaches further back than a glyph's kerning and bearing together.
        self.start = (self.start - columns).max(self.x - 256);
    }

    /// Moves over a glyph, and returns the column at which its ink starts.
    #[inline]
    pub(super) fn pass(&mut self, glyph: u16, metrics: Metrics, kerning: i8) -> i16 {
        let x = (self.x + i16::from(kerning)).max(self.start - i16::from(metrics.left.min(0)));
        let left = x + i16::from(metrics.left);
        (self.x, self.previous) = (x + i16::from(metrics.advance), glyph);
        self.right = self.right.max(self.x).max(left + i16::from(metrics.width));
        left
    }
}

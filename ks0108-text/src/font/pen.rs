use super::lookup::MISSING;

/// Where the next glyph of a line goes.
#[derive(Clone, Copy, Debug)]
pub struct Pen {
    /// Counted from the start of the line.
    pub x: i16,
    /// How far ink already set reaches past `x`.
    overhang: u8,
    /// How far `x` is from where the pen was put down, up to 255. No ink is put left of that.
    room: u8,
    /// The last glyph, for kerning.
    pub(super) previous: u16,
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
        Self { x, overhang: 0, room: 0, previous: MISSING }
    }

    /// Where it was put down, or a later column if no ink to come can reach further back.
    #[inline]
    pub const fn start(&self) -> i16 {
        self.x - self.room as i16
    }

    /// Where what has been set so far ends.
    #[inline]
    pub const fn right(&self) -> i16 {
        self.x + self.overhang as i16
    }

    /// Moves on by some columns.
    #[inline]
    pub fn skip(&mut self, columns: i16) {
        self.x += columns;
        self.room = self.room.saturating_add(columns.min(255) as u8);
    }

    /// Moves over a glyph, and returns the column at which its ink starts.
    #[inline]
    pub(super) fn pass(&mut self, glyph: u16, metrics: Metrics, kerning: i8) -> i16 {
        let nudge = i16::from(kerning).max(-i16::from(self.room) - i16::from(metrics.left.min(0)));
        let (left, step) = (nudge + i16::from(metrics.left), nudge + i16::from(metrics.advance));
        let ink_end = i16::from(self.overhang).max(left + i16::from(metrics.width));
        let start = self.x;
        *self = Self {
            x: start + step,
            overhang: (ink_end - step).clamp(0, 255) as u8,
            room: (i16::from(self.room) + step).clamp(0, 255) as u8,
            previous: glyph,
        };
        start + left
    }
}

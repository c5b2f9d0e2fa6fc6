//! The one loop over the glyphs of a line. Measuring and drawing share it, so they cannot disagree.

use core::ops::ControlFlow;

use ks0108_bus::canvas::Tile;

use super::lookup::{INVISIBLE, MISSING};
use super::{Font, LineBox, Pen, Piece, Sink};

/// A place in a text, from which setting can go on.
#[derive(Clone, Copy, Debug)]
pub struct Position {
    /// The bytes of the text that come before it.
    pub offset: usize,
    pub pen: Pen,
}

impl Position {
    pub const START: Self = Self::line_from(0);

    /// The start of a line that begins with byte `offset`.
    #[inline]
    pub const fn line_from(offset: usize) -> Self {
        Self { offset, pen: Pen::at(0) }
    }
}

/// What a line break in the text does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum LineBreak {
    Stops,
    /// It shows as a missing character.
    IsMarked,
}

/// Takes a pen along a line as far as a limit, and draws on a tile if it has one.
pub struct Walk<'a> {
    pub pen: Pen,
    /// Where a later walk can go on: before the first glyph that goes past the limit.
    pub reached: &'a mut Position,
    /// The bytes of the text up to the end of the piece at hand.
    end: usize,
    /// The column of the line that glyphs must not pass.
    pub limit: i16,
    pub stage: Stage,
    pub line_break: LineBreak,
    pub tile: Option<&'a mut Tile>,
    /// Where the line's top left corner is, in the tile's coordinates.
    pub left: i16,
    pub top: i16,
    pub line: LineBox,
    /// The columns that are still to be added to the piece at hand, a space in a justified line.
    pub stretch: i16,
}

/// How a walk stands to its limit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    /// Every glyph so far has fitted.
    Within,
    /// A glyph has gone past the limit, but a later one may still reach back onto the tile.
    Past,
    /// No later glyph matters, so the walk ends.
    Over,
}

impl<'a> Walk<'a> {
    /// A walk that only measures, and moves `from` along.
    #[inline]
    pub const fn new(
        from: &'a mut Position,
        limit: i16,
        line_break: LineBreak,
        line: LineBox,
    ) -> Self {
        let (Position { offset: end, pen }, stage) = (*from, Stage::Within);
        Self {
            pen,
            reached: from,
            end,
            limit,
            stage,
            line_break,
            tile: None,
            left: 0,
            top: 0,
            line,
            stretch: 0,
        }
    }

    /// Sets a piece in its own way.
    #[inline]
    pub fn set(&mut self, piece: &Piece<'_>) {
        match piece.face {
            Some(face) => face.set(self, piece),
            None => self.set_text(piece.font, piece.text),
        }
    }

    /// The row at which something with `ascent` rows above the baseline starts.
    #[inline]
    pub const fn top_of(&self, ascent: i16) -> i16 {
        self.top + self.line.ascent - ascent
    }

    /// Follows each move of the pen, after which `unset` bytes of the piece are still to come.
    /// Their ink lies at most `reach` columns left of the pen.
    #[inline]
    pub fn settle(&mut self, unset: usize, reach: u8) {
        if self.pen.right() > self.limit {
            let may_reach_back = self.tile.is_some() && self.pen.x - i16::from(reach) < self.limit;
            self.stage = if may_reach_back { Stage::Past } else { Stage::Over };
        } else if self.stage == Stage::Within {
            *self.reached = Position { offset: self.end.wrapping_sub(unset), pen: self.pen };
        }
    }
}

impl Sink for Walk<'_> {
    fn take(&mut self, piece: &Piece<'_>) -> ControlFlow<()> {
        self.end = self.end.wrapping_add(piece.text.len());
        self.set(piece);
        // A face that has not settled within its piece is taken as a whole.
        if piece.face.is_some() {
            self.settle(0, piece.font.reach);
        }
        if self.stage == Stage::Over { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

impl Walk<'_> {
    /// Sets `text` plainly in a font.
    fn set_text(&mut self, font: &Font, mut text: &[u8]) {
        while self.stage != Stage::Over && !text.is_empty() {
            text = self.set_first(font, text);
            self.settle(text.len(), font.reach);
        }
    }

    /// Sets the first glyph of `text`, and returns the rest.
    #[inline]
    fn set_first<'t>(&mut self, font: &Font, text: &'t [u8]) -> &'t [u8] {
        let [lead, tail @ ..] = text else { return text };
        let (glyph, rest) = match (font.ascii_glyph(*lead), lead) {
            // Every combining accent starts with one of these bytes.
            (Some(glyph), _) if !matches!(tail, [0xCC | 0xCD, ..]) => (glyph, tail),
            (_, b'\t') => {
                self.pen.move_to(font.tab_stop(self.pen.right()));
                (INVISIBLE, tail)
            }
            (_, b'\n'..=b'\r') if self.line_break == LineBreak::Stops => {
                self.stage = Stage::Over;
                (INVISIBLE, text)
            }
            (_, b'\n'..=b'\r') => (MISSING, tail),
            _ => (font.other_glyph)(font, text),
        };
        if glyph != INVISIBLE {
            (font.put)(font, glyph, self);
        }
        rest
    }
}

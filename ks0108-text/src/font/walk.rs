//! The one loop over the glyphs of a line. Measuring and drawing share it, so they cannot disagree.

use core::ops::ControlFlow;

use ks0108_bus::canvas::Tile;

use super::encoding::Encoding;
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
    /// The bytes of the text up to the end of the piece at hand.
    pub end: usize,
    /// The column of the line that glyphs must not pass.
    pub limit: i16,
    pub line_break: LineBreak,
    /// Before the first glyph that went past the limit.
    pub stop: Option<Position>,
    /// Whether no later glyph can reach back over the limit.
    pub is_over: bool,
    pub tile: Option<&'a mut Tile>,
    /// Where the line's top left corner is, in the tile's coordinates.
    pub left: i16,
    pub top: i16,
    pub line: LineBox,
    /// The columns that are still to be added to the piece at hand, a space in a justified line.
    pub stretch: i16,
}

impl Walk<'_> {
    /// A walk that only measures.
    #[inline]
    pub const fn new(from: Position, limit: i16, line_break: LineBreak, line: LineBox) -> Self {
        let Position { offset: end, pen } = from;
        let (stop, tile) = (None, None);
        Self {
            pen,
            end,
            limit,
            line_break,
            stop,
            is_over: false,
            tile,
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
            None => (piece.font.set)(piece.font, self, piece.text),
        }
    }

    /// The row at which something with `ascent` rows above the baseline starts.
    #[inline]
    pub const fn top_of(&self, ascent: i16) -> i16 {
        self.top + self.line.ascent - ascent
    }

    /// Follows each move of the pen from `before`, with `unset` bytes of the piece still to come
    /// there. Later ink lies at most `reach` columns left of the pen.
    #[inline]
    pub fn check_limit(&mut self, before: Pen, unset: usize, reach: u8) {
        if self.pen.right() > self.limit {
            self.stop_at(before, unset);
            self.is_over |= self.tile.is_none() || self.pen.x - i16::from(reach) >= self.limit;
        }
    }

    #[inline]
    fn stop_at(&mut self, pen: Pen, unset: usize) {
        if self.stop.is_none() {
            self.stop = Some(Position { offset: self.end.wrapping_sub(unset), pen });
        }
    }
}

impl Sink for Walk<'_> {
    fn take(&mut self, piece: &Piece<'_>) -> ControlFlow<()> {
        let before = self.pen;
        self.end = self.end.wrapping_add(piece.text.len());
        self.set(piece);
        // A face that has not stopped within its piece is taken as a whole.
        self.check_limit(before, piece.text.len(), piece.font.reach);
        if self.is_over { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}

/// Sets `text` in a font whose glyphs are stored as `E`.
pub(super) fn set<E: Encoding>(font: &Font, walk: &mut Walk<'_>, mut text: &[u8]) {
    while let [lead, tail @ ..] = text
        && !walk.is_over
    {
        let before = walk.pen;
        let (glyph, rest) = match (font.ascii_glyph(*lead), lead) {
            // Every combining accent starts with one of these bytes.
            (Some(glyph), _) if !matches!(tail, [0xCC | 0xCD, ..]) => (glyph, tail),
            (_, b'\t') => {
                walk.pen = Pen::at(font.tab_stop(before.right()));
                (INVISIBLE, tail)
            }
            (_, b'\n'..=b'\r') if walk.line_break == LineBreak::Stops => {
                walk.is_over = true;
                return walk.stop_at(before, text.len());
            }
            (_, b'\n'..=b'\r') => (MISSING, tail),
            _ => (font.other_glyph)(font, text),
        };
        if glyph != INVISIBLE {
            E::put(font, glyph, walk);
        }
        walk.check_limit(before, text.len(), font.reach);
        text = rest;
    }
}

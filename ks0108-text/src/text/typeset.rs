//! Any content in a font, measured and searched by the offsets of its bytes.

use core::ops::{ControlFlow, Range};

use ks0108_bus::canvas::LIMIT;

use super::Content;
use crate::font::{
    Font, LineBox, LineBreak, Pen, Piece, Position, Readable, Sink, Stage, Walk, first_character,
    read_unjoined,
};

/// The furthest limit of a walk. The glyphs that go past it still have coordinates.
pub(super) const FARTHEST: i16 = 2 * LIMIT - 1_000;

/// Content whose type has been erased. Public calls make one, and all that follows is compiled once.
#[derive(Clone, Copy)]
pub(crate) struct Typeset<'a> {
    pub content: &'a dyn Readable,
    pub font: &'a Font,
    pub line: LineBox,
}

impl Font {
    /// The pixels that one line of `content` takes: its advances with kerning, and any ink that
    /// hangs out at either end.
    pub fn width(&self, content: impl Content) -> u32 {
        Typeset::of(&content, self).width()
    }

    /// How far a short text moves the pen.
    pub(crate) fn advance(&self, content: &dyn Readable) -> Pen {
        let text = Typeset { content, font: self, line: LineBox::of(self) };
        text.final_pen()
    }
}

impl<'a> Typeset<'a> {
    #[inline]
    pub fn of(content: &'a impl Content, font: &'a Font) -> Self {
        Self { content, font, line: content.line_box(font) }
    }

    /// Other content, on the same line.
    #[inline]
    pub const fn with<'b>(&self, content: &'b dyn Readable) -> Typeset<'b>
    where
        'a: 'b,
    {
        Typeset { content, font: self.font, line: self.line }
    }

    #[inline]
    pub fn read(&self, bytes: Range<usize>, sink: &mut dyn Sink) {
        self.font.read(self.content, bytes, sink);
    }

    /// Like [`read`](Self::read) from `start` on, for a sink that sets no glyphs. That needs no
    /// accent joined to its letter, which is most of what a short read costs.
    #[inline]
    pub fn scan(&self, start: usize, sink: &mut dyn Sink) {
        read_unjoined(self.font, self.content, start..usize::MAX, sink);
    }

    /// Takes a walk along it. Returns whether that came to the end.
    #[inline]
    pub fn walk(&self, walk: &mut Walk<'_>) -> bool {
        self.read(walk.reached.offset..usize::MAX, walk);
        walk.stage == Stage::Within
    }

    /// Moves `at` over the glyphs that end at or before column `limit` of the line. Returns whether
    /// those are all.
    #[inline(never)] // It has many callers.
    pub fn advance(&self, at: &mut Position, limit: i16, line_break: LineBreak) -> bool {
        self.walk(&mut Walk::new(at, limit, line_break, self.line))
    }

    /// Where a short text leaves the pen.
    pub fn final_pen(&self) -> Pen {
        let mut end = Position::START;
        self.advance(&mut end, LIMIT, LineBreak::IsMarked);
        end.pen
    }

    /// Its width, if that is `room` at most.
    #[inline]
    pub fn width_within(&self, room: i16) -> Option<i16> {
        Some(self.width_up_to(room)).filter(|width| *width != i16::MAX)
    }

    /// Its width, or `i16::MAX` if that is more than `most`, or than a pen can count.
    #[inline(never)] // It has many callers.
    pub fn width_up_to(&self, most: i16) -> i16 {
        let mut at = Position::START;
        let fits = self.advance(&mut at, most.min(FARTHEST), LineBreak::IsMarked);
        if fits { at.pen.right() } else { i16::MAX }
    }

    /// How far the text from `start` fits in `width`: the offset of the first character that does not.
    #[inline(never)] // It has many callers.
    pub fn fitting(&self, start: usize, width: i16, line_break: LineBreak) -> usize {
        let mut at = Position::line_from(start);
        self.advance(&mut at, width.min(FARTHEST), line_break);
        self.character_start(at.offset)
    }

    /// See [`Font::width`].
    pub fn width(&self) -> u32 {
        let (mut at, mut passed) = (Position::START, 0u32);
        while !self.advance(&mut at, LIMIT, LineBreak::IsMarked) {
            passed = passed.saturating_add(at.pen.x as u32);
            at.pen.rebase(at.pen.x);
        }
        passed.saturating_add(at.pen.right() as u32)
    }

    /// The character at an offset, or what is left of it there.
    #[inline(never)] // It has many callers.
    pub fn peek(&self, at: usize) -> Peeked {
        let mut peeked = Peeked { bytes: [0; 4], len: 0, _align_to_words: [] };
        self.scan(at, &mut |piece: &Piece<'_>| {
            let len = first_character(piece.text).1;
            peeked.bytes.iter_mut().zip(piece.text).for_each(|(to, byte)| *to = *byte);
            peeked.len = len as u8;
            if len == 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        peeked
    }

    pub fn ends_at(&self, at: usize) -> bool {
        self.peek(at).len == 0
    }

    /// Where the character starts that holds byte `at`.
    #[inline(never)] // It has many callers.
    pub fn character_start(&self, mut at: usize) -> usize {
        while at > 0 && matches!(self.peek(at).bytes, [0x80..0xC0, ..]) {
            at -= 1;
        }
        at
    }

    /// An offset at which setting can go on, at or before one that came from another text.
    pub fn glyph_start(&self, at: usize) -> usize {
        let start = self.character_start(at);
        // A character that becomes two glyphs, as `℃` may, can be left half set.
        if start < at && self.font.glyph_len(&self.peek(start).bytes) == at - start {
            at
        } else {
            start
        }
    }

    /// Where the character at `at` ends.
    #[inline]
    pub fn after_character(&self, at: usize) -> usize {
        at + usize::from(self.peek(at).len)
    }

    /// The offset of the first character from `at` on that is not a blank.
    pub fn after_blanks(&self, mut at: usize) -> usize {
        loop {
            let next = self.peek(at);
            if !next.is_blank() {
                return at;
            }
            at += usize::from(next.len);
        }
    }

    /// Where `range` ends without the blanks at its end.
    pub fn trim_end(&self, Range { start, mut end }: Range<usize>) -> usize {
        while end > start {
            let last = self.character_start(end - 1);
            if !self.peek(last).is_blank() {
                break;
            }
            end = last;
        }
        end
    }
}

/// One character's UTF-8, and maybe the start of the next.
#[derive(Clone, Copy)]
pub(crate) struct Peeked {
    pub bytes: [u8; 4],
    /// It is 0 at the end of the text.
    pub len: u8,
    /// So that it is copied by words, not by a call.
    _align_to_words: [usize; 0],
}

impl Peeked {
    /// Whether it is a space, a tab or an ideographic space.
    #[inline]
    const fn is_blank(self) -> bool {
        matches!(self.bytes, [b' ' | b'\t', ..] | [0xE3, 0x80, 0x80, _])
    }
}

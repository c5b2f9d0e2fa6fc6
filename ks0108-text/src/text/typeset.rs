//! Any content in a font, measured and searched by the offsets of its bytes.

use core::ops::{ControlFlow, Range};

use ks0108_bus::canvas::LIMIT;

use super::Content;
use crate::font::{Font, LineBox, LineBreak, Piece, Position, Readable, Sink, Walk, after_first};

/// Content whose type has been erased. Public calls make one, and all that follows is compiled once.
#[derive(Clone, Copy)]
pub(crate) struct Typeset<'a> {
    pub content: &'a dyn Readable,
    pub font: &'a Font,
    pub line: LineBox,
}

/// How far a text got towards a limit.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    /// Before the first glyph that does not fit, or at the end.
    pub position: Position,
    pub is_end: bool,
}

impl Reach {
    #[inline]
    pub fn of(walk: &Walk<'_>) -> Self {
        let end = Position { offset: walk.end, pen: walk.pen };
        Self { position: walk.stop.unwrap_or(end), is_end: walk.stop.is_none() }
    }
}

impl Font {
    /// The pixels that one line of `content` takes: its advances with kerning, and any ink that
    /// hangs out at either end.
    pub fn width(&self, content: impl Content) -> u32 {
        Typeset::of(&content, self).width()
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

    /// Goes over the glyphs that end at or before column `limit` of the line.
    pub fn reach(&self, from: Position, limit: i16, line_break: LineBreak) -> Reach {
        let walk = &mut Walk::new(from, limit, line_break, self.line);
        self.read(from.offset..usize::MAX, walk);
        Reach::of(walk)
    }

    /// Its width, if that is `room` at most.
    pub fn width_within(&self, room: i16) -> Option<i16> {
        let reach = self.reach(Position::START, room.min(LIMIT), LineBreak::IsMarked);
        reach.is_end.then(|| reach.position.pen.right())
    }

    /// See [`Font::width`].
    pub fn width(&self) -> u32 {
        let (mut at, mut passed) = (Position::START, 0u32);
        loop {
            let Reach { position, is_end } = self.reach(at, LIMIT, LineBreak::IsMarked);
            if is_end {
                return passed.saturating_add(position.pen.right() as u32);
            }
            // The text is longer than a pen can count: carry on from 0.
            at = position;
            passed = passed.saturating_add(core::mem::take(&mut at.pen.x) as u32);
        }
    }

    /// The character at an offset, padded with zeros, or what is left of it there.
    pub fn peek(&self, at: usize) -> Peeked {
        let mut peeked = Peeked { bytes: [0; 4], len: 0 };
        self.read(at..usize::MAX, &mut |piece: &Piece<'_>| {
            let len = piece.text.len() - after_first(piece.text).len();
            peeked.bytes.iter_mut().zip(piece.text).take(len).for_each(|(to, byte)| *to = *byte);
            peeked.len = len as u8;
            if len == 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        peeked
    }

    pub fn ends_at(&self, at: usize) -> bool {
        self.peek(at).len == 0
    }

    /// Where the character starts that holds byte `at`.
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

/// One character's UTF-8.
#[derive(Clone, Copy)]
pub(crate) struct Peeked {
    pub bytes: [u8; 4],
    /// It is 0 at the end of the text.
    pub len: u8,
}

impl Peeked {
    /// Whether it is a space, a tab or an ideographic space.
    #[inline]
    const fn is_blank(self) -> bool {
        matches!(self.bytes, [b' ' | b'\t', ..] | [0xE3, 0x80, 0x80, _])
    }
}

//! The shortener: what stands for a line that does not fit.

use core::ops::{ControlFlow, Range};

use ks0108_bus::canvas::LIMIT;

use super::number::as_plain;
use super::reading::Reading;
use super::{Content, Typeset};
use crate::font::{LineBreak, Piece, Pieces, Position, Readable};

/// Stands for a number, a part of which would read as another.
pub(crate) const OVERFLOW_MARK: &str = "--";

/// Which part of some content is worth showing where not all of it fits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Worth {
    /// Its left part.
    Start,
    /// Its right part, where right-to-left text starts.
    RightEnd,
    /// All or nothing, as of a number.
    Whole,
    /// It holds a number, and maybe words that are still worth reading.
    WholeUnlessWords,
}

impl Worth {
    #[inline]
    pub fn of<C: Content>(content: &C) -> Self {
        match (content.is_right_to_left(), content.is_number()) {
            (true, _) => Self::RightEnd,
            (_, true) if C::JOINED => Self::WholeUnlessWords,
            (_, true) => Self::Whole,
            (_, false) => Self::Start,
        }
    }

    /// Whether `text` must be shown whole, or not at all.
    pub fn is_whole(self, text: &Typeset<'_>) -> bool {
        if self != Self::WholeUnlessWords {
            return self == Self::Whole;
        }
        let mut reading = Reading::default();
        text.read(0..usize::MAX, &mut |piece: &Piece<'_>| {
            reading.add(as_plain(piece));
            ControlFlow::Continue(())
        });
        reading.is_number()
    }
}

/// Some of a text's bytes, between marks such as a hyphen or an ellipsis.
#[derive(Clone, Debug)]
pub(crate) struct Cut {
    pub bytes: Range<usize>,
    pub mark: &'static str,
    pub is_mark_first: bool,
}

impl Cut {
    /// The bytes, and then the mark.
    pub const fn new(bytes: Range<usize>, mark: &'static str) -> Self {
        Self { bytes, mark, is_mark_first: false }
    }

    /// What it leaves of `text`.
    #[inline]
    pub const fn of<'a>(&'a self, text: &Typeset<'a>) -> Excerpt<'a> {
        Excerpt { content: text.content, cut: self }
    }
}

pub(crate) struct Excerpt<'a> {
    content: &'a dyn Readable,
    cut: &'a Cut,
}

impl Readable for Excerpt<'_> {
    fn read(&self, out: &mut Pieces<'_>) {
        let Cut { ref bytes, mark, is_mark_first } = *self.cut;
        if is_mark_first {
            out.text(mark);
            out.keep_apart();
        }
        out.part(self.content, bytes.clone());
        if !is_mark_first && !mark.is_empty() {
            out.keep_apart();
            out.text(mark);
        }
    }
}

impl Typeset<'_> {
    /// The columns with ink of a text that is wider than `room`, if those alone would fit.
    pub fn ink_within(&self, room: i16) -> Option<Range<i16>> {
        // No glyph has more blank columns at either side.
        let width = self.width_within(room.saturating_add(2 * 255))?;
        Some(self.inked_columns(0..width)).filter(|ink| ink.end - ink.start <= room)
    }

    /// As many whole glyphs from `start` on as leave room for an ellipsis, and that ellipsis.
    /// Returns also the room that it leaves for the text.
    pub fn shortened(&self, start: usize, room: i16, line_break: LineBreak) -> (Cut, i16) {
        let (mark, room) = self.ellipsis(room);
        let end = self.reach(Position::line_from(start), room, line_break).position.offset;
        (Cut::new(start..self.trim_end(start..self.character_start(end)), mark), room)
    }

    /// What stands for a line that is wider than `room`, and is not a number.
    pub fn shortened_line(&self, room: i16, worth: Worth) -> Cut {
        if worth != Worth::RightEnd {
            return self.shortened(0, room, LineBreak::IsMarked).0;
        }
        let (mark, room) = self.ellipsis(room);
        let excess = self.width_within(LIMIT).unwrap_or(LIMIT) - room;
        let last_cut = self.reach(Position::START, excess - 1, LineBreak::IsMarked).position.offset;
        let start = self.after_blanks(self.after_character(last_cut));
        Cut { bytes: start..usize::MAX, mark, is_mark_first: true }
    }

    /// The font's ellipsis, with fewer dots if `room` is short, and the room that it leaves.
    fn ellipsis(&self, room: i16) -> (&'static str, i16) {
        let mark = self.font.ellipsis();
        let end = self.with(&mark).reach(Position::START, room, LineBreak::IsMarked).position;
        (mark.get(..end.offset).unwrap_or_default(), room - end.pen.right())
    }
}

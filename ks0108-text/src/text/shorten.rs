//! The shortener: what stands for a line that does not fit.

use core::ops::{ControlFlow, Range};

use ks0108_bus::canvas::LIMIT;

use super::number::as_plain;
use super::reading::Reading;
use super::{Content, Typeset};
use crate::font::{Font, LineBreak, Piece, Pieces, Position, Readable};

/// Stands for a number, a part of which would read as another.
pub(crate) const OVERFLOW_MARK: &str = "--";

/// Which part of some content is worth showing where not all of it fits.
#[derive(Clone, Copy)]
pub(crate) enum Worth {
    /// Its left part.
    Start,
    /// Its right part, where right-to-left text starts. This carries the code that cuts it, so that
    /// only firmware with such text links that.
    RightEnd(fn(&Typeset<'_>, i16) -> Cut),
    /// All or nothing, as of a number.
    Whole,
}

impl Worth {
    #[inline]
    pub fn of<C: Content>(content: &C, font: &Font) -> Self {
        if content.is_right_to_left() {
            Self::RightEnd(right_end)
        // Words with a number among them are still worth reading.
        } else if content.is_number() && (!C::JOINED || reads_as_number(content, font)) {
            Self::Whole
        } else {
            Self::Start
        }
    }
}

fn reads_as_number(content: &dyn Readable, font: &Font) -> bool {
    let mut reading = Reading::default();
    font.read(content, 0..usize::MAX, &mut |piece: &Piece<'_>| {
        reading.add(as_plain(piece));
        ControlFlow::Continue(())
    });
    reading.is_number()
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
        out.part(self.content, bytes);
        if !is_mark_first && !mark.is_empty() {
            out.keep_apart();
            out.text(mark);
        }
    }
}

impl Typeset<'_> {
    /// The columns with ink of a text that is wider than `room`, if those alone would fit.
    pub fn ink_within(&self, room: i16) -> Option<Range<i16>> {
        Some(self.inked_columns(0..LIMIT)).filter(|ink| ink.end - ink.start <= room)
    }

    /// As many whole glyphs from `start` on as leave room for an ellipsis, and that ellipsis.
    /// Takes the width of that off `room`.
    #[inline(never)] // It has many callers.
    pub fn shortened(&self, start: usize, room: &mut i16, line_break: LineBreak) -> Cut {
        let mark = self.ellipsis(room);
        Cut::new(start..self.trim_end(start..self.fitting(start, *room, line_break)), mark)
    }

    /// What stands for a line that is wider than `room`, and is not a number.
    pub fn shortened_line(&self, mut room: i16, worth: Worth) -> Cut {
        match worth {
            Worth::RightEnd(cut) => cut(self, room),
            _ => self.shortened(0, &mut room, LineBreak::IsMarked),
        }
    }

    /// The font's ellipsis, with fewer dots if `room` is short. Takes its width off `room`.
    fn ellipsis(&self, room: &mut i16) -> &'static str {
        let (mark, mut end) = (self.font.ellipsis(), Position::START);
        self.with(&mark).advance(&mut end, *room, LineBreak::IsMarked);
        *room -= end.pen.right();
        mark.get(..end.offset).unwrap_or_default()
    }
}

fn right_end(text: &Typeset<'_>, mut room: i16) -> Cut {
    let mark = text.ellipsis(&mut room);
    let last_cut = text.fitting(0, text.width_up_to(i16::MAX) - room - 1, LineBreak::IsMarked);
    let start = text.after_blanks(text.after_character(last_cut));
    Cut { bytes: start..usize::MAX, mark, is_mark_first: true }
}

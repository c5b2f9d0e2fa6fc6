//! Finds where lines end: forwards to the first glyph that does not fit, then back to a break.

use super::breaks::{Character, Class, may_break, may_split};
use super::overflow::ellipsis;
use super::typeset::blank_len;
use super::{Line, Typeset};
use crate::Content;
use crate::font::{Controls, Pen};

impl<C: Content> Typeset<'_, C> {
    /// The line from `start` in `width` pixels, and where the next starts. That is always further
    /// on, unless the text is at its end.
    pub fn break_line(&self, start: usize, width: i16) -> (Line, usize) {
        let (mut end, mut suffix) = (self.fitting(start, width), "");
        if self.after_line_end(self.after_blanks(end)).is_none() {
            (end, suffix) = self.last_break(start, end, width);
        }
        let (range, next) = (start..self.trim_end(start..end), self.after_blanks(end));
        match self.after_line_end(next) {
            Some(next) => (Line::last(range, ""), next),
            None => (Line::wrapped(range, suffix), next),
        }
    }

    /// The line from `start`, filled up to an ellipsis. The next starts with the word that it cuts.
    pub(super) fn cut_line(&self, start: usize, width: i16) -> (Line, usize) {
        let (mark, taken) = ellipsis(self.font, width);
        let end = self.trim_end(start..self.fitting(start, width - taken));
        (Line::last(start..end, mark), self.break_line(start, width - taken).1)
    }

    /// Where to end a line that fits up to `fitting`, and what to draw there.
    fn last_break(&self, start: usize, fitting: usize, width: i16) -> (usize, &'static str) {
        // An indent alone makes no line.
        let indent = self.after_blanks(start);
        let (mut split, mut room_for_hyphen) = (None, None);
        let (mut at, mut after) = (fitting, self.peek(fitting, Character::first));
        while at > start {
            let (before_at, before) = self.ending_at(at);
            // A line starts after a blank.
            let earlier =
                || if before_at > start { self.ending_at(before_at).1.class } else { Class::Blank };
            if at > indent && may_break(earlier, before, after) {
                if before.class != Class::SoftHyphen || after.class == Class::Blank {
                    return (at, "");
                }
                let room = room_for_hyphen.get_or_insert_with(|| {
                    self.fitting(start, width - self.font.pen_after(b"-").right())
                });
                if at <= *room {
                    return (at, "-");
                }
            }
            if split.is_none() && may_split(before, after) {
                split = Some(at);
            }
            (at, after) = (before_at, before);
        }
        (split.unwrap_or(fitting).max(self.after_character(start)), "")
    }

    /// The character before byte `end`, and where it starts.
    fn ending_at(&self, end: usize) -> (usize, Character) {
        let at = self.character_start(end - 1);
        (at, self.peek(at, Character::first))
    }

    /// How far the text from `at` fits in `width`, up to the first line break.
    fn fitting(&self, mut at: usize, width: i16) -> usize {
        let mut pen = Pen::at(0);
        loop {
            at = self.advance(at, &mut pen, width, Controls::Stop).offset();
            if self.has_at(at, |byte| byte == b'\t')
                && let stop = self.font.tab_stop(pen.right())
                && stop <= width
            {
                (pen, at) = (Pen::at(stop), at + 1);
            } else {
                return self.character_start(at);
            }
        }
    }

    fn after_blanks(&self, mut at: usize) -> usize {
        while let len @ 1.. = self.peek(at, blank_len) {
            at += len;
        }
        at
    }

    /// What follows the line break or the end of text at `at`, if there is one.
    fn after_line_end(&self, at: usize) -> Option<usize> {
        match self.byte(at) {
            None => Some(at),
            Some(b'\r') if self.has_at(at + 1, |byte| byte == b'\n') => Some(at + 2),
            Some(b'\n'..=b'\r') => Some(at + 1),
            Some(_) => None,
        }
    }
}

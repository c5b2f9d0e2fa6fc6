//! The line breaker: forwards to the first glyph that does not fit, then back to a break.

use core::ops::Range;

use ks0108_bus::canvas::{Canvas, LIMIT};

use super::breaks::{Character, Class, may_break, may_split};
use super::justify::Justified;
use super::{Align, Cut, Place, Typeset};
use crate::font::{LineBreak, Position};

/// Chooses where to end a line whose bytes would fit a width, and what to draw there.
pub(crate) type Rule = fn(&Typeset<'_>, Range<usize>, i16) -> (usize, &'static str);

/// A line as wrapping leaves it, with no blanks or line break at its end.
#[derive(Clone, Debug)]
pub(crate) struct WrappedLine {
    pub cut: Cut,
    /// Where the next line starts. That is always further on, unless the text is at its end.
    pub next: usize,
    /// Whether a line break or the end of the text follows it. Such a line is never justified.
    ends_paragraph: bool,
}

impl WrappedLine {
    pub const BLANK: Self = Self { cut: Cut::new(0..0, ""), next: 0, ends_paragraph: true };

    /// Draws it between the left and right edges of the place's clip area.
    pub fn draw(&self, canvas: &mut dyn Canvas, text: &Typeset<'_>, place: &Place, align: Align) {
        let excerpt = self.cut.of(text);
        let line = text.with(&excerpt);
        if align == Align::Justified
            && !self.ends_paragraph
            && place.is_in_sight(canvas)
            && let Some(justified) = Justified::new(&line, place.clip.width())
        {
            line.with(&justified).draw(canvas, place, &Position::START);
        } else {
            self.draw_aligned(canvas, text, place, align);
        }
    }

    /// Like [`draw`](Self::draw), but sets a justified line left.
    pub fn draw_aligned(
        &self,
        canvas: &mut dyn Canvas,
        text: &Typeset<'_>,
        place: &Place,
        align: Align,
    ) {
        let (excerpt, clip) = (self.cut.of(text), place.clip);
        let line = text.with(&excerpt);
        let width = || if place.is_in_sight(canvas) { line.width_up_to(LIMIT) } else { 0 };
        let left = align.start(clip.left, clip.right, width).max(clip.left);
        line.draw(canvas, &Place { left, ..*place }, &Position::START);
    }
}

impl Typeset<'_> {
    /// The line from `start` in `width` pixels.
    #[inline(never)] // It has many callers.
    pub fn break_line(&self, start: usize, width: i16, rule: Rule) -> WrappedLine {
        let (mut end, mut mark) = (self.fitting(start, width, LineBreak::Stops), "");
        if self.after_line_end(self.after_blanks(end)).is_none() {
            (end, mark) = rule(self, start..end, width);
            end = end.max(self.after_character(start));
        }
        let (bytes, next) = (start..self.trim_end(start..end), self.after_blanks(end));
        let after_break = self.after_line_end(next);
        let cut = Cut::new(bytes, if after_break.is_some() { "" } else { mark });
        WrappedLine {
            cut,
            next: after_break.unwrap_or(next),
            ends_paragraph: after_break.is_some(),
        }
    }

    /// The character before byte `end`, and where it starts.
    fn ending_at(&self, end: usize) -> (usize, Character) {
        let at = self.character_start(end - 1);
        (at, Character::first(&self.peek(at).bytes))
    }

    /// What follows the line break or the end of text at `at`, if there is one.
    fn after_line_end(&self, at: usize) -> Option<usize> {
        let next = self.peek(at);
        match next.bytes[0] {
            _ if next.len == 0 => Some(at),
            b'\r' if self.peek(at + 1).bytes[0] == b'\n' => Some(at + 2),
            b'\n'..=b'\r' => Some(at + 1),
            _ => None,
        }
    }
}

/// The line from `start`, filled up to an ellipsis. The next starts with the word that it cuts.
pub(super) fn cut_line(text: &Typeset<'_>, start: usize, mut width: i16) -> WrappedLine {
    let cut = text.shortened(start, &mut width, LineBreak::Stops);
    let next = text.break_line(start, width, between_words).next;
    WrappedLine { cut, next, ends_paragraph: true }
}

/// A [`Rule`] that knows only spaces, in a fraction of the flash that [`between_words`] takes.
pub(crate) fn at_spaces(
    text: &Typeset<'_>,
    fitting: Range<usize>,
    _: i16,
) -> (usize, &'static str) {
    let mut at = fitting.end;
    while at > fitting.start && text.peek(at).bytes[0] != b' ' {
        at -= 1;
    }
    (if at > fitting.start { at } else { fitting.end }, "")
}

/// A paragraph's [`Rule`].
pub(crate) fn between_words(
    text: &Typeset<'_>,
    Range { start, end: fitting }: Range<usize>,
    width: i16,
) -> (usize, &'static str) {
    // An indent alone makes no line.
    let indent = text.after_blanks(start);
    let (mut split, mut room_for_hyphen) = (None, None);
    let (mut at, mut after) = (fitting, Character::first(&text.peek(fitting).bytes));
    while at > start {
        let (before_at, before) = text.ending_at(at);
        // A line starts after a blank.
        let earlier =
            || if before_at > start { text.ending_at(before_at).1.class } else { Class::Blank };
        if at > indent && may_break(earlier, before, after) {
            if before.class != Class::SoftHyphen || after.class == Class::Blank {
                return (at, "");
            }
            let room = room_for_hyphen.get_or_insert_with(|| {
                text.fitting(start, width - text.font.advance(&"-").right(), LineBreak::Stops)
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
    (split.unwrap_or(fitting), "")
}

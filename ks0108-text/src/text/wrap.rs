//! Finds where lines end: forwards to the first glyph that does not fit, then back to a break.

use super::Line;
use super::breaks::{SOFT_HYPHEN, is_blank, may_break, may_split};
use crate::Font;
use crate::font::{Controls, Pen};

/// The first line of `text` in `width` pixels, and the text after it. That is always shorter
/// than `text`, unless both are empty.
pub(crate) fn break_line<'a>(font: &Font, text: &'a str, width: i16) -> (Line<'a>, &'a str) {
    let fitting = fitting_len(font, text, width);
    let (line, rest) = split(text, fitting);
    let rest = rest.trim_start_matches(is_blank);
    if let Some(rest) = after_line_end(rest) {
        return (Line::last(line.trim_end_matches(is_blank)), rest);
    }
    let mut room_for_hyphen = None;
    let at_break = last_place(text, fitting, |at, earlier, before, after| {
        may_break(earlier, before, after)
            && (before != SOFT_HYPHEN || is_blank(after) || {
                let shorter = || fitting_len(font, text, width - font.width("-") as i16);
                at <= *room_for_hyphen.get_or_insert_with(shorter)
            })
    });
    // An indent alone makes no line.
    let indent = text.len() - text.trim_start_matches(is_blank).len();
    if let Some(at) = at_break.filter(|at| *at > indent) {
        let (line, rest) = split(text, at);
        let hyphenated = line.ends_with(SOFT_HYPHEN) && !rest.starts_with(is_blank);
        let line =
            Line::wrapped(line.trim_end_matches(is_blank), if hyphenated { "-" } else { "" });
        return (line, rest.trim_start_matches(is_blank));
    }
    let first_len = text.chars().next().map_or(0, char::len_utf8);
    let at = last_place(text, fitting, |_, _, before, after| may_split(before, after));
    let (line, rest) = split(text, at.unwrap_or(fitting).max(first_len));
    let (line, rest) = (line.trim_end_matches(is_blank), rest.trim_start_matches(is_blank));
    after_line_end(rest).map_or((Line::wrapped(line, ""), rest), |rest| (Line::last(line), rest))
}

/// The bytes of `text` that fit in `width`, up to the first line break.
fn fitting_len(font: &Font, text: &str, width: i16) -> usize {
    let (mut pen, mut rest) = (Pen::at(0), text.as_bytes());
    loop {
        match font.advance(&mut pen, rest, width, Controls::Stop) {
            [b'\t', after @ ..]
                if let stop = font.tab_stop(pen.right())
                    && stop <= width =>
            {
                (pen, rest) = (Pen::at(stop), after);
            }
            rest => return text.len() - rest.len(),
        }
    }
}

/// What follows the line break or the end of text that `text` starts with, if it does.
fn after_line_end(text: &str) -> Option<&str> {
    match text.as_bytes() {
        [] => Some(text),
        [b'\r', b'\n', ..] => text.get(2..),
        [b'\n'..=b'\r', ..] => text.get(1..),
        _ => None,
    }
}

/// The last place between two characters, at or before `end`, that `suits`. It is given the
/// place, the two characters before it and the one after.
#[inline]
fn last_place(
    text: &str,
    end: usize,
    mut suits: impl FnMut(usize, Option<char>, char, char) -> bool,
) -> Option<usize> {
    let (head, tail) = split(text, end);
    let mut behind = head.chars();
    let (mut at, mut after, mut before) = (end, tail.chars().next()?, behind.next_back()?);
    loop {
        let earlier = behind.next_back();
        if suits(at, earlier, before, after) {
            return Some(at);
        }
        (at, after, before) = (at - before.len_utf8(), before, earlier?);
    }
}

#[inline]
fn split(text: &str, at: usize) -> (&str, &str) {
    text.split_at_checked(at).unwrap_or((text, ""))
}

//! Finds where lines end: forwards to the first glyph that does not fit, then back to a break.

use ks0108_bus::raster::LIMIT;

use super::Line;
use super::breaks::{Character, Class, may_break, may_split};
use crate::Font;
use crate::font::{Controls, Pen, after_first};

/// The first line of `text` in `width` pixels, and the text after it. That is always shorter
/// than `text`, unless both are empty.
pub(crate) fn break_line<'a>(font: &Font, text: &'a str, width: i16) -> (Line<'a>, &'a str) {
    let bytes = text.as_bytes();
    let (mut end, mut suffix) = (fitting_len(font, bytes, width), "");
    if after_line_end(after_blanks(from(bytes, end))).is_none() {
        (end, suffix) = last_break(font, bytes, end, width);
    }
    let mut line = bytes.get(..end).unwrap_or_default();
    while let [rest @ .., b' ' | b'\t'] | [rest @ .., 0xE3, 0x80, 0x80] = line {
        line = rest;
    }
    let rest = after_blanks(from(bytes, end));
    let (line, rest) = match after_line_end(rest) {
        Some(rest) => (Line::last(line), rest),
        None => (Line::wrapped(line, suffix), rest),
    };
    (line, text.get(text.len().wrapping_sub(rest.len())..).unwrap_or_default())
}

/// Where to end a line of which `fitting` bytes fit, and what to draw there.
fn last_break(font: &Font, text: &[u8], fitting: usize, width: i16) -> (usize, &'static str) {
    // An indent alone makes no line.
    let indent = text.len() - after_blanks(text).len();
    let (mut split, mut room_for_hyphen) = (None, None);
    let (mut at, mut after) = (fitting, Character::first(from(text, fitting)));
    let (mut before_at, mut before) = ending_at(text, at);
    while at > 0 {
        let (earlier_at, earlier) = ending_at(text, before_at);
        if at > indent && may_break(earlier.class, before, after) {
            if before.class != Class::SoftHyphen || after.class == Class::Blank {
                return (at, "");
            }
            let room = room_for_hyphen.get_or_insert_with(|| {
                let mut pen = Pen::at(0);
                font.advance(&mut pen, b"-", LIMIT, Controls::Mark);
                fitting_len(font, text, width - pen.right())
            });
            if at <= *room {
                return (at, "-");
            }
        }
        if split.is_none() && may_split(before, after) {
            split = Some(at);
        }
        (at, after, before_at, before) = (before_at, before, earlier_at, earlier);
    }
    (split.unwrap_or(fitting).max(text.len() - after_first(text).len()), "")
}

/// The character before byte `end`, and where it starts. A line starts after a blank.
fn ending_at(text: &[u8], end: usize) -> (usize, Character) {
    let head = text.get(..end).unwrap_or_default();
    let start = head.iter().rposition(|byte| !matches!(byte, 0x80..0xC0));
    (start.unwrap_or(0), Character::first(start.map_or(b" ", |start| from(text, start))))
}

/// The bytes of `text` that fit in `width`, up to the first line break.
fn fitting_len(font: &Font, text: &[u8], width: i16) -> usize {
    let (mut pen, mut rest) = (Pen::at(0), text);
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

fn after_blanks(mut text: &[u8]) -> &[u8] {
    while let [b' ' | b'\t', rest @ ..] | [0xE3, 0x80, 0x80, rest @ ..] = text {
        text = rest;
    }
    text
}

/// What follows the line break or the end of text that `text` starts with, if it does.
fn after_line_end(text: &[u8]) -> Option<&[u8]> {
    match text {
        [] => Some(text),
        [b'\r', b'\n', rest @ ..] | [b'\n'..=b'\r', rest @ ..] => Some(rest),
        _ => None,
    }
}

#[inline]
fn from(text: &[u8], start: usize) -> &[u8] {
    text.get(start..).unwrap_or_default()
}

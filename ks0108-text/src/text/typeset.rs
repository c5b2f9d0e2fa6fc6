//! Any content in a font, addressed by the offsets of its bytes.

use core::ops::{ControlFlow, Range};

use ks0108_bus::raster::LIMIT;

use super::face::{Face, REACH, Setting};
use crate::font::{Controls, Pen, Window, after_first, degree_letter};
use crate::{Content, Font};

/// The offset that setting came to.
#[derive(Clone, Copy)]
pub(crate) enum Stop {
    /// That of the first glyph that is not finished.
    Short(usize),
    End(usize),
}

impl Stop {
    /// Where `rest` starts, of a text that ends at `end`.
    #[inline]
    fn before(rest: &[u8], end: usize) -> Self {
        if rest.is_empty() { Self::End(end) } else { Self::Short(end - rest.len()) }
    }

    #[inline]
    pub fn offset(self) -> usize {
        let (Self::Short(offset) | Self::End(offset)) = self;
        offset
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Typeset<'a, C> {
    pub content: C,
    pub font: &'a Font,
}

impl<'a, C: Content> Typeset<'a, C> {
    #[inline]
    pub fn setting(&self) -> Setting<'a> {
        Setting { font: self.font, line: self.content.line_box(self.font), stretch: 0 }
    }

    #[inline]
    pub fn rows(&self) -> i16 {
        self.content.line_box(self.font).rows
    }

    /// See [`Font::width`].
    #[inline]
    pub fn width(&self) -> u32 {
        let (setting, mut pen, mut passed) = (self.setting(), Pen::at(0), 0u32);
        let mut add = |face: Option<&dyn Face>, mut text: &[u8]| {
            // Longer than a pen can count: carry on from 0.
            while let rest @ [_, ..] = setting.advance(face, &mut pen, text, LIMIT) {
                passed = passed.saturating_add(core::mem::take(&mut pen.x) as u32);
                text = rest;
            }
        };
        match self.content.whole(&mut Default::default()) {
            Some(text) => add(None, text),
            None => self.content.runs(&mut add),
        }
        passed.saturating_add(pen.right() as u32)
    }

    /// Sets a range as [`Font::set`] does.
    pub fn set(&self, range: Range<usize>, pen: &mut Pen, window: &mut Window<'_>) -> Stop {
        let (setting, mut at) = (self.setting(), range.start);
        if let Some(text) = self.content.whole(&mut Default::default()) {
            let Some(text) = text.get(at..range.end.min(text.len())) else { return Stop::End(at) };
            return Stop::before(self.font.set(pen, window, text), at + text.len());
        }
        // Goes on past the window, since later runs may reach back into it.
        let mut beyond: Option<Pen> = None;
        self.content.runs_in(range, &mut |face, text| {
            let rest = setting.set(face, beyond.as_mut().unwrap_or(pen), window, text);
            if beyond.is_none() {
                at += text.len() - rest.len();
            }
            if rest.is_empty() {
                return ControlFlow::Continue(());
            }
            let beyond = beyond.get_or_insert(*pen);
            let limit = (window.right() + REACH).min(LIMIT);
            if window.columns.is_empty() || !setting.advance(face, beyond, rest, limit).is_empty() {
                return ControlFlow::Break(());
            }
            ControlFlow::Continue(())
        });
        if beyond.is_some() { Stop::Short(at) } else { Stop::End(at) }
    }

    /// Moves the pen over the glyphs from `start` on that end at or before `limit`.
    #[inline]
    pub fn advance(&self, start: usize, pen: &mut Pen, limit: i16, controls: Controls) -> Stop {
        if let Some(text) = self.content.whole(&mut Default::default()) {
            let Some(text) = text.get(start..) else { return Stop::End(start) };
            return Stop::before(self.font.advance(pen, text, limit, controls), start + text.len());
        }
        self.set(
            start..usize::MAX,
            pen,
            &mut Window { page: 0, x: limit, columns: &mut [], controls },
        )
    }

    /// What `look` makes of the bytes from `at` on. It gets a whole character or more, or nothing
    /// at the end.
    #[inline]
    pub fn peek<T>(&self, at: usize, look: impl Fn(&[u8]) -> T) -> T {
        if let Some(text) = self.content.whole(&mut Default::default()) {
            return look(text.get(at..).unwrap_or_default());
        }
        let mut seen = None;
        self.content.runs_in(at..usize::MAX, &mut |_, text| {
            if text.is_empty() {
                return ControlFlow::Continue(());
            }
            seen = Some(look(text));
            ControlFlow::Break(())
        });
        seen.unwrap_or_else(|| look(&[]))
    }

    #[inline]
    pub fn byte(&self, at: usize) -> Option<u8> {
        self.peek(at, |text| text.first().copied())
    }

    #[inline]
    pub fn has_at(&self, at: usize, is_wanted: impl Fn(u8) -> bool) -> bool {
        self.peek(at, |text| matches!(text, [byte, ..] if is_wanted(*byte)))
    }

    /// Where the character starts that holds byte `at`.
    pub fn character_start(&self, mut at: usize) -> usize {
        while at > 0 && self.has_at(at, |byte| matches!(byte, 0x80..0xC0)) {
            at -= 1;
        }
        at
    }

    /// An offset at which setting can go on, at or before one that came from another text.
    pub fn glyph_start(&self, at: usize) -> usize {
        let start = self.character_start(at);
        // Of all characters, only `℃` and `℉` can be left half set.
        if at == start + 2 && self.peek(start, degree_letter).is_some() { at } else { start }
    }

    /// Where the character at `at` ends.
    #[inline]
    pub fn after_character(&self, at: usize) -> usize {
        at + self.peek(at, |text| text.len() - after_first(text).len())
    }

    #[inline]
    pub fn ends_at(&self, at: usize) -> bool {
        self.byte(at).is_none()
    }

    /// Where `range` ends without the blanks at its end.
    pub fn trim_end(&self, Range { start, mut end }: Range<usize>) -> usize {
        while end > start {
            let last = self.character_start(end - 1);
            if self.peek(last, blank_len) == 0 {
                break;
            }
            end = last;
        }
        end
    }
}

/// The bytes of the space, tab or ideographic space that `text` starts with, or 0.
#[inline]
pub(super) fn blank_len(text: &[u8]) -> usize {
    match text {
        [b' ' | b'\t', ..] => 1,
        [0xE3, 0x80, 0x80, ..] => 3,
        _ => 0,
    }
}

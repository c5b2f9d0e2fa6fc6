//! Any content in a font, addressed by the offsets of its bytes.

use core::ops::{ControlFlow, Range};

use ks0108_bus::raster::LIMIT;

use super::face::Setting;
use crate::font::{Controls, Pen, Window};
use crate::{Content, Font};

/// No glyph's ink starts further left of the pen than this.
const REACH: i16 = 128;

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
        self.content.runs(&mut |face, mut text| {
            // Longer than a pen can count: carry on from 0.
            while let rest @ [_, ..] = setting.advance(face, &mut pen, text, LIMIT) {
                passed = passed.saturating_add(core::mem::take(&mut pen.x) as u32);
                text = rest;
            }
        });
        passed.saturating_add(pen.right() as u32)
    }

    /// Sets a range as [`Font::set`] does. Breaks with the offset of the first glyph that is not
    /// finished, or continues with that of the end.
    pub fn set(
        &self,
        range: Range<usize>,
        pen: &mut Pen,
        window: &mut Window<'_>,
    ) -> ControlFlow<usize, usize> {
        let (setting, mut at) = (self.setting(), range.start);
        // Goes on past the window, since later runs may reach back into it.
        let mut beyond: Option<Pen> = None;
        let is_one_run = self.content.whole(&mut Default::default()).is_some();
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
            if is_one_run
                || window.columns.is_empty()
                || !setting.advance(face, beyond, rest, limit).is_empty()
            {
                return ControlFlow::Break(());
            }
            ControlFlow::Continue(())
        });
        if beyond.is_some() { ControlFlow::Break(at) } else { ControlFlow::Continue(at) }
    }

    /// Moves the pen over the glyphs from `start` on that end at or before `limit`.
    #[inline]
    pub fn advance(
        &self,
        start: usize,
        pen: &mut Pen,
        limit: i16,
        controls: Controls,
    ) -> ControlFlow<usize, usize> {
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

    /// Where the character starts that holds byte `at`.
    pub fn character_start(&self, mut at: usize) -> usize {
        while at > 0 && matches!(self.byte(at), Some(0x80..0xC0)) {
            at -= 1;
        }
        at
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

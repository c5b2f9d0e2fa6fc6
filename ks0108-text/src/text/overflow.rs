//! What stands for text that does not fit.

use core::ops::ControlFlow;

use super::Typeset;
use super::content::Sealed;
use super::face::{Apart, Face, LineBox};
use crate::font::{Controls, Pen};
use crate::{Content, Font};

/// Stands for a number, a part of which would read as another.
pub(crate) const OVERFLOW_MARK: &str = "--";

/// The font's ellipsis and its width, with fewer dots if `room` is short.
pub(super) fn ellipsis(font: &Font, room: i16) -> (&'static str, i16) {
    let (mark, mut pen) = (if font.contains('…') { "…" } else { "..." }, Pen::at(0));
    let rest = font.advance(&mut pen, mark.as_bytes(), room, Controls::Mark);
    (mark.get(..mark.len().wrapping_sub(rest.len())).unwrap_or_default(), pen.right())
}

/// The start of some content, and a mark for the rest.
#[derive(Clone, Copy)]
pub(super) struct Shortened<C> {
    content: C,
    end: usize,
    mark: &'static str,
}

impl<C: Content> Shortened<C> {
    /// As many whole glyphs as leave room for an ellipsis, or the overflow mark for a number.
    pub fn new(text: Typeset<'_, C>, room: i16) -> Self {
        let content = text.content;
        if content.is_number() {
            return Self { content, end: 0, mark: OVERFLOW_MARK };
        }
        let (mark, width) = ellipsis(text.font, room);
        let (ControlFlow::Break(end) | ControlFlow::Continue(end)) =
            text.advance(0, &mut Pen::at(0), room - width, Controls::Mark);
        Self { content, end: text.trim_end(0..text.character_start(end)), mark }
    }
}

impl<C: Content> Sealed for Shortened<C> {
    fn pieces(&self, each: &mut impl FnMut(&[u8])) {
        self.runs(&mut |_, piece| each(piece));
    }

    fn runs(&self, each: &mut impl FnMut(Option<&dyn Face>, &[u8])) {
        self.content.runs_in(0..self.end, &mut |face, piece| {
            each(face, piece);
            ControlFlow::Continue(())
        });
        each(Some(&Apart), &[]);
        each(C::PLAIN, self.mark.as_bytes());
    }

    #[inline]
    fn line_box(&self, font: &Font) -> LineBox {
        self.content.line_box(font)
    }
}

//! What stands for text that does not fit.

use super::content::{Sealed, Sink, reads_as_number};
use super::face::{Apart, LineBox, Setting};
use super::{Part, Typeset};
use crate::font::{Controls, Pen};
use crate::{Content, Font};

/// Stands for a number, a part of which would read as another.
pub(crate) const OVERFLOW_MARK: &str = "--";

/// What a label draws. The mark takes the content's own way, so that no second one is linked.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shown {
    Content,
    OverflowMark,
}

impl Shown {
    #[inline(always)] // Mostly it is the font's line either way.
    pub fn setting<'a>(self, text: Typeset<'a, impl Content>) -> Setting<'a> {
        match self {
            Self::Content => text.setting(),
            Self::OverflowMark => Typeset { content: OVERFLOW_MARK, font: text.font }.setting(),
        }
    }
}

/// The font's ellipsis and its width, with fewer dots if `room` is short.
pub(crate) fn ellipsis(font: &Font, room: i16) -> (&'static str, i16) {
    let (mark, mut pen) = (font.ellipsis(), Pen::at(0));
    let rest = font.advance(&mut pen, mark.as_bytes(), room, Controls::Mark);
    (mark.get(..mark.len().wrapping_sub(rest.len())).unwrap_or_default(), pen.right())
}

/// The start of some content, and a mark for the rest.
#[derive(Clone, Copy)]
pub(super) struct Shortened<C> {
    start: Part<C>,
    mark: &'static str,
}

impl<C: Content> Shortened<C> {
    /// As many whole glyphs as leave room for an ellipsis, or the overflow mark for a number.
    pub fn new(text: Typeset<'_, C>, room: i16) -> Self {
        let (content, mut end, mut mark) = (text.content, 0, OVERFLOW_MARK);
        // Words with a number among them are still worth reading.
        if !content.is_number() || C::JOINED && !reads_as_number(&content) {
            let width;
            (mark, width) = ellipsis(text.font, room);
            let fitting = text.advance(0, &mut Pen::at(0), room - width, Controls::Mark).offset();
            end = text.trim_end(0..text.character_start(fitting));
        }
        Self { start: Part { content, start: 0, end }, mark }
    }
}

impl<C: Content> Sealed for Shortened<C> {
    fn pieces(&self, each: &mut impl FnMut(&[u8])) {
        self.runs(&mut |_, piece| each(piece));
    }

    fn runs(&self, each: Sink<'_>) {
        self.start.runs(each);
        each(Some(&Apart), &[]);
        each(C::PLAIN, self.mark.as_bytes());
    }

    #[inline]
    fn line_box(&self, font: &Font) -> LineBox {
        self.start.line_box(font)
    }
}

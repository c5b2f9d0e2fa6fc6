use core::ops::ControlFlow;

use super::content::{Scratch, Sealed, Sink};
use super::face::{Face, LineBox};
use crate::{Content, Font};

/// Some of the bytes of other content.
#[derive(Clone, Copy, Debug)]
pub struct Part<C> {
    pub(crate) content: C,
    pub(crate) start: usize,
    pub(crate) end: usize,
}

impl<C: Content> Sealed for Part<C> {
    const PLAIN: Option<&'static dyn Face> = C::PLAIN;

    fn pieces(&self, each: &mut impl FnMut(&[u8])) {
        self.runs(&mut |_, piece| each(piece));
    }

    #[inline]
    fn whole<'a>(&'a self, scratch: &'a mut Scratch) -> Option<&'a [u8]> {
        let text = self.content.whole(scratch)?;
        Some(text.get(self.start..self.end.min(text.len())).unwrap_or_default())
    }

    #[inline]
    fn runs(&self, each: Sink<'_>) {
        self.content.runs_in(self.start..self.end, &mut |face, piece| {
            each(face, piece);
            ControlFlow::Continue(())
        });
    }

    #[inline]
    fn line_box(&self, font: &Font) -> LineBox {
        self.content.line_box(font)
    }
}

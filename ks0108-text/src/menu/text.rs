//! Any content as a part of a row. It draws what a [`Label`](crate::Label) with an ellipsis does.

use core::ops::ControlFlow;

use ks0108_bus::canvas::{Area, Canvas};

use super::fingerprint::Fingerprint;
use crate::font::Piece;
use crate::scroll::WIDEST;
use crate::text::{LineLayout, Look, OVERFLOW_MARK, Typeset, Worth};
use crate::{Content, Font, VerticalAlign};

const LAYOUT: LineLayout =
    LineLayout::PLAIN.with(Look { vertical: VerticalAlign::Middle, ..Look::PLAIN });

/// Content whose type has been erased before its font is known.
pub trait Text {
    fn set_in<'a>(&'a self, font: &'a Font) -> Phrase<'a>;

    /// This may have to format the text, so it is asked for only where it is needed.
    fn worth(&self, font: &Font) -> Salvage;
}

/// A part's text in its font.
pub struct Phrase<'a>(pub(super) Typeset<'a>);

/// What is worth showing of a text that does not fit.
pub struct Salvage(pub(super) Worth);

impl<C: Content> Text for C {
    fn set_in<'a>(&'a self, font: &'a Font) -> Phrase<'a> {
        Phrase(Typeset::of(self, font))
    }

    fn worth(&self, font: &Font) -> Salvage {
        Salvage(Worth::of(self, font))
    }
}

impl dyn Text + '_ {
    pub(super) fn width(&self, font: &Font) -> i16 {
        self.set_in(font).0.width_within(WIDEST).unwrap_or(WIDEST)
    }

    /// For a number of `width`, which is of use only when whole: the columns that it asks of `room`.
    pub(super) fn whole_width(&self, font: &Font, width: i16, room: i16) -> Option<i16> {
        matches!(self.worth(font).0, Worth::Whole).then(|| {
            let fits = width <= room || self.set_in(font).0.ink_within(room).is_some();
            if fits { width } else { font.advance(&OVERFLOW_MARK).right() }
        })
    }

    /// Draws it from the left of `area`, midway between top and bottom, and shortened to fit.
    pub(super) fn draw(&self, canvas: &mut dyn Canvas, font: &Font, area: &Area) {
        LAYOUT.draw_shortened(canvas, &self.set_in(font).0, area, self.worth(font).0);
    }

    /// Adds its characters. Returns whether it has styles, which can change while those stay.
    pub(super) fn add_characters(&self, font: &Font, print: &mut Fingerprint) -> bool {
        let mut has_styles = false;
        self.set_in(font).0.read(0..usize::MAX, &mut |piece: &Piece<'_>| {
            print.add(piece.text);
            has_styles |= piece.face.is_some();
            ControlFlow::Continue(())
        });
        has_styles
    }

    /// Adds all that decides how it is drawn.
    pub(super) fn identify(&self, font: &Font, print: &mut Fingerprint) {
        if self.add_characters(font, print) {
            let area = print.visible();
            LAYOUT.draw_shortened(print, &self.set_in(font).0, &area, Worth::Start);
        }
    }
}

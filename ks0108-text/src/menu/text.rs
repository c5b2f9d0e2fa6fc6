//! Any content as a part of a row. It draws what a [`Label`](crate::Label) with an ellipsis does.

use core::ops::ControlFlow;

use ks0108_bus::canvas::{Area, Canvas};

use super::fingerprint::Fingerprint;
use crate::font::Piece;
use crate::scroll::WIDEST;
use crate::text::{LineLayout, Typeset, Worth};
use crate::{Content, Font, VerticalAlign};

const LAYOUT: LineLayout = LineLayout { vertical: VerticalAlign::Middle, ..LineLayout::PLAIN };

/// Content whose type has been erased before its font is known.
pub trait Text {
    fn set_in<'a>(&'a self, font: &'a Font) -> Phrase<'a>;
}

/// A part's text in its font.
pub struct Phrase<'a> {
    pub(super) text: Typeset<'a>,
    pub(super) worth: Worth,
}

impl<C: Content> Text for C {
    fn set_in<'a>(&'a self, font: &'a Font) -> Phrase<'a> {
        Phrase { text: Typeset::of(self, font), worth: Worth::of(self) }
    }
}

impl Phrase<'_> {
    pub(super) fn width(&self) -> i16 {
        self.text.width_within(WIDEST).unwrap_or(WIDEST)
    }

    /// Whether it is of use only when all of it shows, as a number is.
    pub(super) fn is_whole(&self) -> bool {
        self.worth.is_whole(&self.text)
    }

    /// Draws it from the left of `area`, midway between top and bottom, and shortened to fit.
    pub(super) fn draw(&self, canvas: &mut dyn Canvas, area: &Area) {
        LAYOUT.draw_shortened(canvas, &self.text, *area, self.worth);
    }

    /// Adds all that decides how it is drawn.
    pub(super) fn identify(&self, print: &mut Fingerprint) {
        let mut has_faces = false;
        self.text.read(0..usize::MAX, &mut |piece: &Piece<'_>| {
            print.add(piece.text);
            has_faces |= piece.face.is_some();
            ControlFlow::Continue(())
        });
        // Content with faces of its own can change its looks and keep its characters.
        if has_faces {
            let area = print.visible();
            LAYOUT.draw_in(print, &self.text, area);
        }
    }
}

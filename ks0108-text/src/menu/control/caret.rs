//! A text with the piece that is being edited highlighted.

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Canvas, solid};

use crate::Content;
use crate::Font;
use crate::content::Pieces;
use crate::menu::fingerprint::Fingerprint;
use crate::menu::part::{Nature, RowFigure, RowPart};

/// The highlight starts this far before its piece, since glyphs have their blank column after.
const LEAD: i16 = 1;

/// Where a piece of an editor's text lies.
#[derive(Clone, Copy, PartialEq)]
pub enum CursorSide {
    Before,
    Under,
    After,
}

/// An editor's text, which is worked out piece by piece and so needs no buffer.
pub trait Spelled {
    fn spell(&self, each: &mut dyn FnMut(CursorSide, &str));

    /// Whether a part of it would read as another value.
    fn is_number(&self) -> bool {
        false
    }
}

/// An editor's text as content.
#[derive(Clone, Copy)]
pub struct Spelling<'a> {
    text: &'a dyn Spelled,
    /// `None` is all of the text.
    side: Option<CursorSide>,
    /// The characters that are left out at its start.
    skipped: usize,
}

impl<'a> Spelling<'a> {
    pub fn whole(text: &'a dyn Spelled) -> Self {
        Self { text, side: None, skipped: 0 }
    }

    pub fn side(self, side: CursorSide) -> Self {
        Self { side: Some(side), ..self }
    }
}

impl Content for Spelling<'_> {
    fn pieces(&self, out: &mut Pieces<'_>) {
        let mut skipped = self.skipped;
        self.text.spell(&mut |side, mut piece| {
            if self.side.is_none_or(|wanted| wanted == side) {
                while skipped > 0
                    && let Some((_, rest)) = split_first(piece)
                {
                    (piece, skipped) = (rest, skipped - 1);
                }
                out.text(piece);
            }
        });
    }

    fn is_number(&self) -> bool {
        self.side.is_none() && self.text.is_number()
    }
}

/// The first character of `text`, and the rest.
pub(super) fn split_first(text: &str) -> Option<(&str, &str)> {
    (1..=text.len()).find_map(|end| text.split_at_checked(end))
}

pub(super) struct EditedText<'a> {
    /// Gives the text before and after the piece.
    pub around: &'a dyn Spelled,
    pub piece: RowPart<'a>,
}

impl EditedText<'_> {
    fn text(&self, side: CursorSide) -> Spelling<'_> {
        Spelling::whole(self.around).side(side)
    }
}

impl RowFigure for EditedText<'_> {
    fn width(&self, font: &Font) -> i16 {
        let width = |side| RowPart::Text(&self.text(side)).width(font);
        width(CursorSide::Before) + LEAD + self.piece.width(font) + width(CursorSide::After)
    }

    fn nature(&self) -> Nature {
        Nature::Editor
    }

    /// Where it is too wide, what comes after the piece gives way first, and then the start.
    fn draw(&self, canvas: &mut dyn Canvas, font: &Font, &area: &Area) {
        let (piece, mut before) = (LEAD + self.piece.width(font), self.text(CursorSide::Before));
        let left = loop {
            let width = RowPart::Text(&before).width(font);
            if width <= (area.width() - piece).max(0) {
                break area.left + width;
            }
            before.skipped += 1;
        };
        let right = (left + piece).min(area.right);
        RowPart::Text(&before).draw(canvas, font, &Area { right: left, ..area });
        self.piece.draw(canvas, font, &Area { left: left + LEAD, right, ..area });
        RowPart::Text(&self.text(CursorSide::After)).draw(
            canvas,
            font,
            &Area { left: right, ..area },
        );
        solid(canvas, Area { left, right, ..area }, Mode::Xor);
    }

    /// Only the highlighted row has a caret, and that row is drawn at every update.
    fn identify(&self, _: &Font, _: &mut Fingerprint) {}
}

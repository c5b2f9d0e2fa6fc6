//! Draws one wrapped line, with its tabs, widened spaces and hyphen or ellipsis.

use ks0108_bus::raster::{LIMIT, Raster, Source};

use super::run::set_piece;
use super::{Align, Extent, Place};
use crate::Font;
use crate::font::{Pen, Window};

/// A line as wrapping leaves it, with no blanks or line break at its end.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Line<'a> {
    text: &'a [u8],
    /// A hyphen or an ellipsis to draw after the text.
    suffix: &'static str,
    /// False for the last line of a paragraph, which is never justified.
    wrapped: bool,
}

impl<'a> Line<'a> {
    pub const BLANK: Self = Self::last(&[]);

    pub const fn wrapped(text: &'a [u8], suffix: &'static str) -> Self {
        Self { text, suffix, wrapped: true }
    }

    pub const fn last(text: &'a [u8]) -> Self {
        Self { text, suffix: "", wrapped: false }
    }

    pub const fn cut_short(self, ellipsis: &'static str) -> Self {
        Self { text: self.text, suffix: ellipsis, wrapped: false }
    }

    /// Draws it between the left and right edges of the clip area.
    pub fn draw(self, raster: &mut dyn Raster, place: Place<'_>, align: Align) {
        if place.clip.intersection(raster.visible()).is_empty() {
            return;
        }
        let (left, right) = (place.clip.left, place.clip.right);
        let mut layout = Layout {
            font: place.font,
            extent: place.extent(),
            line: self,
            x: 0,
            slack: 0,
            gaps: 0,
        };
        let width = || layout.set(&mut Window::new(0, LIMIT, &mut []));
        if align == Align::Justified && self.wrapped && self.text.iter().all(|byte| *byte != b'\t')
        {
            layout.slack = (place.clip.width() - width()).max(0);
            let words = self.text.split(|byte| *byte == b' ').filter(|word| !word.is_empty());
            layout.gaps = words.count().saturating_sub(1).min(LIMIT as usize) as i16;
            layout.x = left;
        } else {
            layout.x = align.start(left, right, width).max(left);
        }
        place.paint(raster, place.font.rows(), &mut layout);
    }
}

#[derive(Clone, Copy)]
struct Layout<'a> {
    font: &'a Font,
    extent: Extent,
    line: Line<'a>,
    x: i16,
    /// The pixels to share out among the gaps between words.
    slack: i16,
    gaps: i16,
}

impl Layout<'_> {
    /// Sets the whole line, and returns where it ends.
    fn set(&self, window: &mut Window<'_>) -> i16 {
        let font = self.font;
        let mut pen = Pen::at(self.x);
        let (mut rest, mut after_word, mut owed) = (self.line.text, false, 0);
        let justified = self.gaps > 0;
        while let [first, after @ ..] = rest {
            if *first == b'\t' {
                let stop = font.tab_stop((pen.right() - self.x).min(LIMIT));
                (pen, rest) = (Pen::at(self.x.saturating_add(stop).min(LIMIT)), after);
                continue;
            }
            let is_word = *first != b' ';
            if justified && is_word && after_word {
                // Shares out the slack evenly, without a division.
                owed += self.slack;
                while owed >= self.gaps {
                    owed -= self.gaps;
                    pen.x += 1;
                }
            }
            // A justified line has no tabs.
            let separator = if justified { b' ' } else { b'\t' };
            let count = after.iter().take_while(|byte| **byte != separator).count();
            let end = if justified && !is_word { 1 } else { 1 + count };
            let piece;
            (piece, rest) = rest.split_at_checked(end).unwrap_or((rest, &[]));
            set_piece(font, &mut pen, piece, window);
            after_word |= is_word;
        }
        if !self.line.suffix.is_empty() {
            pen = Pen::at(pen.right());
            set_piece(font, &mut pen, self.line.suffix.as_bytes(), window);
        }
        pen.right()
    }
}

impl Source for Layout<'_> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let mut window = Window::new(page, x, columns);
        let right = self.set(&mut window);
        self.extent.covered(&window, right)
    }
}

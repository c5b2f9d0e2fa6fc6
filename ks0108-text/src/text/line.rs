//! Draws one wrapped line, with its tabs, widened spaces and hyphen or ellipsis.

use core::ops::{ControlFlow, Range};

use ks0108_bus::raster::{LIMIT, Raster, Source};

use super::face::Setting;
use super::{Align, Extent, Place, Typeset};
use crate::Content;
use crate::font::{Pen, Window};

/// A line as wrapping leaves it, with no blanks or line break at its end.
#[derive(Clone, Debug)]
pub(crate) struct Line {
    bytes: Range<usize>,
    /// A hyphen or an ellipsis to draw after the text.
    suffix: &'static str,
    /// False for the last line of a paragraph, which is never justified.
    wrapped: bool,
}

impl Line {
    pub const BLANK: Self = Self::last(0..0, "");

    pub const fn wrapped(bytes: Range<usize>, suffix: &'static str) -> Self {
        Self { bytes, suffix, wrapped: true }
    }

    pub const fn last(bytes: Range<usize>, suffix: &'static str) -> Self {
        Self { bytes, suffix, wrapped: false }
    }

    /// Draws it between the left and right edges of the clip area.
    pub fn draw<C: Content>(
        &self,
        raster: &mut dyn Raster,
        content: C,
        place: Place<'_>,
        align: Align,
    ) {
        if place.clip.intersection(raster.visible()).is_empty() {
            return;
        }
        let (left, right) = (place.clip.left, place.clip.right);
        let setting = Typeset { content, font: place.font }.setting();
        let mut layout = Layout {
            content,
            setting,
            extent: place.extent(),
            line: self,
            x: 0,
            slack: 0,
            gaps: 0,
        };
        let width = || layout.set(&mut Window::new(0, LIMIT, &mut []));
        if align == Align::Justified && self.wrapped {
            layout.slack = (place.clip.width() - width()).max(0);
            (layout.gaps, layout.x) = (self.gaps(content), left);
        } else {
            layout.x = align.start(left, right, width).max(left);
        }
        place.paint(raster, setting.line.rows, &mut layout);
    }

    /// The gaps between words that can be widened: none, if tabs place the words.
    fn gaps(&self, content: impl Content) -> i16 {
        let (mut gaps, mut last) = (0, b' ');
        content.runs_in(self.bytes.clone(), &mut |_, text| {
            for &byte in text {
                if byte == b'\t' {
                    gaps = 0;
                    return ControlFlow::Break(());
                }
                gaps = LIMIT.min(gaps + i16::from(byte == b' ' && last != b' '));
                last = byte;
            }
            ControlFlow::Continue(())
        });
        gaps
    }
}

struct Layout<'a, C> {
    content: C,
    setting: Setting<'a>,
    extent: Extent,
    line: &'a Line,
    x: i16,
    /// The pixels to share out among the gaps between words.
    slack: i16,
    gaps: i16,
}

impl<C: Content> Layout<'_, C> {
    /// Sets the whole line, and returns where it ends.
    fn set(&self, window: &mut Window<'_>) -> i16 {
        let (mut pen, mut after_word, mut owed) = (Pen::at(self.x), false, 0);
        // A justified line has no tabs.
        let separator = if self.gaps > 0 { b' ' } else { b'\t' };
        self.content.runs_in(self.line.bytes.clone(), &mut |face, mut rest| {
            if face.is_some() && rest.is_empty() {
                self.setting.set_all(face, &mut pen, window, rest);
            }
            while let [first, after @ ..] = rest {
                if *first == b'\t' {
                    let stop = self.setting.font.tab_stop((pen.right() - self.x).min(LIMIT));
                    (pen, rest) = (Pen::at(self.x.saturating_add(stop).min(LIMIT)), after);
                    continue;
                }
                let (is_word, mut setting) = (*first != separator, self.setting);
                if core::mem::replace(&mut after_word, is_word) && !is_word {
                    // Shares out the slack evenly, without a division.
                    owed += self.slack;
                    while owed >= self.gaps {
                        owed -= self.gaps;
                        setting.stretch += 1;
                    }
                }
                let count = after.iter().take_while(|byte| is_word && **byte != separator).count();
                let piece;
                (piece, rest) = rest.split_at_checked(1 + count).unwrap_or((rest, &[]));
                setting.set_all(face, &mut pen, window, piece);
                pen.skip(setting.stretch);
            }
            ControlFlow::Continue(())
        });
        if !self.line.suffix.is_empty() {
            pen = Pen::at(pen.right());
            self.setting.set_all(C::PLAIN, &mut pen, window, self.line.suffix.as_bytes());
        }
        pen.right()
    }
}

impl<C: Content> Source for Layout<'_, C> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let mut window = Window::new(page, x, columns);
        let right = self.set(&mut window);
        self.extent.covered(&window, right)
    }
}

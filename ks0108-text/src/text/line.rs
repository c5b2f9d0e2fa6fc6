//! Draws one wrapped line, with its tabs, widened spaces and hyphen or ellipsis.

use core::ops::{ControlFlow, Range};

use ks0108_bus::raster::{LIMIT, Raster, Source};

use super::face::{Face, Setting};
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
            separator: b'\t',
            separate: Layout::tab,
            slack: 0,
            gaps: 0,
        };
        let width = || layout.set(&mut Window::new(0, LIMIT, &mut []));
        if align == Align::Justified && self.wrapped {
            layout.slack = (place.clip.width() - width()).max(0);
            (layout.gaps, layout.x) = (self.gaps(content), left);
            if layout.gaps > 0 {
                (layout.separator, layout.separate) = (b' ', Layout::widened_space);
            }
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
    /// The byte that parts the line, and what sets it. Only firmware that justifies links that.
    separator: u8,
    separate: fn(&Self, Option<&dyn Face>, &mut Cursor, &mut Window<'_>),
    /// The pixels to share out among the gaps between words.
    slack: i16,
    gaps: i16,
}

/// How far a line has been set.
struct Cursor {
    pen: Pen,
    after_word: bool,
    /// The slack that is due and less than a pixel, times the number of gaps.
    owed: i16,
}

impl<C: Content> Layout<'_, C> {
    /// Sets the whole line, and returns where it ends.
    fn set(&self, window: &mut Window<'_>) -> i16 {
        let at = &mut Cursor { pen: Pen::at(self.x), after_word: false, owed: 0 };
        self.content.runs_in(self.line.bytes.clone(), &mut |face, mut rest| {
            loop {
                let len = rest.iter().take_while(|byte| **byte != self.separator).count();
                if let Some(word) = rest.get(..len)
                    && (len > 0 || rest.is_empty())
                {
                    self.setting.set_all(face, &mut at.pen, window, word);
                    at.after_word |= len > 0;
                }
                let Some([_, after @ ..]) = rest.get(len..) else { break };
                (self.separate)(self, face, at, window);
                if after.is_empty() {
                    break;
                }
                rest = after;
            }
            ControlFlow::Continue(())
        });
        if !self.line.suffix.is_empty() {
            at.pen = Pen::at(at.pen.right());
            self.setting.set_all(C::PLAIN, &mut at.pen, window, self.line.suffix.as_bytes());
        }
        at.pen.right()
    }

    fn tab(&self, _: Option<&dyn Face>, at: &mut Cursor, _: &mut Window<'_>) {
        let stop = self.setting.font.tab_stop((at.pen.right() - self.x).min(LIMIT));
        at.pen = Pen::at(self.x + stop.min(LIMIT - self.x));
    }

    fn widened_space(&self, face: Option<&dyn Face>, at: &mut Cursor, window: &mut Window<'_>) {
        let mut setting = self.setting;
        if core::mem::take(&mut at.after_word) {
            // Shares out the slack evenly, without a division.
            at.owed += self.slack;
            while at.owed >= self.gaps {
                at.owed -= self.gaps;
                setting.stretch += 1;
            }
        }
        setting.set_all(face, &mut at.pen, window, b" ");
        at.pen.skip(setting.stretch);
    }
}

impl<C: Content> Source for Layout<'_, C> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let mut window = Window::new(page, x, columns);
        let right = self.set(&mut window);
        self.extent.covered(&window, right)
    }
}

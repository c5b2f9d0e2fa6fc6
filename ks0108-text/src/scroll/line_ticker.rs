use ks0108_bus::canvas::Area;
use ks0108_bus::{Display, FullScreen, Mode, Progress, Region};

use super::on_screen;
use crate::text::{Place, Rule, Typeset, WrappedLine, at_spaces};
use crate::{Align, Content, Font};

/// Rolls lines up into a region as they come, a few pixels at a time, through the start line
/// register. For text that is all there, see [`Ticker`](crate::Ticker).
///
/// ```
/// use ks0108_text::{Display, Font, FullScreen, LineTicker, Progress, interface::Interface};
///
/// fn news(display: &mut Display<impl Interface>, font: &Font, headlines: &[&str]) {
///     let mut ticker = LineTicker::new(font, FullScreen);
///     for headline in headlines {
///         loop {
///             let progress = ticker.step(display, headline, 2);
///             display.flush().ok();
///             if progress == Progress::Done {
///                 break;
///             }
///         }
///     }
/// }
/// ```
#[derive(Clone, Debug)]
pub struct LineTicker<'a, R = FullScreen> {
    pub(super) font: &'a Font,
    region: R,
    pub(super) align: Align,
    spacing: u8,
    /// The rows of the current line that have come in, counting the spacing above it.
    shown: i16,
    /// The line that is coming in, or the last that has.
    pub(super) line: WrappedLine,
}

impl<'a, R: Region> LineTicker<'a, R> {
    /// A ticker that pushes out whatever `region` shows now.
    pub const fn new(font: &'a Font, region: R) -> Self {
        Self { font, region, align: Align::Left, spacing: 0, shown: 0, line: WrappedLine::BLANK }
    }

    /// Sets where lines sit between left and right.
    #[must_use]
    pub const fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Adds blank rows between lines.
    #[must_use]
    pub const fn line_spacing(self, rows: u8) -> Self {
        Self { spacing: rows, ..self }
    }

    /// Scrolls by `rows`, or by what is left of `line` if that is less, and draws the part of it
    /// that comes in. Pass the same line until this returns [`Progress::Done`].
    ///
    /// A line that is wider than the region goes on below, after its last space if it has one.
    #[inline]
    pub fn step<I, const CHIPS: usize>(
        &mut self,
        display: &mut Display<I, CHIPS>,
        line: impl Content,
        rows: u8,
    ) -> Progress {
        let text = Typeset::of(&line, self.font);
        if rows == 0 {
            return Progress::Pending;
        }
        self.break_next(display, &text, at_spaces);
        let (place, _) = self.make_room(display, &text, rows);
        self.line.draw_aligned(display, &text, &place, self.align);
        if self.is_midway() || !text.ends_at(self.line.next) {
            return Progress::Pending;
        }
        self.line.next = 0;
        Progress::Done
    }

    /// Takes on the next line of `text`, unless one has come in only partly.
    pub(super) fn break_next<I, const CHIPS: usize>(
        &mut self,
        display: &Display<I, CHIPS>,
        text: &Typeset<'_>,
        rule: Rule,
    ) {
        if !self.is_midway() {
            self.line =
                text.break_line(self.line.next, on_screen(display, self.region).width(), rule);
        }
    }

    /// Scrolls, and returns the place of the line's new rows, and how many rows it moved.
    pub(super) fn make_room<I, const CHIPS: usize>(
        &mut self,
        display: &mut Display<I, CHIPS>,
        text: &Typeset<'_>,
        rows: u8,
    ) -> (Place, u8) {
        let (area, spacing) = (on_screen(display, self.region), i16::from(self.spacing));
        let left = (text.line.rows + spacing - self.shown).max(0);
        let rows = left.min(rows.into());
        display.roll(self.region, rows.into());
        let top = area.bottom - self.shown - rows + spacing;
        self.shown = if rows == left { 0 } else { self.shown + rows };
        let clip = Area { top: area.top.max(area.bottom - rows), ..area };
        (Place::within(clip, area.left, top, Mode::Opaque), rows as u8)
    }

    /// Whether a line has come in only partly.
    #[inline]
    pub(super) fn is_midway(&self) -> bool {
        self.shown != 0
    }
}

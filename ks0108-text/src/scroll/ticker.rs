use ks0108_bus::{Display, FullScreen, Progress, Region};

use super::LineTicker;
use crate::text::{Typeset, WrappedLine, between_words};
use crate::{Align, Content, Font};

/// Rolls text of any length up through a region, wrapped as a [`Paragraph`](crate::Paragraph)
/// is, through the start line register.
///
/// ```
/// use ks0108_text::{Align, Display, Font, FullScreen, Progress, Ticker, interface::Interface};
///
/// fn credits(display: &mut Display<impl Interface>, font: &Font, text: &str) {
///     let mut ticker = Ticker::new(text, font, FullScreen).align(Align::Center);
///     while ticker.step(display, 1) == Progress::Pending {
///         display.flush().ok();
///     }
///     display.flush().ok();
/// }
/// ```
#[derive(Clone, Debug)]
pub struct Ticker<'a, R = FullScreen, C = &'a str> {
    lines: LineTicker<'a, R>,
    text: C,
    looping: bool,
}

impl<'a, R: Region> Ticker<'a, R> {
    /// A ticker that pushes out whatever `region` shows now, and stops when its last line is in.
    pub const fn new(text: &'a str, font: &'a Font, region: R) -> Self {
        Self::of(text, font, region)
    }
}

impl<'a, R: Region, C: Content> Ticker<'a, R, C> {
    /// Like [`new`](Ticker::new), for any content: `format_args!`, text in flash, spans.
    pub const fn of(text: C, font: &'a Font, region: R) -> Self {
        Self { lines: LineTicker::new(font, region), text, looping: false }
    }

    /// Sets where lines sit between left and right.
    #[must_use]
    pub const fn align(self, align: Align) -> Self {
        Self { lines: self.lines.align(align), ..self }
    }

    /// Adds blank rows between lines.
    #[must_use]
    pub const fn line_spacing(self, rows: u8) -> Self {
        Self { lines: self.lines.line_spacing(rows), ..self }
    }

    /// Starts again after a blank line, for ever.
    #[must_use]
    pub const fn looping(self) -> Self {
        Self { looping: true, ..self }
    }

    /// Scrolls by `rows`, and draws what comes in. Returns [`Progress::Done`] once the last line
    /// is in; from then on nothing moves.
    pub fn step<I, const CHIPS: usize>(
        &mut self,
        display: &mut Display<I, CHIPS>,
        mut rows: u8,
    ) -> Progress {
        let (text, lines) = (Typeset::of(&self.text, self.lines.font), &mut self.lines);
        loop {
            let is_at_end = !lines.is_midway() && text.ends_at(lines.line.next);
            if is_at_end && !self.looping {
                return Progress::Done;
            } else if rows == 0 {
                return Progress::Pending;
            } else if is_at_end {
                lines.line = WrappedLine::BLANK;
            } else {
                lines.break_next(display, &text, between_words);
            }
            let (place, moved) = lines.make_room(display, &text, rows);
            lines.line.draw(display, &text, &place, lines.align);
            rows -= moved;
        }
    }
}

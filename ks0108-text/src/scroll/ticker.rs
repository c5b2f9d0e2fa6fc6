use ks0108_bus::{Display, FullScreen, Progress, Region};

use super::{LineTicker, on_screen};
use crate::text::{Line, Typeset};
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
    /// The line that is coming in, and where the next starts.
    line: Option<Line>,
    next: usize,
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
        Self { lines: LineTicker::new(font, region), text, looping: false, line: None, next: 0 }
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
        let width = on_screen(display, self.lines.region).width();
        let height = self.typeset().rows();
        while rows > 0 && !self.is_done() {
            let line = self.line.take().unwrap_or_else(|| self.next_line(width));
            let (place, moved) = self.lines.make_room(display, height, rows);
            line.draw(display, self.text, place, self.lines.align);
            self.line = self.lines.is_midway().then_some(line);
            rows -= moved;
        }
        if self.is_done() { Progress::Done } else { Progress::Pending }
    }

    fn is_done(&self) -> bool {
        self.line.is_none() && self.typeset().ends_at(self.next) && !self.looping
    }

    fn typeset(&self) -> Typeset<'a, C> {
        Typeset { content: self.text, font: self.lines.font }
    }

    fn next_line(&mut self, width: i16) -> Line {
        if self.typeset().ends_at(self.next) {
            self.next = 0;
            return Line::BLANK;
        }
        let line;
        (line, self.next) = self.typeset().break_line(self.next, width);
        line
    }
}

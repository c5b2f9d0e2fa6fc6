use ks0108_bus::interface::Interface;
use ks0108_bus::{Display, FullScreen, Progress, Region};

use super::{LineTicker, on_screen};
use crate::text::{Line, break_line};
use crate::{Align, Font};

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
pub struct Ticker<'a, R = FullScreen> {
    lines: LineTicker<'a, R>,
    text: &'a str,
    looping: bool,
    /// The line that is coming in, and the text after it.
    line: Option<Line<'a>>,
    rest: &'a str,
}

impl<'a, R: Region> Ticker<'a, R> {
    /// A ticker that pushes out whatever `region` shows now, and stops when its last line is in.
    pub const fn new(text: &'a str, font: &'a Font, region: R) -> Self {
        Self { lines: LineTicker::new(font, region), text, looping: false, line: None, rest: text }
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
    pub fn step<I: Interface, const CHIPS: usize>(
        &mut self,
        display: &mut Display<I, CHIPS>,
        mut rows: u8,
    ) -> Progress {
        let width = on_screen(display, self.lines.region).width();
        while rows > 0 && !self.is_done() {
            let line = self.line.unwrap_or_else(|| self.next_line(width));
            let (place, moved) = self.lines.make_room(display, rows);
            line.draw(display, place, self.lines.align);
            self.line = (self.lines.progress() == Progress::Pending).then_some(line);
            rows -= moved;
        }
        if self.is_done() { Progress::Done } else { Progress::Pending }
    }

    fn is_done(&self) -> bool {
        self.line.is_none() && self.rest.is_empty() && !self.looping
    }

    fn next_line(&mut self, width: i16) -> Line<'a> {
        if self.rest.is_empty() {
            self.rest = self.text;
            return Line::BLANK;
        }
        let (line, rest) = break_line(self.lines.font, self.rest, width);
        self.rest = rest;
        line
    }
}

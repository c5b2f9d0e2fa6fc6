use ks0108_bus::raster::{Area, roll};
use ks0108_bus::{Display, FullScreen, Mode, Progress, Region};

use super::on_screen;
use crate::font::{Controls, Pen};
use crate::text::{Part, Place, Stop, Typeset};
use crate::{Align, Content, Font, Label};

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
    pub(super) region: R,
    pub(super) align: Align,
    spacing: u8,
    /// The rows of the current line that have come in, counting the spacing above it.
    shown: i16,
    /// The bytes of the part of the line that is coming in, and where the next part starts.
    start: usize,
    end: usize,
    next: usize,
}

impl<'a, R: Region> LineTicker<'a, R> {
    /// A ticker that pushes out whatever `region` shows now.
    pub const fn new(font: &'a Font, region: R) -> Self {
        Self { font, region, align: Align::Left, spacing: 0, shown: 0, start: 0, end: 0, next: 0 }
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
        let (is_new, height) = (!self.is_midway(), line.line_box(self.font).rows);
        let (Place { font, mode, top, clip }, _) = self.make_room(display, height, rows);
        if is_new {
            (self.end, self.next) = split(line, font, self.start, clip.width());
        }
        let label = Label::new(Part { content: line, start: self.start, end: self.end }, font);
        label.mode(mode).align(self.align).draw_at(display, Area { top, ..clip }, Some(clip));
        if self.is_midway() || rows == 0 {
            return Progress::Pending;
        }
        self.start = self.next;
        if self.next == 0 { Progress::Done } else { Progress::Pending }
    }

    /// Scrolls, and returns the place of the new rows of a line that is `height` high, and how many
    /// rows it moved.
    #[inline]
    pub(super) fn make_room<I, const CHIPS: usize>(
        &mut self,
        display: &mut Display<I, CHIPS>,
        height: i16,
        rows: u8,
    ) -> (Place<'a>, u8) {
        let (area, spacing) = (on_screen(display, self.region), i16::from(self.spacing));
        let left = (height + spacing - self.shown).max(0);
        let rows = left.min(rows.into());
        roll(display, self.region, rows);
        let top = area.bottom - self.shown - rows + spacing;
        self.shown = if rows == left { 0 } else { self.shown + rows };
        let clip = Area { top: area.top.max(area.bottom - rows), ..area };
        (Place { font: self.font, mode: Mode::Opaque, top, clip }, rows as u8)
    }

    /// Whether a line has come in only partly.
    #[inline]
    pub(super) fn is_midway(&self) -> bool {
        self.shown != 0
    }
}

/// Where the part from `start` ends in `width` pixels, and where the next starts: at 0 after the
/// last. A paragraph's rules for breaking would take several times the flash.
#[inline(never)]
fn split(content: impl Content, font: &Font, start: usize, width: i16) -> (usize, usize) {
    let text = Typeset { content, font };
    let mut end = match text.advance(start, &mut Pen::at(0), width, Controls::Mark) {
        Stop::End(_) => return (usize::MAX, 0),
        Stop::Short(end) => end,
    };
    let mut space = end;
    while space > start && !text.has_at(space, |byte| byte == b' ') {
        space -= 1;
    }
    let next = if space > start {
        end = space;
        space + 1
    } else {
        end = text.character_start(end).max(text.after_character(start));
        end
    };
    (end, if text.ends_at(next) { 0 } else { next })
}

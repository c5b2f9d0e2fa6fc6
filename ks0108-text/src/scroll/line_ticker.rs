use ks0108_bus::interface::Interface;
use ks0108_bus::raster::{Area, roll};
use ks0108_bus::{Display, FullScreen, Mode, Progress, Region};

use super::on_screen;
use crate::text::Place;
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
}

impl<'a, R: Region> LineTicker<'a, R> {
    /// A ticker that pushes out whatever `region` shows now.
    pub const fn new(font: &'a Font, region: R) -> Self {
        Self { font, region, align: Align::Left, spacing: 0, shown: 0 }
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
    #[inline]
    pub fn step<I: Interface, const CHIPS: usize>(
        &mut self,
        display: &mut Display<I, CHIPS>,
        line: impl Content,
        rows: u8,
    ) -> Progress {
        let (Place { font, mode, top, clip }, _) = self.make_room(display, rows);
        let label = Label::new(line, font).mode(mode).align(self.align);
        label.draw_at(display, Area { top, ..clip }, Some(clip));
        self.progress()
    }

    /// Scrolls, and returns the place of the current line's new rows, and how many rows it moved.
    #[inline]
    pub(super) fn make_room<I: Interface, const CHIPS: usize>(
        &mut self,
        display: &mut Display<I, CHIPS>,
        rows: u8,
    ) -> (Place<'a>, u8) {
        let area = on_screen(display, self.region);
        if self.progress() == Progress::Done {
            self.shown = 0;
        }
        let rows = self.rows_left().min(rows.into());
        self.shown += rows;
        roll(display, self.region, rows);
        let top = area.bottom - self.shown + i16::from(self.spacing);
        let clip = Area { top: area.top.max(area.bottom - rows), ..area };
        (Place { font: self.font, mode: Mode::Opaque, top, clip }, rows as u8)
    }

    #[inline]
    fn rows_left(&self) -> i16 {
        (self.font.rows() + i16::from(self.spacing) - self.shown).max(0)
    }

    #[inline]
    pub(super) fn progress(&self) -> Progress {
        if self.rows_left() == 0 { Progress::Done } else { Progress::Pending }
    }
}

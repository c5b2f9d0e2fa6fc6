//! A paragraph that is longer than its region.

use ks0108_bus::canvas::{Area, Canvas};
use ks0108_bus::{Frame, Rectangle, Region, Surface, Viewport};

use super::key::{Stroke, Way};
use super::scrollbar;
use crate::replace::replace;
use crate::{Align, Content, Font, Paragraph};

/// Wrapped text that scrolls by lines or pixels, with a scrollbar if it does not fit.
///
/// ```
/// use ks0108_text::menu::{Key, TextView};
/// use ks0108_text::{Font, FullScreen, Surface};
///
/// fn read(surface: &mut impl Surface, font: &Font, help: &str, keys: &[Key]) {
///     let mut view = TextView::new(help, font, FullScreen);
///     for key in keys {
///         view.press(*key);
///         view.draw(surface);
///     }
/// }
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct TextView<'a, C = &'a str, R = Rectangle> {
    content: C,
    font: &'a Font,
    region: R,
    align: Align,
    /// The pixels of text above the region.
    offset: usize,
    wrapping: Option<Wrapping>,
}

/// What is kept of the line breaks, so that a drawing costs no more than the lines in sight.
#[derive(Clone, Copy, Debug)]
struct Wrapping {
    /// It holds for this area.
    area: Area,
    /// The columns that the scrollbar leaves.
    width: i16,
    /// The offset that shows the last line, in whole lines.
    last_offset: usize,
    /// The top of a line, in pixels, and where its text starts.
    line: (usize, usize),
}

impl<'a, C: Content, R: Region> TextView<'a, C, R> {
    /// Shows the start of `content`, which is wrapped as a [`Paragraph`] is.
    pub const fn new(content: C, font: &'a Font, region: R) -> Self {
        Self { content, font, region, align: Align::Left, offset: 0, wrapping: None }
    }

    /// Sets where its lines sit between left and right.
    pub const fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Shows the start of another text.
    pub const fn set(&mut self, content: C) {
        (self.content, self.offset, self.wrapping) = (content, 0, None);
    }

    /// Moves on by `pixels`, or back if that is negative, as far as the text goes.
    pub fn scroll(&mut self, pixels: i32) {
        let distance = usize::try_from(pixels.unsigned_abs()).unwrap_or(usize::MAX);
        let last = self.wrapping.map_or(usize::MAX, |wrapping| wrapping.last_offset);
        self.offset = match pixels {
            ..0 => self.offset.saturating_sub(distance),
            0.. => self.offset.saturating_add(distance).min(last),
        };
    }

    /// Like [`scroll`](Self::scroll), by `lines`.
    pub fn scroll_lines(&mut self, lines: i16) {
        self.scroll(i32::from(lines) * i32::from(self.pitch()));
    }

    /// Moves by a line for up, down and a knob. It ignores other keys.
    pub fn press(&mut self, stroke: impl Into<Stroke>) {
        match Way::in_list(stroke.into().key) {
            Some(Way::Forward) => self.scroll_lines(1),
            Some(Way::Backward) => self.scroll_lines(-1),
            None => {}
        }
    }

    /// Whether it has come to the last line. That is not known before it has been drawn.
    pub fn is_at_end(&self) -> bool {
        self.wrapping.is_some_and(|wrapping| self.offset >= wrapping.last_offset)
    }

    /// Draws all of its region. The first drawing wraps the whole text, to learn its length.
    pub fn draw(&mut self, surface: &mut impl Surface) {
        let area = Area::on(surface, self.region);
        let wrapping = self.wrap(area);
        replace(surface, area, |canvas| self.paint(canvas, &wrapping));
    }

    fn pitch(&self) -> i16 {
        self.content.line_box(self.font).rows().max(1)
    }

    /// Draws the lines that fit `place`, from the offset `start` on. Returns where the next starts.
    fn draw_lines(&self, canvas: &mut dyn Canvas, start: usize, place: Area) -> Option<usize> {
        let paragraph = Paragraph::of(self.content, self.font).align(self.align);
        paragraph.starting_at(start).draw(&mut Viewport::clipping(canvas, place), place)
    }

    /// Brings the line breaks up to the top line.
    fn wrap(&mut self, area: Area) -> Wrapping {
        let known = self.wrapping.filter(|wrapping| wrapping.area == area);
        let mut wrapping = known.unwrap_or_else(|| self.measure(area));
        self.offset = self.offset.min(wrapping.last_offset);
        let (mut top, mut start) =
            if wrapping.line.0 <= self.offset { wrapping.line } else { (0, 0) };
        let (pitch, line) =
            (self.pitch(), Area { left: 0, top: 0, right: wrapping.width, bottom: 1 });
        while self.offset - top >= pitch as usize
            && let Some(next) = self.draw_lines(&mut Frame::<0, 0>::new(), start, line)
        {
            (top, start) = (top + pitch as usize, next);
        }
        wrapping.line = (top, start);
        *self.wrapping.insert(wrapping)
    }

    fn measure(&self, area: Area) -> Wrapping {
        let whole = Wrapping { area, width: area.width(), last_offset: 0, line: (0, 0) };
        if self.draw_lines(&mut Frame::<0, 0>::new(), 0, area).is_none() {
            return whole;
        }
        let width = (area.width() - scrollbar::WIDTH - 1).max(0);
        let (pitch, height) =
            (self.pitch(), Paragraph::of(self.content, self.font).height(width as u32));
        let mut shown = pitch;
        while shown + pitch <= area.height() {
            shown += pitch;
        }
        let last_offset = height.saturating_sub(shown as u32).try_into().unwrap_or(usize::MAX);
        Wrapping { width, last_offset, ..whole }
    }

    fn paint(&self, canvas: &mut dyn Canvas, wrapping: &Wrapping) {
        let Wrapping { area, width, last_offset, line: (top, start) } = *wrapping;
        let (pitch, text) = (self.pitch(), Area { right: area.left + width, ..area });
        let top = area.top - (self.offset - top).min(pitch as usize) as i16;
        // A paragraph draws whole lines, so it is given room for the one that the edge cuts.
        let bottom = area.bottom.min(canvas.visible().bottom) + pitch - 1;
        self.draw_lines(
            &mut Viewport::clipping(&mut *canvas, text),
            start,
            Area { top, bottom, ..text },
        );
        if last_offset > 0 {
            let height = area.height() as usize;
            let in_sight = self.offset..self.offset.saturating_add(height);
            let (bar, total) = (scrollbar::beside(area), last_offset.saturating_add(height));
            scrollbar::paint(canvas, bar, scrollbar::thumb(bar, &in_sight, total));
        }
    }
}

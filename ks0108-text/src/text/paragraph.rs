use ks0108_bus::raster::{Area, LIMIT, Raster, area_of, solid};
use ks0108_bus::{Mode, Region, Surface};

use super::{Align, Place, VerticalAlign, break_line};
use crate::Font;

/// Text that is wrapped to fit a region.
///
/// Lines break at spaces, after hyphens, at soft hyphens and zero-width spaces, and between CJK
/// characters, but not at a no-break space. A word too long for a line is split. LF and CRLF end
/// a line, and tab stops are four spaces apart.
///
/// ```
/// use ks0108_text::{Align, Font, FullScreen, Mode, Paragraph, Surface};
///
/// /// Shows one page of `text`, and returns the rest.
/// fn page<'a>(surface: &mut impl Surface, font: &Font, text: &'a str) -> &'a str {
///     Paragraph::new(text, font).align(Align::Justified).mode(Mode::Opaque).draw(surface, FullScreen)
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Paragraph<'text, 'font> {
    text: &'text str,
    font: &'font Font,
    mode: Mode,
    align: Align,
    vertical: VerticalAlign,
    spacing: i8,
    ellipsis: bool,
}

impl<'text, 'font> Paragraph<'text, 'font> {
    /// A transparent paragraph, aligned to the top left.
    pub const fn new(text: &'text str, font: &'font Font) -> Self {
        let (align, vertical) = (Align::Left, VerticalAlign::Top);
        Self { text, font, mode: Mode::Transparent, align, vertical, spacing: 0, ellipsis: false }
    }

    /// Sets how it combines with what is under it. An opaque or inverted paragraph draws the
    /// background of its whole region.
    pub const fn mode(self, mode: Mode) -> Self {
        Self { mode, ..self }
    }

    /// Sets where its lines sit between left and right.
    pub const fn align(self, align: Align) -> Self {
        Self { align, ..self }
    }

    /// Sets where it sits between top and bottom.
    pub const fn vertical_align(self, vertical: VerticalAlign) -> Self {
        Self { vertical, ..self }
    }

    /// Adds rows between lines, or takes them away.
    pub const fn line_spacing(self, rows: i8) -> Self {
        Self { spacing: rows, ..self }
    }

    /// Ends the last line with `…` if the text goes on, or with `...` if the font lacks that.
    pub const fn ellipsis(self) -> Self {
        Self { ellipsis: true, ..self }
    }

    /// Draws as many whole lines as fit, and returns the rest of the text.
    ///
    /// Nothing is drawn outside the region. At least one line of one character is taken, even if
    /// it has to be clipped, so a loop over the pages always ends.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface, region: impl Region) -> &'text str {
        let area = area_of(surface, region);
        self.draw_in_area(surface, area)
    }

    /// The height that all the text takes when it is wrapped to `width` pixels.
    pub fn height(&self, width: u32) -> u32 {
        let width = width.min(LIMIT as u32) as i16;
        let (mut text, mut height, mut step) = (self.text, 0u32, self.font.height());
        while !text.is_empty() {
            text = break_line(self.font, text, width).1;
            height = height.saturating_add(step);
            step = self.pitch() as u32;
        }
        height
    }

    fn pitch(&self) -> i16 {
        (self.font.rows() + i16::from(self.spacing)).max(1)
    }

    /// The height of the lines that fit in `area`.
    fn height_in(&self, area: Area) -> i16 {
        let (mut text, mut height) = (self.text, self.font.rows());
        loop {
            text = break_line(self.font, text, area.width()).1;
            if text.is_empty() || height + self.pitch() > area.height() {
                return height;
            }
            height += self.pitch();
        }
    }

    fn draw_in_area(&self, raster: &mut dyn Raster, area: Area) -> &'text str {
        let (font, mut mode) = (self.font, self.mode);
        if self.spacing < 0 && mode.is_opaque() {
            // Lines overlap, so one's background would cut into the other.
            let dark = mode == Mode::Inverted;
            solid(raster, area, if dark { Mode::Transparent } else { Mode::Erase });
            mode = if dark { Mode::Erase } else { Mode::Transparent };
        }
        let mut top = self.vertical.start(area.top, area.bottom, || self.height_in(area));
        let (mut text, mut clip) = (self.text, area);
        loop {
            let (mut line, mut rest) = break_line(font, text, area.width());
            let next_top = top + self.pitch();
            let is_full = next_top + font.rows() > area.bottom;
            if is_full && self.ellipsis && !rest.is_empty() {
                let mark = if font.contains('…') { "…" } else { "..." };
                (line, rest) =
                    break_line(font, text, (area.width() - font.width(mark) as i16).max(0));
                line = line.cut_short(mark);
            }
            let is_last = is_full || rest.is_empty();
            clip.bottom = if is_last { area.bottom } else { next_top.max(top + font.rows()) };
            line.draw(raster, Place { font, mode, top, clip }, self.align);
            if is_last {
                return rest;
            }
            (text, top, clip.top) = (rest, next_top, next_top);
        }
    }
}

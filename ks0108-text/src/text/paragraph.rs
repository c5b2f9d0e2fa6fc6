use core::marker::PhantomData;

use ks0108_bus::raster::{Area, LIMIT, Raster, area_of, solid};
use ks0108_bus::{Mode, Region, Surface};

use super::{Align, Part, Place, Typeset, VerticalAlign};
use crate::{Content, Font};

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
pub struct Paragraph<'text, 'font, T = &'text str> {
    text: T,
    borrows: PhantomData<&'text str>,
    font: &'font Font,
    mode: Mode,
    align: Align,
    vertical: VerticalAlign,
    spacing: i8,
    ellipsis: bool,
}

/// What a paragraph is made of, and how it tells what did not fit.
pub trait Paged: Copy {
    type Content: Content;
    type Rest;

    /// The content, and the offset to start at.
    fn open(self) -> (Self::Content, usize);

    fn rest(self, next_page: Option<usize>) -> Self::Rest;
}

impl Paged for &str {
    type Content = Self;
    type Rest = Self;

    #[inline]
    fn open(self) -> (Self, usize) {
        (self, 0)
    }

    #[inline]
    fn rest(self, next_page: Option<usize>) -> Self {
        self.get(next_page.unwrap_or(self.len())..).unwrap_or_default()
    }
}

impl<C: Content> Paged for Part<C> {
    type Content = C;
    type Rest = Option<usize>;

    #[inline]
    fn open(self) -> (C, usize) {
        (self.content, self.start)
    }

    #[inline]
    fn rest(self, next_page: Option<usize>) -> Option<usize> {
        next_page
    }
}

impl<'font, C: Content> Paragraph<'static, 'font, Part<C>> {
    /// Like [`new`](Paragraph::new), for any content: `format_args!`, text in flash, spans.
    ///
    /// [`draw`](Self::draw) then returns an `Option<usize>`: where the next page starts, if the
    /// text goes on.
    pub const fn of(content: C, font: &'font Font) -> Self {
        Self::plain(Part { content, start: 0, end: usize::MAX }, font)
    }

    /// Starts at the page that [`draw`](Self::draw) returned.
    pub const fn starting_at(self, page: usize) -> Self {
        Self { text: Part { start: page, ..self.text }, ..self }
    }
}

impl<'text, 'font> Paragraph<'text, 'font> {
    /// A transparent paragraph, aligned to the top left.
    pub const fn new(text: &'text str, font: &'font Font) -> Self {
        Self::plain(text, font)
    }
}

impl<'font, T: Paged> Paragraph<'_, 'font, T> {
    const fn plain(text: T, font: &'font Font) -> Self {
        let (mode, align, vertical) = (Mode::Transparent, Align::Left, VerticalAlign::Top);
        Self {
            text,
            borrows: PhantomData,
            font,
            mode,
            align,
            vertical,
            spacing: 0,
            ellipsis: false,
        }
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

    /// If the text goes on, fills the last line up to a `…`, or to `...` if the font lacks that.
    /// The next page starts with the whole of a word that this cuts.
    pub const fn ellipsis(self) -> Self {
        Self { ellipsis: true, ..self }
    }

    /// Draws as many whole lines as fit, and returns the rest of the text.
    ///
    /// Nothing is drawn outside the region. At least one line of one character is taken, even if
    /// it has to be clipped, so a loop over the pages always ends.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface, region: impl Region) -> T::Rest {
        let area = area_of(surface, region);
        self.text.rest(self.draw_in_area(surface, area))
    }

    /// The height that all the text takes when it is wrapped to `width` pixels.
    pub fn height(&self, width: u32) -> u32 {
        let width = width.min(LIMIT as u32) as i16;
        let (text, mut at) = self.open();
        let (mut height, mut step) = (0u32, text.rows());
        while !text.ends_at(at) {
            at = text.break_line(at, width).1;
            height = height.saturating_add(step as u32);
            step = self.pitch(text.rows());
        }
        height
    }

    #[inline]
    fn open(&self) -> (Typeset<'font, T::Content>, usize) {
        let (content, start) = self.text.open();
        let text = Typeset { content, font: self.font };
        (text, if start == 0 { 0 } else { text.character_start(start) })
    }

    fn pitch(&self, rows: i16) -> i16 {
        (rows + i16::from(self.spacing)).max(1)
    }

    /// The height of the lines that fit in `area`.
    fn height_in(&self, area: Area) -> i16 {
        let (text, mut at) = self.open();
        let (mut height, pitch) = (text.rows(), self.pitch(text.rows()));
        loop {
            at = text.break_line(at, area.width()).1;
            if text.ends_at(at) || height + pitch > area.height() {
                return height;
            }
            height += pitch;
        }
    }

    /// Returns where the next page starts.
    pub(crate) fn draw_in_area(&self, raster: &mut dyn Raster, area: Area) -> Option<usize> {
        let ((text, first), font, mut mode) = (self.open(), self.font, self.mode);
        let (rows, mut at, mut clip) = (text.rows(), first, area);
        let mut top = self.vertical.start(area.top, area.bottom, || self.height_in(area));
        loop {
            let (mut line, mut next) = text.break_line(at, area.width());
            let next_top = top + self.pitch(rows);
            let is_full = next_top + rows > area.bottom;
            if is_full && self.ellipsis && !text.ends_at(next) {
                (line, next) = text.cut_line(at, area.width());
            }
            let is_last = is_full || text.ends_at(next);
            if self.spacing < 0 && at == first && !is_last {
                mode = prepare_for_overlap(raster, area, mode);
            }
            clip.bottom = if is_last { area.bottom } else { next_top.max(top + rows) };
            line.draw(raster, text.content, Place { font, mode, top, clip }, self.align);
            if is_last {
                return (!text.ends_at(next)).then_some(next);
            }
            (at, top, clip.top) = (next, next_top, next_top);
        }
    }
}

/// Where lines overlap, one's background would cut into the other. Draws it first, and returns
/// the mode for the ink alone.
fn prepare_for_overlap(raster: &mut dyn Raster, area: Area, mode: Mode) -> Mode {
    raster.overdraw();
    let (background, ink) = match mode {
        Mode::Opaque => (Mode::Erase, Mode::Transparent),
        Mode::Inverted => (Mode::Transparent, Mode::Erase),
        _ => return mode,
    };
    solid(raster, area, background);
    ink
}

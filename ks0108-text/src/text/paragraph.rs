use core::marker::PhantomData;

use ks0108_bus::canvas::{Area, Canvas, LIMIT, solid};
use ks0108_bus::{Mode, Region, Surface};

use super::wrap::{WrappedLine, between_words, cut_line};
use super::{Align, Content, Place, Typeset, VerticalAlign};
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
pub struct Paragraph<'text, 'font, T = &'text str> {
    text: T,
    borrows: PhantomData<&'text str>,
    font: &'font Font,
    flow: Flow,
}

/// How a paragraph's lines fill its region.
#[derive(Clone, Copy, Debug)]
struct Flow {
    mode: Mode,
    align: Align,
    spacing: i8,
    // Only the options that need them name these, so that no other firmware links them.
    vertical: Option<(VerticalAlign, Height)>,
    cut_line: Option<fn(&Typeset<'_>, usize, i16) -> WrappedLine>,
    draw_line: fn(&WrappedLine, &mut dyn Canvas, &Typeset<'_>, &Place, Align),
}

type Height = fn(&Flow, &Typeset<'_>, usize, i16, u32) -> u32;

/// Any content, from an offset on.
#[derive(Clone, Copy, Debug)]
pub struct Resumed<C> {
    content: C,
    start: usize,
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

impl<C: Content> Paged for Resumed<C> {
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

impl<'font, C: Content> Paragraph<'static, 'font, Resumed<C>> {
    /// Like [`new`](Paragraph::new), for any content: `format_args!`, text in flash, spans.
    ///
    /// [`draw`](Self::draw) then returns an `Option<usize>`: where the next page starts, if the
    /// text goes on.
    pub const fn of(content: C, font: &'font Font) -> Self {
        Self::plain(Resumed { content, start: 0 }, font)
    }

    /// Starts at the page that [`draw`](Self::draw) returned.
    pub const fn starting_at(self, page: usize) -> Self {
        Self { text: Resumed { start: page, ..self.text }, ..self }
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
        let (mode, align, vertical) = (Mode::Transparent, Align::Left, None);
        let draw_line = WrappedLine::draw_aligned;
        let flow = Flow { mode, align, vertical, spacing: 0, cut_line: None, draw_line };
        Self { text, borrows: PhantomData, font, flow }
    }

    /// Sets how it combines with what is under it. An opaque or inverted paragraph draws the
    /// background of its whole region.
    pub const fn mode(self, mode: Mode) -> Self {
        Self { flow: Flow { mode, ..self.flow }, ..self }
    }

    /// Sets where its lines sit between left and right.
    pub const fn align(self, align: Align) -> Self {
        let draw_line = match align {
            Align::Justified => WrappedLine::draw,
            _ => WrappedLine::draw_aligned,
        };
        Self { flow: Flow { align, draw_line, ..self.flow }, ..self }
    }

    /// Sets where it sits between top and bottom.
    pub const fn vertical_align(self, vertical: VerticalAlign) -> Self {
        Self { flow: Flow { vertical: Some((vertical, Flow::height)), ..self.flow }, ..self }
    }

    /// Adds rows between lines, or takes them away.
    pub const fn line_spacing(self, rows: i8) -> Self {
        Self { flow: Flow { spacing: rows, ..self.flow }, ..self }
    }

    /// If the text goes on, fills the last line up to a `…`, or to `...` if the font lacks that.
    /// The next page starts with the whole of a word that this cuts.
    pub const fn ellipsis(self) -> Self {
        Self { flow: Flow { cut_line: Some(cut_line), ..self.flow }, ..self }
    }

    /// Draws as many whole lines as fit, and returns the rest of the text.
    ///
    /// Nothing is drawn outside the region. At least one line of one character is taken, even if
    /// it has to be clipped, so a loop over the pages always ends.
    #[inline]
    pub fn draw(&self, surface: &mut impl Surface, region: impl Region) -> T::Rest {
        let area = Area::on(surface, region);
        self.text.rest(self.draw_on(surface, area))
    }

    /// Returns where the next page starts.
    #[inline]
    pub(crate) fn draw_on(&self, canvas: &mut dyn Canvas, area: Area) -> Option<usize> {
        let (content, start) = self.text.open();
        self.flow.draw(canvas, &Typeset::of(&content, self.font), start, area)
    }

    /// The height that all the text takes when it is wrapped to `width` pixels.
    pub fn height(&self, width: u32) -> u32 {
        let ((content, start), width) = (self.text.open(), width.min(LIMIT as u32) as i16);
        self.flow.height(&Typeset::of(&content, self.font), start, width, u32::MAX)
    }
}

impl Flow {
    fn pitch(&self, text: &Typeset<'_>) -> i16 {
        (text.line.rows + i16::from(self.spacing)).max(1)
    }

    /// The height of as many lines as fit in `most` rows, and of one if none does.
    fn height(&self, text: &Typeset<'_>, start: usize, width: i16, most: u32) -> u32 {
        let (mut at, mut height, mut step) = (text.character_start(start), 0u32, text.line.rows);
        while !text.ends_at(at) {
            match height.saturating_add(step as u32) {
                more if more > most && height > 0 => break,
                more => height = more,
            }
            (at, step) = (text.break_line(at, width, between_words).next, self.pitch(text));
        }
        height
    }

    /// Returns where the next page starts.
    #[inline(never)] // Its locals would put its caller's beyond short offsets.
    fn draw(
        &self,
        canvas: &mut dyn Canvas,
        text: &Typeset<'_>,
        start: usize,
        area: Area,
    ) -> Option<usize> {
        let (first, rows, width) = (text.character_start(start), text.line.rows, area.width());
        let mut top = self.vertical.map_or(area.top, |(vertical, height)| {
            let height =
                || (height(self, text, first, width, area.height() as u32) as i16).max(rows);
            vertical.start(area.top, area.bottom, height)
        });
        let (mut at, mut clip, mut mode) = (first, area, self.mode);
        loop {
            let mut line = text.break_line(at, width, between_words);
            let next_top = top + self.pitch(text);
            let is_full = next_top + rows > area.bottom;
            if is_full
                && let Some(cut_line) = self.cut_line
                && !text.ends_at(line.next)
            {
                line = cut_line(text, at, width);
            }
            let is_end = text.ends_at(line.next);
            let is_last = is_full || is_end;
            if self.spacing < 0 && at == first && !is_last {
                mode = prepare_for_overlap(canvas, area, mode);
            }
            clip.bottom = if is_last { area.bottom } else { next_top.max(top + rows) };
            (self.draw_line)(
                &line,
                canvas,
                text,
                &Place::within(clip, area.left, top, mode),
                self.align,
            );
            if is_last {
                return (!is_end).then_some(line.next);
            }
            (at, top, clip.top) = (line.next, next_top, next_top);
        }
    }
}

/// Where lines overlap, one's background would cut into the other. Draws it first, and returns
/// the mode for the ink alone.
fn prepare_for_overlap(canvas: &mut dyn Canvas, area: Area, mode: Mode) -> Mode {
    canvas.overdraw();
    let (background, ink) = match mode {
        Mode::Opaque => (Mode::Erase, Mode::Transparent),
        Mode::Inverted => (Mode::Transparent, Mode::Erase),
        _ => return mode,
    };
    solid(canvas, area, background);
    ink
}

//! One line of text, as a source of bands.

use ks0108_bus::Mode;
use ks0108_bus::raster::{Area, Raster, Source, paint, solid};

use super::face::{Face, Setting};
use super::overflow::{OVERFLOW_MARK, Shown};
use crate::font::{Pen, Window, pour_small};
use crate::{Content, Font};

/// How much background a line has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Extent {
    /// It ends with the text.
    Text,
    /// It fills the clip area.
    Clip,
}

impl Extent {
    /// What to tell `paint`, for text that ends at `right`.
    #[inline]
    pub fn covered(self, window: &Window<'_>, right: i16) -> usize {
        if self == Self::Clip { usize::MAX } else { (right - window.x).max(0) as usize }
    }
}

/// Where and how a line is drawn.
#[derive(Clone, Copy)]
pub(crate) struct Place<'a> {
    pub font: &'a Font,
    pub mode: Mode,
    /// The screen row of the line's top.
    pub top: i16,
    /// Nothing is drawn outside this.
    pub clip: Area,
}

impl Place<'_> {
    /// With no background to draw, there is no need to go beyond the text.
    #[inline]
    pub fn extent(&self) -> Extent {
        if self.mode.is_opaque() { Extent::Clip } else { Extent::Text }
    }

    #[inline]
    pub fn paint(&self, raster: &mut dyn Raster, rows: i16, source: &mut dyn Source) {
        let mut clip = self.clip;
        if !self.mode.is_opaque() {
            clip.top = clip.top.max(self.top);
            clip.bottom = clip.bottom.min(self.top + rows);
        }
        paint(raster, clip, self.top, self.mode, source);
    }

    /// Draws text that is in one piece.
    #[inline(never)]
    pub fn draw(&self, raster: &mut dyn Raster, pen: &Pen, text: &[u8], extent: Extent) {
        let mut run = Run { font: self.font, extent, start: pen, text, next: None };
        self.paint(raster, self.font.rows(), &mut run);
    }
}

/// Sends the page of a line in a small font, with its glyphs from where they lie.
// Within a `Place`, the font would be unknown to the compiler, which would link its setter.
fn pour(
    raster: &mut impl Raster,
    font: &Font,
    mode: Mode,
    (x, top): (i16, i16),
    clip: &Area,
    text: &[u8],
    extent: Extent,
) {
    let mut clip = *clip;
    if !mode.is_opaque() {
        clip.bottom = clip.bottom.min(top + font.rows());
    }
    let row = &mut raster.row(&clip, top, mode);
    row.hide((clip.left - x).max(0) as u16);
    for _ in clip.left..x.min(clip.right) {
        raster.pour(row, 0);
    }
    pour_small(font, raster, row, text);
    while extent == Extent::Clip && !row.is_full() {
        raster.pour(row, 0);
    }
}

/// Draws the background above and below the page of a line.
#[inline(never)] // Its caller is inlined in every label.
fn fill_around(raster: &mut impl Raster, mode: Mode, top: i16, clip: &Area) {
    let blank = if mode == Mode::Inverted { Mode::Transparent } else { Mode::Erase };
    solid(raster, Area { bottom: top.min(clip.bottom), ..*clip }, blank);
    solid(raster, Area { top: (top + 8).max(clip.top), ..*clip }, blank);
}

/// What a line is drawn on. Of a surface whose type is known, it can take the shortest way.
pub(crate) trait Paper {
    fn raster(&mut self) -> &mut dyn Raster;

    /// Draws text that is in one piece.
    fn line(&mut self, place: &Place<'_>, pen: &Pen, text: &[u8], extent: Extent);
}

impl Paper for dyn Raster + '_ {
    #[inline]
    fn raster(&mut self) -> &mut dyn Raster {
        self
    }

    #[inline]
    fn line(&mut self, place: &Place<'_>, pen: &Pen, text: &[u8], extent: Extent) {
        place.draw(self, pen, text, extent);
    }
}

impl<R: Raster> Paper for R {
    #[inline]
    fn raster(&mut self) -> &mut dyn Raster {
        self
    }

    // Inlined so that a program whose fonts are all of one kind links one of the two ways.
    #[inline(always)]
    fn line(&mut self, place: &Place<'_>, pen: &Pen, text: &[u8], extent: Extent) {
        if self.pours() && place.font.is_small {
            let Place { font, mode, top, clip } = *place;
            if mode.is_opaque() && (clip.top < top || clip.bottom > top + 8) {
                fill_around(self, mode, top, &clip);
            }
            pour(self, font, mode, (pen.x, top), &clip, text, extent);
        } else {
            place.draw(self, pen, text, extent);
        }
    }
}

/// Each band goes on from where the one to its left stopped.
struct Run<'a> {
    font: &'a Font,
    extent: Extent,
    start: &'a Pen,
    text: &'a [u8],
    /// The page at hand, its pen and the rest of its text.
    next: Option<(u16, Pen, &'a [u8])>,
}

impl Source for Run<'_> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let (_, pen, rest) = match &mut self.next {
            Some(next) if next.0 == page => next,
            next => next.insert((page, *self.start, self.text)),
        };
        *rest = self.font.set(pen, &mut Window::new(page, x, columns), rest);
        if rest.is_empty() && self.extent == Extent::Text {
            (pen.right() - x).max(0) as usize
        } else {
            usize::MAX
        }
    }
}

/// Text in pieces, which is set from its start for each band.
pub(super) struct Pieces<'a, C> {
    pub setting: Setting<'a>,
    pub extent: Extent,
    pub x: i16,
    pub content: C,
    pub shown: Shown,
}

impl<C: Content> Source for Pieces<'_, C> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let (mut pen, mut window) = (Pen::at(self.x), Window::new(page, x, columns));
        let set = &mut |face: Option<&dyn Face>, text: &[u8]| {
            set_run(&self.setting, face, &mut pen, &mut window, text)
        };
        match self.shown {
            Shown::Content => self.content.runs(set),
            Shown::OverflowMark => set(None, OVERFLOW_MARK.as_bytes()),
        }
        self.extent.covered(&window, pen.right())
    }
}

// Content gives its runs from several places, each of which would get a copy.
#[inline(never)]
fn set_run(
    setting: &Setting<'_>,
    face: Option<&dyn Face>,
    pen: &mut Pen,
    window: &mut Window<'_>,
    text: &[u8],
) {
    setting.set_all(face, pen, window, text);
}

//! Any content as a part of a row.
//!
//! It draws what a [`Label`](crate::Label) with an ellipsis does. A label is compiled anew for each
//! type of content, and a menu has several, so here the type is erased first.
//!
//! A menu's stack is deepest in here. So [`draw`] holds the state and walks the text itself, and
//! the other steps are not inlined into it.

use ks0108_bus::Mode;
use ks0108_bus::raster::{Area, Band, LIMIT, Raster};

use super::fingerprint::Fingerprint;
use super::layout::centred;
use super::part::{Measure, Nature};
use crate::font::{Pen, Window};
use crate::text::{Face, OVERFLOW_MARK, Setting, Sink, ellipsis, reads_as_number};
use crate::{Content, Font};

/// So that a running text and its next turn stay within the coordinates.
const WIDEST: i16 = LIMIT / 2;

/// The columns that are rendered at a time. Fewer take less stack, and more walks through the text.
const TILE: usize = if usize::BITS <= 16 { 16 } else { 128 };

pub trait Text {
    fn each_run(&self, each: Sink<'_>);

    fn line<'a>(&self, font: &'a Font) -> Line<'a>;

    /// Content with faces of its own can change its looks and keep its characters.
    fn identify_looks(&self, font: &Font, print: &mut Fingerprint);
}

impl<C: Content> Text for C {
    fn each_run(&self, each: Sink<'_>) {
        self.runs(each);
    }

    fn line<'a>(&self, font: &'a Font) -> Line<'a> {
        let setting = Setting { font, line: self.line_box(font), stretch: 0 };
        Line { setting, nature: nature(self), len: usize::MAX, mark: "", mark_face: C::PLAIN }
    }

    fn identify_looks(&self, font: &Font, print: &mut Fingerprint) {
        if C::PLAIN.is_some() {
            let area = print.visible();
            draw(self, print, font, &area);
        }
    }
}

#[inline]
pub(super) fn measure(text: &dyn Text, font: &Font) -> Measure {
    let line = text.line(font);
    let mut fit = Fit::new(&line.setting, WIDEST);
    fit.take(text);
    Measure { width: if fit.is_whole { fit.pen.right() } else { WIDEST }, nature: line.nature }
}

/// Draws it from the left of `area`, midway between top and bottom, and shortened to fit.
#[inline(never)]
pub(super) fn draw(text: &dyn Text, raster: &mut dyn Raster, font: &Font, area: &Area) {
    let mut line = text.line(font);
    line.shorten(text, area);
    let mut columns = [0; TILE];
    let mut tile = Tile::new(&line, area, &mut columns);
    tile.place(raster);
    while !tile.left_over.is_empty() {
        text.each_run(&mut |face, text| tile.set(face, text));
        tile.finish(raster);
    }
}

/// Words with a number among them are still worth reading in part.
fn nature<C: Content>(content: &C) -> Nature {
    if content.is_number() && (!C::JOINED || reads_as_number(content)) {
        Nature::Whole
    } else {
        Nature::Text
    }
}

/// Adds all that decides how it is drawn. Being out of the vtable, it is linked only if it is used.
pub(super) fn identify(text: &dyn Text, font: &Font, print: &mut Fingerprint) {
    text.each_run(&mut |_, run| print.add(run));
    text.identify_looks(font, print);
}

/// How a text is set.
pub struct Line<'a> {
    setting: Setting<'a>,
    nature: Nature,
    /// How many of the text's bytes are drawn.
    len: usize,
    /// What stands for the others.
    mark: &'static str,
    mark_face: Option<&'static dyn Face>,
}

impl Line<'_> {
    #[inline]
    fn shorten(&mut self, text: &dyn Text, area: &Area) {
        let mut fit = Fit::new(&self.setting, area.width().min(LIMIT));
        fit.take(text);
        if fit.is_whole {
            return;
        }
        (self.len, self.mark) = (0, OVERFLOW_MARK);
        if self.nature != Nature::Whole {
            self.mark = fit.restart_before_ellipsis();
            fit.take(text);
            self.len = fit.len;
        }
    }
}

/// Some columns of one page of a line. It moves through all of the line that is visible.
struct Tile<'a> {
    line: &'a Line<'a>,
    area: &'a Area,
    /// The pages that are not yet finished.
    left_over: Area,
    window: Window<'a>,
    pen: Pen,
    /// How many of the text's bytes are still to be set.
    bytes: usize,
}

impl<'a> Tile<'a> {
    #[inline]
    const fn new(line: &'a Line<'a>, area: &'a Area, columns: &'a mut [u8]) -> Self {
        let window = Window::new(0, 0, columns);
        Self { line, area, left_over: *area, window, pen: Pen::at(0), bytes: 0 }
    }

    #[inline(never)]
    fn place(&mut self, raster: &dyn Raster) {
        self.left_over = self.area.intersection(raster.visible());
        self.start_at(self.left_over.left);
    }

    /// The screen row of the line's page 0.
    const fn top(&self) -> i16 {
        centred(*self.area, self.line.setting.line.rows)
    }

    #[inline(never)]
    fn start_at(&mut self, x: i16) {
        (self.window.x, self.window.page) = (x, ((self.left_over.top - self.top()) >> 3) as u16);
        (self.pen, self.bytes) = (Pen::at(self.area.left), self.line.len);
        self.window.columns.fill(0);
    }

    #[inline(never)]
    fn set(&mut self, face: Option<&dyn Face>, text: &[u8]) {
        if self.bytes > 0 {
            let text = text.get(..self.bytes).unwrap_or(text);
            self.bytes -= text.len();
            let rest = self.line.setting.set(face, &mut self.pen, &mut self.window, text);
            // Later runs may reach back into the window.
            if !rest.is_empty() {
                let beyond = &mut Window::new(0, LIMIT, &mut []);
                self.line.setting.set(face, &mut self.pen, beyond, rest);
            }
        }
    }

    /// Adds the mark, draws what has been set, and moves on.
    #[inline(never)]
    fn finish(&mut self, raster: &mut dyn Raster) {
        (self.pen, self.bytes) = (Pen::at(self.pen.right()), usize::MAX);
        self.set(self.line.mark_face, self.line.mark.as_bytes());
        let (end, y) = (self.left_over.right.min(self.pen.right()), self.top() + self.window.top());
        let (right, bottom) = (end.min(self.window.right()), self.left_over.bottom.min(y + 8));
        let area = Area { left: self.window.x, top: self.left_over.top, right, bottom };
        if area.left < right {
            let ink = Some(&mut *self.window.columns);
            raster.merge(&mut Band { area, y, mode: Mode::Transparent, ink });
        }
        if right < end {
            self.start_at(right);
        } else {
            self.left_over.top = bottom;
            self.start_at(self.left_over.left);
        }
    }
}

/// The glyphs that fit some room.
struct Fit<'a> {
    setting: &'a Setting<'a>,
    /// It has no columns, and lies where the room ends.
    room: Window<'a>,
    pen: Pen,
    /// The bytes of the runs so far.
    passed: usize,
    /// The bytes that fit, without blanks at their end.
    len: usize,
    is_whole: bool,
}

impl<'a> Fit<'a> {
    #[inline]
    const fn new(setting: &'a Setting<'a>, room: i16) -> Self {
        let room = Window::new(0, room, &mut []);
        Self { setting, room, pen: Pen::at(0), passed: 0, len: 0, is_whole: true }
    }

    /// Returns the ellipsis, for which it now leaves room.
    #[inline(never)]
    fn restart_before_ellipsis(&mut self) -> &'static str {
        let (mark, width) = ellipsis(self.setting.font, self.room.x);
        self.room.x -= width;
        (self.pen, self.passed, self.len, self.is_whole) = (Pen::at(0), 0, 0, true);
        mark
    }

    #[inline]
    fn take(&mut self, text: &dyn Text) {
        text.each_run(&mut |face, text| self.add(face, text));
    }

    // In the closure, it would be compiled twice.
    #[inline(never)]
    fn add(&mut self, face: Option<&dyn Face>, text: &[u8]) {
        if !self.is_whole {
            return;
        }
        let rest = self.setting.set(face, &mut self.pen, &mut self.room, text);
        let mut kept = text.len().saturating_sub(rest.len());
        let splits_character = |at| matches!(text.get(at), Some(0x80..0xC0));
        while kept > 0 && (text.get(kept - 1) == Some(&b' ') || splits_character(kept)) {
            kept -= 1;
        }
        if kept > 0 {
            self.len = self.passed + kept;
        }
        (self.passed, self.is_whole) = (self.passed + text.len(), rest.is_empty());
    }
}

//! Any content as a part of a row.
//!
//! It draws what a [`Label`](crate::Label) with an ellipsis does. A label is compiled anew for each
//! type of content, and a menu has several, so here the type is erased first.

use ks0108_bus::Mode;
use ks0108_bus::raster::{Area, LIMIT, Raster, Source, paint};

use super::fingerprint::Fingerprint;
use super::layout::centred;
use super::part::{Measure, Nature, Part};
use crate::font::{Pen, Window};
use crate::text::{Face, OVERFLOW_MARK, Setting, Sink, Typeset, ellipsis, reads_as_number};
use crate::{Content, Font};

/// So that a running text and its next turn stay within the coordinates.
const WIDEST: i16 = LIMIT / 2;

impl<C: Content> Part for C {
    fn measure(&self, font: &Font) -> Measure {
        let Fit { pen, is_whole, .. } = Line::new(self, font).fit(WIDEST);
        Measure { width: if is_whole { pen.right() } else { WIDEST }, nature: nature(self) }
    }

    fn draw(&self, raster: &mut dyn Raster, font: &Font, area: Area) {
        Line::new(self, font).draw(raster, area, nature(self));
    }

    fn identify(&self, font: &Font, print: &mut Fingerprint) {
        add_characters(self, print);
        // Content with faces of its own can change its looks and keep its characters.
        if C::PLAIN.is_some() {
            let area = print.visible();
            self.draw(print, font, area);
        }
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

#[inline(never)]
fn add_characters(content: &dyn Runs, print: &mut Fingerprint) {
    content.each_run(&mut |_, text| print.add(text));
}

trait Runs {
    fn each_run(&self, each: Sink<'_>);
}

impl<C: Content> Runs for C {
    fn each_run(&self, each: Sink<'_>) {
        self.runs(each);
    }
}

struct Line<'a> {
    content: &'a dyn Runs,
    setting: Setting<'a>,
    x: i16,
    /// How many of the content's bytes are drawn.
    len: usize,
    /// What stands for the others.
    mark: &'static str,
    mark_face: Option<&'static dyn Face>,
}

impl<'a> Line<'a> {
    #[inline]
    fn new<C: Content>(content: &'a C, font: &'a Font) -> Self {
        let setting = Typeset { content: *content, font }.setting();
        Self { content, setting, x: 0, len: usize::MAX, mark: "", mark_face: C::PLAIN }
    }

    #[inline(never)]
    fn fit(&self, room: i16) -> Fit {
        let mut fit = Fit { room, pen: Pen::at(0), passed: 0, len: 0, is_whole: true };
        self.content.each_run(&mut |face, text| fit.add(&self.setting, face, text));
        fit
    }

    #[inline(never)]
    fn draw(&mut self, raster: &mut dyn Raster, area: Area, nature: Nature) {
        let room = area.width().min(LIMIT);
        if !self.fit(room).is_whole {
            (self.len, self.mark) = (0, OVERFLOW_MARK);
            if nature != Nature::Whole {
                let (mark, width) = ellipsis(self.setting.font, room);
                (self.len, self.mark) = (self.fit(room - width).len, mark);
            }
        }
        self.x = area.left;
        paint(raster, area, centred(area, self.setting.line.rows), Mode::Transparent, self);
    }

    #[inline(never)]
    fn set(&self, face: Option<&dyn Face>, pen: &mut Pen, window: &mut Window<'_>, text: &[u8]) {
        self.setting.set_all(face, pen, window, text);
    }
}

impl Source for Line<'_> {
    fn render(&mut self, page: u16, x: i16, columns: &mut [u8]) -> usize {
        let (mut pen, mut window) = (Pen::at(self.x), Window::new(page, x, columns));
        let mut left = self.len;
        self.content.each_run(&mut |face, text| {
            let text = text.get(..left).unwrap_or(text);
            if left > 0 {
                left -= text.len();
                self.set(face, &mut pen, &mut window, text);
            }
        });
        pen = Pen::at(pen.right());
        self.set(self.mark_face, &mut pen, &mut window, self.mark.as_bytes());
        window.columns_before(pen.right())
    }
}

/// The glyphs that fit some room.
struct Fit {
    room: i16,
    pen: Pen,
    /// The bytes of the runs so far.
    passed: usize,
    /// The bytes that fit, without blanks at their end.
    len: usize,
    is_whole: bool,
}

impl Fit {
    // In the closure, it would be compiled twice.
    #[inline(never)]
    fn add(&mut self, setting: &Setting<'_>, face: Option<&dyn Face>, text: &[u8]) {
        if !self.is_whole {
            return;
        }
        let rest = setting.advance(face, &mut self.pen, text, self.room);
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

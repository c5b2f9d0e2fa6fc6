//! The hook for content that measures and paints itself.

use ks0108_bus::raster::LIMIT;

use crate::Font;
use crate::font::{Controls, Pen, Window};

/// No glyph's ink starts further left of the pen than this.
pub const REACH: i16 = 128;

/// Sets runs of text in its own way: in another font, as an icon, as glyphs placed beforehand.
pub trait Face {
    /// Adds to `window` the ink of `text` that falls in it, and moves the pen over what ends at or
    /// before the window's right edge. Returns the rest of `text`.
    ///
    /// Page 0 of the window starts at the top of the line. A window with no columns only measures.
    fn set<'a>(
        &self,
        setting: &Setting<'_>,
        pen: &mut Pen,
        window: &mut Window<'_>,
        text: &'a [u8],
    ) -> &'a [u8];
}

/// The rows of a line.
#[derive(Clone, Copy)]
pub struct LineBox {
    /// Those above the baseline.
    pub ascent: i16,
    pub rows: i16,
}

impl LineBox {
    #[inline(always)] // Most callers want only the rows.
    pub fn of(font: &Font) -> Self {
        Self { ascent: font.ascent() as i16, rows: font.rows() }
    }

    /// The line that holds both, on one baseline.
    #[inline]
    pub fn union(self, other: Self) -> Self {
        let ascent = self.ascent.max(other.ascent);
        Self { ascent, rows: ascent + (self.rows - self.ascent).max(other.rows - other.ascent) }
    }
}

/// What a run is set in.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub font: &'a Font,
    pub line: LineBox,
    /// The columns that the caller adds after the run, which is then a space in a justified line.
    pub stretch: i16,
}

impl Setting<'_> {
    /// See [`Face::set`].
    #[inline]
    pub fn set<'a>(
        &self,
        face: Option<&dyn Face>,
        pen: &mut Pen,
        window: &mut Window<'_>,
        text: &'a [u8],
    ) -> &'a [u8] {
        match face {
            Some(face) => face.set(self, pen, window, text),
            None => self.font.set(pen, window, text),
        }
    }

    /// Moves the pen over what ends at or before `limit`, and returns the rest.
    #[inline]
    pub fn advance<'a>(
        &self,
        face: Option<&dyn Face>,
        pen: &mut Pen,
        text: &'a [u8],
        limit: i16,
    ) -> &'a [u8] {
        match face {
            Some(face) => face.set(self, pen, &mut Window::new(0, limit, &mut []), text),
            None => self.font.advance(pen, text, limit, Controls::Mark),
        }
    }

    /// Sets all of `text`, so that the next run can follow it, even past the window.
    #[inline]
    pub fn set_all(
        &self,
        face: Option<&dyn Face>,
        pen: &mut Pen,
        window: &mut Window<'_>,
        text: &[u8],
    ) {
        match face {
            Some(face) => self.set_all_in(face, pen, window, text),
            None => self.font.set_all(pen, window, text),
        }
    }

    fn set_all_in(&self, face: &dyn Face, pen: &mut Pen, window: &mut Window<'_>, text: &[u8]) {
        let rest = face.set(self, pen, window, text);
        if !rest.is_empty() {
            self.advance(Some(face), pen, rest, LIMIT);
        }
    }
}

/// The face of an empty run that keeps its neighbours from kerning or overlapping.
pub struct Apart;

impl Face for Apart {
    fn set<'a>(&self, _: &Setting<'_>, pen: &mut Pen, _: &mut Window<'_>, _: &'a [u8]) -> &'a [u8] {
        *pen = Pen::at(pen.right());
        &[]
    }
}

/// The setting's font, lowered to the baseline of a line that may be taller.
pub struct OnBaseline;

impl Face for OnBaseline {
    fn set<'a>(
        &self,
        setting: &Setting<'_>,
        pen: &mut Pen,
        window: &mut Window<'_>,
        text: &'a [u8],
    ) -> &'a [u8] {
        const CHUNK: usize = 32;
        let (font, controls, right) = (setting.font, window.controls, window.right());
        // The font's row at the top of the window.
        let row = window.top() - (setting.line.ascent - LineBox::of(font).ascent);
        let (mut x, mut at, mut rest) = (window.x.max(pen.x - REACH), *pen, text);
        for columns in window.between(x..right).chunks_mut(CHUNK) {
            let (start, from) = (at, rest);
            for below in 0..=i16::from(row & 7 != 0) {
                let (page, mut ink) = (((row >> 3) + below) as u16, [0; CHUNK]);
                let part = ink.get_mut(..columns.len()).unwrap_or_default();
                at = start;
                rest = font.set(&mut at, &mut Window { page, x, columns: part, controls }, from);
                for (column, ink) in columns.iter_mut().zip(ink) {
                    *column |= (u16::from(ink) << (8 * below) >> (row & 7)) as u8;
                }
            }
            x += CHUNK as i16;
            if rest.is_empty() {
                break;
            }
        }
        *pen = at;
        font.advance(pen, rest, right, controls)
    }
}

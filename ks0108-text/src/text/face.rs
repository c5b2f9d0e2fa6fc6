//! The hook for content that measures and paints itself.

use ks0108_bus::raster::LIMIT;

use crate::Font;
use crate::font::{Controls, Pen, Window};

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
    #[inline]
    pub fn of(font: &Font) -> Self {
        Self { ascent: font.ascent() as i16, rows: font.rows() }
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
    pub fn set_all(
        &self,
        face: Option<&dyn Face>,
        pen: &mut Pen,
        window: &mut Window<'_>,
        text: &[u8],
    ) {
        let rest = self.set(face, pen, window, text);
        if !rest.is_empty() {
            self.advance(face, pen, rest, LIMIT);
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

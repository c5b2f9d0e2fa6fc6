//! Small signs that need no glyph in the font.

use ks0108_bus::Mode;
use ks0108_bus::canvas::{Area, Band, Canvas};

use super::fingerprint::Fingerprint;
use super::layout::centred;
use super::part::{Nature, RowFigure};
use crate::Font;

#[derive(Debug)]
pub struct Mark {
    columns: [u8; 7],
    /// With a blank column at the right, as a glyph has.
    pub(super) width: u8,
    height: u8,
}

impl Mark {
    pub const RIGHT: Self = Self { columns: [0x1F, 0x0E, 0x04, 0, 0, 0, 0], width: 4, height: 5 };
    pub const LEFT: Self = Self { columns: [0x04, 0x0E, 0x1F, 0, 0, 0, 0], width: 4, height: 5 };
    pub const ON: Self = Self::square([0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0x3F, 0]);
    pub const OFF: Self = Self::square([0x3F, 0x21, 0x21, 0x21, 0x21, 0x3F, 0]);
    pub const LOCK: Self = Self::square([0, 0x3C, 0x3F, 0x35, 0x3F, 0x3C, 0]);
    pub const DONE: Self = Self::square([0x08, 0x10, 0x20, 0x18, 0x06, 0x01, 0]);
    pub const DELETE: Self = Self::square([0x08, 0x1C, 0x2A, 0x08, 0x08, 0x08, 0]);

    const fn square(columns: [u8; 7]) -> Self {
        Self { columns, width: 7, height: 6 }
    }

    pub fn paint(&self, canvas: &mut dyn Canvas, area: &Area) {
        let y = centred(*area, self.height.into());
        canvas.blend(&Band::new(area.left, y, &self.columns, Mode::Transparent).clipped(*area));
    }
}

impl RowFigure for Mark {
    fn width(&self, _: &Font) -> i16 {
        self.width.into()
    }

    fn nature(&self) -> Nature {
        Nature::Whole
    }

    fn draw(&self, canvas: &mut dyn Canvas, _: &Font, area: &Area) {
        self.paint(canvas, area);
    }

    fn identify(&self, _: &Font, print: &mut Fingerprint) {
        print.add(&self.columns);
    }
}

//! A text with the piece that is being edited highlighted.

use ks0108_bus::Mode;
use ks0108_bus::raster::{Area, Raster, solid};

use crate::Font;
use crate::menu::fingerprint::Fingerprint;
use crate::menu::part::{Figure, Measure, Nature, Part};

/// The highlight starts this far before its piece, since glyphs have their blank column after.
const LEAD: i16 = 1;

pub(super) struct Caret<'a> {
    pub before: &'a str,
    pub piece: Part<'a>,
    pub after: &'a str,
}

impl Caret<'_> {
    fn parts(&self) -> [Part<'_>; 3] {
        [Part::Text(&self.before), self.piece, Part::Text(&self.after)]
    }
}

impl Figure for Caret<'_> {
    fn measure(&self, font: &Font) -> Measure {
        let width = LEAD + self.parts().iter().map(|part| part.measure(font).width).sum::<i16>();
        Measure { width, nature: Nature::Editor }
    }

    /// Where it is too wide, what comes after the piece gives way first, and then the start.
    fn draw(&self, raster: &mut dyn Raster, font: &Font, &area: &Area) {
        let piece = LEAD + self.piece.measure(font).width;
        let mut before = self.before.chars();
        let width = |text: &str| Part::Text(&text).measure(font).width;
        while width(before.as_str()) > area.width() - piece && before.next().is_some() {}
        let left = area.left + width(before.as_str());
        let right = (left + piece).min(area.right);
        Part::Text(&before.as_str()).draw(raster, font, &Area { right: left, ..area });
        self.piece.draw(raster, font, &Area { left: left + LEAD, right, ..area });
        Part::Text(&self.after).draw(raster, font, &Area { left: right, ..area });
        solid(raster, Area { left, right, ..area }, Mode::Xor);
    }

    fn identify(&self, font: &Font, print: &mut Fingerprint) {
        self.parts().iter().for_each(|part| part.identify(font, print));
    }
}

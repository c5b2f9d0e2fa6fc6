//! What `hinting = legible` asks of an outline font.

use skrifa::{GlyphId, ScalerFont};

use super::scaled::Scaled;
use super::{Sfnt, contours};
use crate::font::glyph::Glyph;
use crate::font::legible::{Design, Designs, Legible, Outline};
use crate::font::settings::Hinting;

/// Bounds the work on a corrupt or an ornamental glyph.
const MAX_CURVES: usize = 512;

struct Outlines<'a, F> {
    id: F,
    /// In font units.
    unscaled: ScalerFont,
    scale: f32,
    hinters: [Scaled<'a>; 2],
}

impl Sfnt {
    /// `id` gives the glyph of a character.
    pub fn designs(&self, size: u16, id: impl Fn(char) -> Option<GlyphId>) -> impl Designs {
        Outlines {
            id,
            unscaled: ScalerFont::force_unhinted(self.font.clone(), None),
            scale: f32::from(size) / f32::from(self.font.units_per_em()),
            hinters: [Hinting::Font, Hinting::Auto].map(|it| Scaled::new(self, size, it)),
        }
    }

    /// `None` unless it is asked for, or where the font has pixels of its own for this size.
    pub fn legible(
        &self,
        size: u16,
        id: impl Fn(char) -> Option<GlyphId>,
    ) -> Option<Legible<impl Designs>> {
        let has_pixels = |scaled: Scaled| scaled.line().is_some() || scaled.is_pixel_font();
        let applies = self.hinting == Hinting::Legible && !has_pixels(self.at(size));
        applies.then(|| Legible::new(self.designs(size, id), size))?
    }
}

impl<F: Fn(char) -> Option<GlyphId>> Designs for Outlines<'_, F> {
    fn design(&self, character: char) -> Option<Design> {
        let id = (self.id)(character)?;
        let (path, _) = contours::draw(&self.unscaled, id).ok()?;
        let advance = self.unscaled.linear_glyph_metrics().h_advance(id) * self.scale;
        (path.len() <= MAX_CURVES)
            .then(|| Design { outline: Outline::new(&path, self.scale), advance })
    }

    fn hinted(&self, character: char, contours: Option<&[usize]>) -> impl Iterator<Item = Glyph> {
        let id = (self.id)(character);
        self.hinters.iter().filter_map(move |hinter| {
            let keep = |path: &mut _| _ = contours.map(|kept| contours::keep(path, kept));
            hinter.outline_glyph(id?, keep).ok().filter(|glyph| !glyph.is_blank())
        })
    }
}

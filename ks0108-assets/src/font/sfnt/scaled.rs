//! A font at one size: chooses between its strike and the ways to draw its outlines.

use std::cell::OnceCell;

use skrifa::font::glyph::bitmap::Strike;
use skrifa::{DropoutControl, GlyphId, HintEngine, HintOptions, RasterTarget, ScalerFont};

use super::contours::{Path, Precision};
use super::{Sfnt, contours, grid, scan, strike, unhinted};
use crate::Error;
use crate::font::glyph::Glyph;
use crate::font::raster::Line;
use crate::font::settings::Hinting;

pub(in crate::font) struct Scaled<'a> {
    sfnt: &'a Sfnt,
    size: u16,
    hinting: Hinting,
    strike: Option<(Strike<'a>, Line)>,
    /// Made on first use, since it runs the font's programs.
    scaler: OnceCell<ScalerFont>,
}

impl<'a> Scaled<'a> {
    pub(super) fn new(sfnt: &'a Sfnt, size: u16, hinting: Hinting) -> Self {
        Self {
            sfnt,
            size,
            hinting,
            strike: strike::find(&sfnt.font, size).filter(|_| hinting == Hinting::Font),
            scaler: OnceCell::new(),
        }
    }

    /// Leaves out the hints, which take most of the time in many fonts.
    pub fn unhinted(self) -> Self {
        let scaler = ScalerFont::unhinted(self.sfnt.font.clone(), Some(self.size.into()));
        Self { scaler: scaler.into(), ..self }
    }

    pub fn line(&self) -> Option<Line> {
        self.strike.as_ref().map(|(_, line)| *line)
    }

    pub fn glyph(&self, character: char, id: GlyphId) -> Result<Glyph, Error> {
        if let Some((strike, _)) = &self.strike {
            if let Some(glyph) = strike::glyph(strike, id) {
                return glyph;
            }
            if !character.is_whitespace() && !self.sfnt.has_outlines() {
                return Err(Error::new("the font has no bitmap for it at this size"));
            }
        }
        self.outline_glyph(id, |_| {})
    }

    /// Fills some contours of a glyph, and tells how many it has.
    #[cfg(feature = "shaping")]
    pub fn contours(&self, id: GlyphId, kept: &[usize]) -> Result<(Glyph, usize), Error> {
        let count = std::cell::Cell::new(0);
        let glyph = self.outline_glyph(id, |path| count.set(contours::keep(path, kept)))?;
        Ok((glyph, count.get()))
    }

    /// Fills what `edit` leaves of the hinted outline.
    pub(super) fn outline_glyph(
        &self,
        id: GlyphId,
        edit: impl Fn(&mut Path),
    ) -> Result<Glyph, Error> {
        let scaler = self.scaler.get_or_init(|| self.make_scaler());
        let linear_advance = || scaler.linear_glyph_metrics().h_advance(id);
        if scaler.outline_source().is_none() {
            return Ok(Glyph::blank(linear_advance().round() as i32));
        }
        let (mut path, metrics) = contours::draw(scaler, id)?;
        edit(&mut path);
        let advance = metrics.h_advance.unwrap_or_else(linear_advance).round() as i32;
        if let Hinting::None { threshold } = self.hinting {
            return unhinted::fill(&path, advance, threshold);
        }
        // Without dropout control thin strokes break, so it is on even where the font is silent.
        let dropout = match (scaler.hint_engine(), metrics.dropout_control) {
            (Some(HintEngine::TrueType), DropoutControl::Ignore) => DropoutControl::Smart,
            (Some(HintEngine::TrueType), _) if !scaler.is_hinted() => DropoutControl::Smart,
            (_, dropout) => dropout,
        };
        // FreeType fills autohinted text coarsely, and at small sizes that decides many pixels.
        let is_coarse = self.size < 24 && scaler.hint_engine() == Some(HintEngine::Auto);
        let precision = if is_coarse { Precision::COARSE } else { Precision::FINE };
        scan::fill(&path, advance, dropout, precision)
    }

    fn make_scaler(&self) -> ScalerFont {
        let (font, size) = (self.sfnt.font.clone(), f32::from(self.size));
        let options = match self.hinting {
            Hinting::Font if !self.is_pixel_font() => HintOptions::auto_fallback(),
            Hinting::Auto => HintOptions::auto(),
            _ => return ScalerFont::unhinted(font, Some(size)),
        };
        let options = options.with_target(RasterTarget::Mono);
        let scaler = ScalerFont::hinted(font.clone(), size, options);
        if scaler.hinting_error().is_none() {
            return scaler;
        }
        let options = HintOptions::auto().with_target(RasterTarget::Mono);
        ScalerFont::hinted(font, size, options)
    }

    /// Whether the outlines are squares on this size's grid, which hinting could only move.
    pub(super) fn is_pixel_font(&self) -> bool {
        grid::is_on_grid(&self.sfnt.probes, self.sfnt.font.units_per_em(), self.size)
    }
}

//! What a reader makes of a file: numbered glyphs, with their codes and names.

use skrifa::GlyphId;

use super::bitmap_font::{BitmapFont, Origin};
use super::sfnt::Sfnt;
use crate::Warning;

pub(super) enum Source {
    Bitmap(BitmapFont),
    Sfnt(Sfnt),
}

/// The sizes, in pixels per em, at which a font is as it was drawn. Lists ascend.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Sizes {
    /// Outlines.
    Any,
    /// Outlines of square pixels: this size and its multiples.
    Grid(u16),
    /// Bitmaps of these sizes, with rough outlines for the others.
    Traced(Vec<u16>),
    /// Bitmaps, and nothing else.
    Only(Vec<u16>),
}

impl Source {
    /// The glyph for a code of the font's own charset.
    pub fn id(&self, code: u32) -> Option<GlyphId> {
        match self {
            Self::Bitmap(font) => font.id(code),
            Self::Sfnt(sfnt) => sfnt.id(code),
        }
    }

    pub fn codes(&self) -> Box<dyn Iterator<Item = (u32, GlyphId)> + '_> {
        match self {
            Self::Bitmap(font) => Box::new(font.codes()),
            Self::Sfnt(sfnt) => Box::new(sfnt.codes()),
        }
    }

    /// A glyph may have several names, the best first.
    pub fn names(&self) -> Vec<(String, GlyphId)> {
        match self {
            Self::Bitmap(font) => font.names(),
            Self::Sfnt(sfnt) => sfnt.names(),
        }
    }

    pub fn sizes(&self) -> Sizes {
        match self {
            Self::Bitmap(font) => Sizes::Only(vec![font.size]),
            Self::Sfnt(sfnt) => sfnt.sizes().clone(),
        }
    }

    /// A glyph that cannot be read counts as inked, so that its fault is reported when it is drawn.
    pub fn is_inked(&self, id: GlyphId) -> bool {
        match self {
            Self::Bitmap(font) => !font.glyph(id).is_ok_and(|glyph| glyph.is_blank()),
            Self::Sfnt(sfnt) => sfnt.is_inked(id),
        }
    }

    pub fn origin(&self) -> Origin {
        match self {
            Self::Bitmap(font) => font.origin,
            Self::Sfnt(_) => Origin::Desktop,
        }
    }

    pub fn doubt(&self) -> Option<Warning> {
        match self {
            Self::Bitmap(font) => font.doubt.clone(),
            Self::Sfnt(_) => None,
        }
    }
}

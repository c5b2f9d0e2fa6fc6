//! A text before and after it is laid out.

use super::options::{Align, Frame, Writing};
use crate::Error;
use crate::font::glyph::Glyph;

/// Keeps the place of a number, and is ordered as one.
pub(super) const NUMBER: char = '0';

#[derive(Clone)]
pub(super) struct Message {
    pub text: String,
    /// The byte of `text` that is [`NUMBER`].
    pub number_at: Option<usize>,
    pub writing: Writing,
    pub frame: Frame,
    pub source: Option<Source>,
}

/// Where a translation is written.
#[derive(Clone)]
pub(super) struct Source {
    pub path: String,
    pub line: usize,
    pub language: String,
    /// The place of its file in `languages`.
    pub item: usize,
}

impl Source {
    pub fn blame(&self, fault: impl std::fmt::Display) -> Error {
        let Self { path, line, language, item } = self;
        Error::new(format!("{path}:{line}: language `{language}`: {fault}"))
            .on_item("languages", *item)
    }
}

impl Message {
    pub fn blame(&self, error: Error) -> Error {
        self.source.as_ref().map_or(error.clone(), |source| source.blame(error))
    }
}

/// A glyph of a font file, and where its origin has been put.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placement {
    /// 0 for the main font, and from 1 its fallbacks.
    pub font: usize,
    /// Its number in that file.
    pub glyph: u32,
    /// From where the pen started.
    pub x: i32,
    /// Downwards from the baseline.
    pub y: i32,
}

/// Glyphs whose places are settled among themselves.
#[derive(Default)]
pub(super) struct Piece {
    /// From left to right, each placed from the piece's left edge and the baseline.
    pub ink: Vec<Glyph>,
    pub width: i32,
    pub placements: Vec<Placement>,
}

impl Piece {
    /// The pen went from 0 to `end`, and ink may hang out on either side.
    pub fn new(mut ink: Vec<Glyph>, end: i32, placements: Vec<Placement>) -> Self {
        ink.retain(|glyph| !glyph.is_blank());
        ink.sort_by_key(|glyph| glyph.left);
        let start = ink.first().map_or(0, |glyph| glyph.left.min(0));
        let end = ink.iter().map(Glyph::right).fold(end.max(0), i32::max);
        ink.iter_mut().for_each(|glyph| glyph.left -= start);
        Self { ink, width: end - start, placements }
    }
}

pub(super) struct Line {
    /// From left to right. If there are two, the number stands between them.
    pub pieces: Vec<Piece>,
    pub align: Align,
}

impl Line {
    pub fn has_number(&self) -> bool {
        self.pieces.len() > 1
    }

    /// Without the number.
    pub fn width(&self) -> i32 {
        self.pieces.iter().map(|piece| piece.width).sum()
    }

    pub fn ink(&self) -> impl Iterator<Item = &Glyph> + Clone {
        self.pieces.iter().flat_map(|piece| &piece.ink)
    }
}

//! A text before and after it is laid out.

use super::format::Format;
use super::options::{Align, Direction, Frame, Writing};
use crate::Error;
use crate::font::glyph::Glyph;

/// Keeps the place of a value. Values are drawn from left to right, so each is ordered as a number.
pub(super) const STAND_IN: char = '0';

/// Where a value goes in a text.
#[derive(Clone, Copy)]
pub(super) struct Place {
    /// The byte that is its [`STAND_IN`].
    pub at: usize,
    /// Which of the message's values it shows.
    pub value: u8,
    pub format: Format,
}

/// How a message is packed.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Storage {
    /// As lines, for a `ShapedText`.
    #[default]
    Whole,
    /// As a script and the parts between its places, for a `Filled`.
    InParts,
    /// Either way, since its only place may hold a number. The linker drops parts that are not used.
    Both,
}

impl Storage {
    pub fn has_parts(self) -> bool {
        self != Self::Whole
    }
}

#[derive(Clone, Default)]
pub(super) struct Message {
    pub text: String,
    /// In the order of the text.
    pub places: Vec<Place>,
    pub storage: Storage,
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
    /// From left to right. There is one more than there are places.
    pub pieces: Vec<Piece>,
    /// What stands between the pieces.
    pub places: Vec<Place>,
    pub align: Align,
    /// That of its paragraph.
    pub direction: Direction,
}

impl Line {
    /// Without the values.
    pub fn width(&self) -> i32 {
        self.pieces.iter().map(|piece| piece.width).sum()
    }

    /// Roughly the bytes of memory that it takes.
    pub fn weight(&self) -> usize {
        let ink = self.ink().map(|glyph| size_of::<Glyph>() + size_of_val(&glyph.columns[..]));
        let pieces =
            self.pieces.iter().map(|it| size_of::<Piece>() + size_of_val(&it.placements[..]));
        size_of::<Self>() + ink.chain(pieces).sum::<usize>()
    }

    pub fn ink(&self) -> impl Iterator<Item = &Glyph> + Clone {
        self.pieces.iter().flat_map(|piece| &piece.ink)
    }
}

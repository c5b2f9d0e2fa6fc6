//! From Unicode to glyphs.

use skrifa::font::charmap::{Encoding, EncodingKind};
use skrifa::{Font, GlyphId};

/// The parser reads only the symbol table of a font that has one. This is the Unicode table of
/// such a font, which comes first here.
pub(super) struct Charmap(Option<Encoding>);

impl Charmap {
    pub fn new(font: &Font) -> Self {
        let charmap = font.charmap();
        let is_unicode = |table: &Encoding| table.kind() == EncodingKind::Unicode;
        // The fullest table is the last.
        let beside_symbols = || charmap.encodings().filter(is_unicode).last();
        Self(charmap.unicode_is_symbol().then(beside_symbols).flatten())
    }

    pub fn id(&self, font: &Font, code: u32) -> Option<GlyphId> {
        let first = self.0.and_then(|table| font.charmap().map_code(table, code));
        first.or_else(|| font.charmap().map_unicode(code))
    }

    pub fn codes(&self, font: &Font) -> impl Iterator<Item = (u32, GlyphId)> {
        let first = self.0.into_iter().flat_map(|table| font.charmap().codes(table));
        // A corrupt table can list the same characters over and over.
        first.chain(font.charmap().unicodes()).take(char::MAX as usize)
    }
}

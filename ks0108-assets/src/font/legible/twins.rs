//! Keeps different characters different.

use crate::font::glyph::Glyph;

/// Each character with those that it gives way to. None of those may lead back to it.
const RIVALS: &[(char, &str)] = &[
    ('0', "OD"),
    ('1', "lI"),
    ('2', "Z"),
    ('3', "8"),
    ('5', "S6"),
    ('6', "G8"),
    ('8', "B"),
    ('9', "g8"),
    ('|', "lI1"),
    ('!', "lI"),
    (',', "."),
    (';', ":"),
    ('`', "'"),
    ('(', "["),
    (')', "]"),
    ('{', "(["),
    ('}', ")]"),
    ('D', "O"),
    ('G', "CO"),
    ('R', "AB"),
    ('M', "HN"),
    ('N', "H"),
    ('Q', "O"),
    ('V', "U"),
    ('a', "oe"),
    ('c', "o"),
    ('e', "co"),
    ('g', "q"),
    ('m', "n"),
    ('s', "ae"),
    ('v', "u"),
    ('w', "uv"),
    ('σ', "οα"),
    ('α', "ο"),
    ('ν', "υ"),
    ('и', "нп"),
    ('м', "ин"),
    ('й', "н"),
    ('щ', "ш"),
    ('ъ', "ь"),
];

pub(super) fn rivals(character: char) -> impl Iterator<Item = char> {
    RIVALS.iter().filter(move |(own, _)| *own == character).flat_map(|(_, rivals)| rivals.chars())
}

/// The pixels in which two glyphs differ, if they fill one box.
pub(super) fn distance(a: &Glyph, b: &Glyph) -> Option<usize> {
    let pairs = a.columns.iter().zip(&b.columns);
    let is_one_box = (a.top, a.height, a.width()) == (b.top, b.height, b.width());
    is_one_box.then(|| pairs.map(|(a, b)| (a ^ b).count_ones() as usize).sum())
}

/// Whether it is one upright stroke and nothing else.
pub(super) fn is_bar(glyph: &Glyph) -> bool {
    let is_solid = |column: &u128| column.count_ones() as i32 == glyph.height;
    glyph.height > glyph.width() * 2 && glyph.columns.iter().all(is_solid)
}

/// Many fonts draw `I` and `l` alike, so no candidate can tell them apart. Serifs do.
pub(super) fn with_serifs(bar: &Glyph, thickness: u32) -> Glyph {
    let serif = (1 << thickness) - 1;
    let ends = serif | serif << (bar.height as u32).saturating_sub(thickness);
    Glyph::from_columns(0, bar.left, bar.top, &[&[ends], &bar.columns[..], &[ends]].concat())
}

/// A row deeper, for a `|` that is drawn like `l`.
pub(super) fn lengthened(bar: &Glyph) -> Glyph {
    let columns: Vec<_> = bar.columns.iter().map(|column| column | column << 1).collect();
    Glyph::from_columns(0, bar.left, bar.top, &columns)
}

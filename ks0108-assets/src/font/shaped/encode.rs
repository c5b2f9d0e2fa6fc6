//! From laid-out messages to the bytes that `ks0108-text` reads. `docs/formats.md` describes them.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

use super::layout::Line;
use super::table::Layout;
use crate::Error;
use crate::font::format;
use crate::font::glyph::Glyph;
use crate::font::limits::{MAX_CHARS, MAX_COLUMNS};
use crate::font::raster::{Kerning, RasterFont};

// The steps of a line.
const ACROSS: u8 = 0xC0;
const DOWN: u8 = 0xE0;
const FAR_GLYPH: u8 = 0xF0;
const NUMBER: u8 = 0xF1;
const END: u8 = 0xF2;

// The head of a line, above its width.
const ALIGN_SHIFT: u32 = 12;
const HAS_NUMBER: u16 = 1 << 14;
const HAS_NEXT: u16 = 1 << 15;

/// The font format wants a character for each glyph.
const FIRST_CODE: char = '\u{F0000}';

/// Each shape that is stored, by its pixels, with its number in the font.
type Stock<'a> = HashMap<&'a [u128], (u16, Glyph)>;

/// Gives the bytes, and the number of glyphs in them.
pub(super) fn encode(layout: &Layout, plain: bool) -> Result<(Vec<u8>, usize), Error> {
    let (stock, font) = stock(layout)?;
    let mut heads = Vec::new();
    let (mut steps, mut known) = (Vec::new(), HashMap::new());
    for lines in &layout.messages {
        heads.push(*known.entry(message(lines, &stock)).or_insert_with_key(|own| {
            steps.extend_from_slice(own);
            steps.len() - own.len()
        }));
    }
    let mut bytes = Vec::new();
    for start in [steps.len()].iter().chain(&heads) {
        let start = u16::try_from(2 + 2 * heads.len() + start).map_err(|_| {
            Error::new("the messages take more than 64 KiB; split them among several tables")
        })?;
        bytes.extend(start.to_le_bytes());
    }
    Ok(([bytes, steps, format::encode(&font, plain)?].concat(), font.glyphs.len()))
}

/// The numerals keep their characters. The commonest of the rest get the numbers that fit a byte.
fn stock(layout: &Layout) -> Result<(Stock<'_>, RasterFont), Error> {
    let mut glyphs = layout.numerals.clone();
    let first = glyphs.keys().next().map_or(0, |&it| it as u16);
    let number = |character: char| character as u16 - first + 1;
    let numerals =
        layout.numerals.iter().map(|(&c, it)| (&it.columns[..], (number(c), it.clone())));
    let mut stock: Stock = numerals.collect();
    let next = glyphs.keys().next_back().map_or(1, |&last| number(last) + 1);

    let mut uses: BTreeMap<&[u128], Vec<(&Glyph, i32)>> = BTreeMap::new();
    for piece in layout.messages.iter().flatten().flat_map(|line| &line.pieces) {
        let nexts = piece.ink.iter().skip(1).map(|it| it.left).chain([piece.width]);
        for (glyph, next) in piece.ink.iter().zip(nexts) {
            uses.entry(&glyph.columns).or_default().push((glyph, next - glyph.left));
        }
    }
    let mut uses: Vec<_> = uses.into_iter().filter(|(it, _)| !stock.contains_key(it)).collect();
    uses.sort_by_key(|(_, uses)| Reverse(uses.len()));
    if uses.len() > MAX_CHARS {
        return Err(Error::new(format!("there are more than {MAX_CHARS} different glyphs")));
    }
    for (((pixels, uses), code), number) in uses.into_iter().zip(FIRST_CODE..).zip(next..) {
        // What is usual needs no step.
        let advance = commonest(uses.iter().map(|(_, advance)| *advance)).min(MAX_COLUMNS);
        let top = commonest(uses.iter().map(|(glyph, _)| glyph.top));
        let glyph = Glyph { advance, left: 0, top, ..uses[0].0.clone() };
        glyphs.insert(code, glyph.clone());
        stock.insert(pixels, (number, glyph));
    }
    let mark = match layout.numerals.get(&'0').filter(|zero| !zero.is_blank()) {
        Some(it) => Glyph::hollow_box(it.advance, it.left, it.width(), it.bottom(), it.height),
        None => Glyph::blank(0),
    };
    Ok((stock, RasterFont { line: layout.rows, mark, glyphs, kerning: Kerning::new() }))
}

fn commonest(values: impl Iterator<Item = i32>) -> i32 {
    let mut counts = BTreeMap::new();
    values.for_each(|value| *counts.entry(value).or_insert(0) += 1);
    counts.into_iter().max_by_key(|&(_, count)| count).map_or(0, |(value, _)| value)
}

fn message(lines: &[Line], stock: &Stock) -> Vec<u8> {
    let mut bytes = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let number = if line.has_number() { HAS_NUMBER } else { 0 };
        let next = if index + 1 < lines.len() { HAS_NEXT } else { 0 };
        let head = line.width() as u16 | (line.align as u16) << ALIGN_SHIFT | number | next;
        bytes.extend(head.to_le_bytes());
        for (index, piece) in line.pieces.iter().enumerate() {
            let mut pen = 0;
            for glyph in &piece.ink {
                let (number, stored) = &stock[&glyph.columns[..]];
                push_move(&mut bytes, ACROSS, 16, glyph.left - stored.left - pen);
                push_move(&mut bytes, DOWN, 8, glyph.top - stored.top);
                match u8::try_from(*number) {
                    Ok(number @ ..ACROSS) => bytes.push(number),
                    _ => bytes.extend([FAR_GLYPH].into_iter().chain(number.to_le_bytes())),
                }
                pen = glyph.left - stored.left + stored.advance;
            }
            if index + 1 < line.pieces.len() {
                push_move(&mut bytes, ACROSS, 16, piece.width - pen);
                bytes.push(NUMBER);
            }
        }
        bytes.push(END);
    }
    bytes
}

/// One step goes from `-reach` to `reach - 1`.
fn push_move(bytes: &mut Vec<u8>, step: u8, reach: i32, mut distance: i32) {
    while distance != 0 {
        let part = distance.clamp(-reach, reach - 1);
        bytes.push(step + (part + reach) as u8);
        distance -= part;
    }
}

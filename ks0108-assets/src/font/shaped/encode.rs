//! From laid-out messages to the bytes that `ks0108-text` reads. `docs/formats.md` describes them.

use std::cmp::Reverse;
use std::collections::{BTreeMap, HashMap};

use super::layout::{Line, Message, Piece, Storage};
use super::options::Direction;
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
const END_RIGHT_TO_LEFT: u8 = 0xF3;

// The steps of a script, beside the number of a value and `END`.
const PART: u8 = 0xF0;
const NEW_LINE: u8 = 0xF1;

/// The entry before it is a lone number.
pub(super) const FIRST_SCRIPT: u16 = 1;
/// Offsets count in units of up to 16 bytes, and so reach 1 MiB.
const MAX_SHIFT: u8 = 4;

// The head of a line, above its width.
const ALIGN_SHIFT: u32 = 12;
const HAS_NUMBER: u16 = 1 << 14;
const HAS_NEXT: u16 = 1 << 15;

/// The font format wants a character for each glyph.
const FIRST_CODE: char = '\u{F0000}';

/// Each shape that is stored, by its pixels, with its number in the font.
type Stock<'a> = HashMap<&'a [u128], (u16, Glyph)>;

pub(super) struct Encoded {
    /// The messages that are stored whole, and the font.
    pub bytes: Vec<u8>,
    /// The scripts and the parts of those that are filled in.
    pub parts: Vec<u8>,
    pub glyphs: usize,
}

pub(super) fn encode(layout: &Layout, messages: &[Message], plain: bool) -> Result<Encoded, Error> {
    let (stock, font) = stock(layout)?;
    let stored = |wanted: fn(Storage) -> bool| {
        let all = messages.iter().zip(&layout.messages);
        all.filter(move |(message, _)| wanted(message.storage)).map(|(_, lines)| &lines[..])
    };
    let whole = stored(|it| it != Storage::InParts).map(|lines| message(lines, &stock));
    Ok(Encoded {
        bytes: [list(&whole.collect::<Vec<_>>())?, format::encode(&font, plain)?].concat(),
        parts: list(&scripts_and_parts(&stored(Storage::has_parts).collect::<Vec<_>>(), &stock))?,
        glyphs: font.glyphs.len(),
    })
}

/// The entries behind their offsets, which count in the smallest unit that lets them fit 16 bits.
fn list(entries: &[Vec<u8>]) -> Result<Vec<u8>, Error> {
    let in_units = |shift: u8| {
        let (mut bytes, mut known) = (vec![0; 3 + 2 * entries.len()], HashMap::new());
        let end = |bytes: &mut Vec<u8>| {
            bytes.resize(bytes.len().next_multiple_of(1 << shift), 0);
            u16::try_from(bytes.len() >> shift).ok()
        };
        for (index, entry) in entries.iter().enumerate() {
            let next = end(&mut bytes)?;
            let start = *known.entry(entry).or_insert_with(|| {
                bytes.extend(entry);
                next
            });
            bytes[3 + 2 * index..][..2].copy_from_slice(&start.to_le_bytes());
        }
        let [low, high] = end(&mut bytes)?.to_le_bytes();
        bytes[..3].copy_from_slice(&[shift, low, high]);
        Some(bytes)
    };
    (0..=MAX_SHIFT).find_map(in_units).filter(|_| entries.len() <= u16::MAX.into()).ok_or_else(
        || Error::new("the messages are too many for one table; split them among several"),
    )
}

/// A lone number, a script for each message, and then the parts that the scripts name.
fn scripts_and_parts(messages: &[&[Line]], stock: &Stock) -> Vec<Vec<u8>> {
    let mut entries = vec![[&HAS_NUMBER.to_le_bytes()[..], &[NUMBER, END]].concat()];
    entries.resize(entries.len() + messages.len(), Vec::new());
    let mut known = HashMap::new();
    for (index, lines) in (usize::from(FIRST_SCRIPT)..).zip(messages) {
        let mut script = Vec::new();
        for (number, line) in lines.iter().enumerate() {
            script.extend((number > 0).then_some(NEW_LINE));
            for (at, piece) in line.pieces.iter().enumerate() {
                if piece.width > 0 {
                    let mut part = (piece.width as u16).to_le_bytes().to_vec();
                    push_piece(&mut part, piece, stock);
                    part.push(end_of(line));
                    let entry = *known.entry(part).or_insert_with_key(|part| {
                        entries.push(part.clone());
                        entries.len() - 1
                    });
                    script.push(PART);
                    script.extend((entry as u16).to_le_bytes());
                }
                if let Some(place) = line.places.get(at) {
                    script.push(place.value);
                    script.extend(place.format.encode());
                }
            }
        }
        script.push(END);
        entries[index] = script;
    }
    entries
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
        let number = if line.places.is_empty() { 0 } else { HAS_NUMBER };
        let next = if index + 1 < lines.len() { HAS_NEXT } else { 0 };
        let head = line.width() as u16 | (line.align as u16) << ALIGN_SHIFT | number | next;
        bytes.extend(head.to_le_bytes());
        for (index, piece) in line.pieces.iter().enumerate() {
            let pen = push_piece(&mut bytes, piece, stock);
            if index + 1 < line.pieces.len() {
                push_move(&mut bytes, ACROSS, 16, piece.width - pen);
                bytes.push(NUMBER);
            }
        }
        bytes.push(end_of(line));
    }
    bytes
}

fn end_of(line: &Line) -> u8 {
    if line.direction == Direction::RightToLeft { END_RIGHT_TO_LEFT } else { END }
}

/// Returns where the pen is left.
fn push_piece(bytes: &mut Vec<u8>, piece: &Piece, stock: &Stock) -> i32 {
    let mut pen = 0;
    for glyph in &piece.ink {
        let (number, stored) = &stock[&glyph.columns[..]];
        push_move(bytes, ACROSS, 16, glyph.left - stored.left - pen);
        push_move(bytes, DOWN, 8, glyph.top - stored.top);
        match u8::try_from(*number) {
            Ok(number @ ..ACROSS) => bytes.push(number),
            _ => bytes.extend([FAR_GLYPH].into_iter().chain(number.to_le_bytes())),
        }
        pen = glyph.left - stored.left + stored.advance;
    }
    pen
}

/// One step goes from `-reach` to `reach - 1`.
fn push_move(bytes: &mut Vec<u8>, step: u8, reach: i32, mut distance: i32) {
    while distance != 0 {
        let part = distance.clamp(-reach, reach - 1);
        bytes.push(step + (part + reach) as u8);
        distance -= part;
    }
}

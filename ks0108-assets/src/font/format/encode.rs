//! From pixels to packed bytes.

use std::collections::HashMap;
use std::ops::Range;

use super::bits::push_number;
use super::compact::Fields;
use super::{Encoding, PAGE_ROWS, TAG, VERSION, glyph_number_size, pages};
use crate::Error;
use crate::font::glyph::Glyph;
use crate::font::limits;
use crate::font::raster::{Line, RasterFont, cell_width};

/// Uses page bytes for a font of one page or on request, and otherwise whatever is smallest.
pub(in crate::font) fn encode(font: &RasterFont, plain: bool) -> Result<Vec<u8>, Error> {
    let columns: usize = font.glyphs_and_mark().map(|g| g.columns.len()).sum();
    limits::check_pixels(columns * pages(font.line.height()) * 8)?;

    let index = Index::new(font);
    let has_holes = index.glyphs.contains(&None);
    let cell = cell_width(font.glyphs_and_mark()).filter(|_| !has_holes && font.kerning.is_empty());
    let paged = match cell {
        Some(width) => cells(font, &index, width),
        None => with_offsets(font, &index, Encoding::Plain, &[], |glyph| {
            let mut bytes = vec![glyph.advance as u8, glyph.left as u8, glyph.width() as u8];
            push_pages(&mut bytes, glyph, glyph.left..glyph.right(), font.line);
            bytes
        }),
    };
    if plain || font.line.height() <= PAGE_ROWS {
        return Ok(paged);
    }
    let fields = Fields::fitting(font);
    let encode = |glyph: &Glyph| fields.encode(glyph, font.line);
    let compact = with_offsets(font, &index, Encoding::Compact, &fields.to_bytes(), encode);
    Ok(std::cmp::min_by_key(paged, compact, Vec::len))
}

/// The glyph numbers.
struct Index<'a> {
    /// By number; `None` is a hole in the ASCII run.
    glyphs: Vec<Option<&'a Glyph>>,
    numbers: HashMap<char, usize>,
    ascii: Range<u8>,
    /// The first character of each range.
    ranges: Vec<char>,
}

impl<'a> Index<'a> {
    fn new(font: &'a RasterFont) -> Self {
        let mut ascii = font.glyphs.range(..'\u{80}').map(|(&c, _)| c as u8);
        let ascii = match (ascii.clone().next(), ascii.next_back()) {
            (Some(first), Some(last)) => first..last + 1,
            _ => b' '..b' ',
        };
        let beyond = font.glyphs.range('\u{80}'..).map(|(&c, _)| c);
        let mut index = Self {
            glyphs: vec![Some(&font.mark)],
            numbers: HashMap::new(),
            ascii: ascii.clone(),
            ranges: Vec::new(),
        };
        let mut next = 0;
        for character in ascii.map(char::from).chain(beyond) {
            if !character.is_ascii() && u32::from(character) != next {
                index.ranges.push(character);
            }
            next = u32::from(character) + 1;
            index.numbers.insert(character, index.glyphs.len());
            index.glyphs.push(font.glyphs.get(&character));
        }
        index
    }
}

/// What the header says of the glyph data.
struct Layout<'a> {
    encoding: Encoding,
    cell_width: u8,
    offset_size: usize,
    fields: &'a [u8],
}

/// Everything before the offsets.
fn tables(font: &RasterFont, index: &Index, layout: &Layout) -> Vec<u8> {
    let mut bytes = TAG.to_vec();
    bytes.extend([
        VERSION,
        layout.encoding as u8,
        font.line.height() as u8,
        font.line.ascent as u8,
        layout.cell_width,
        font.reach() as u8,
        index.ascii.start,
        index.ascii.len() as u8,
        layout.offset_size as u8,
    ]);
    for count in [index.glyphs.len(), index.ranges.len(), font.kerning.len()] {
        push_number(&mut bytes, count, 2);
    }
    bytes.extend(layout.fields);
    for first in &index.ranges {
        push_number(&mut bytes, *first as usize, 3);
        push_number(&mut bytes, index.numbers[first], 2);
    }
    let number_size = glyph_number_size(index.glyphs.len());
    for ((left, right), &shift) in &font.kerning {
        push_number(&mut bytes, index.numbers[left], number_size);
        push_number(&mut bytes, index.numbers[right], number_size);
        bytes.push(shift as u8);
    }
    bytes
}

fn cells(font: &RasterFont, index: &Index, width: i32) -> Vec<u8> {
    let layout =
        Layout { encoding: Encoding::Cells, cell_width: width as u8, offset_size: 0, fields: &[] };
    let mut bytes = tables(font, index, &layout);
    for glyph in index.glyphs.iter().flatten() {
        push_pages(&mut bytes, glyph, 0..width, font.line);
    }
    bytes
}

fn with_offsets(
    font: &RasterFont,
    index: &Index,
    encoding: Encoding,
    fields: &[u8],
    encode: impl Fn(&Glyph) -> Vec<u8>,
) -> Vec<u8> {
    // The mark is not among the known glyphs: sharing its offset would make a glyph a hole.
    let mut data = encode(&font.mark);
    let mut offsets = vec![0];
    let mut known = HashMap::new();
    for glyph in &index.glyphs[1..] {
        offsets.push(glyph.map_or(0, |glyph| {
            *known.entry(encode(glyph)).or_insert_with_key(|bytes| {
                data.extend_from_slice(bytes);
                data.len() - bytes.len()
            })
        }));
    }
    let is_short = offsets.iter().all(|&offset| offset <= 0xFFFF);
    let layout =
        Layout { encoding, cell_width: 0, offset_size: if is_short { 2 } else { 3 }, fields };
    let mut bytes = tables(font, index, &layout);
    for offset in offsets {
        push_number(&mut bytes, offset, layout.offset_size);
    }
    bytes.append(&mut data);
    bytes
}

fn push_pages(bytes: &mut Vec<u8>, glyph: &Glyph, xs: Range<i32>, line: Line) {
    for page in 0..pages(line.height()) {
        let byte = |x| (glyph.column(x, -line.ascent) >> (8 * page)) as u8;
        bytes.extend(xs.clone().map(byte));
    }
}

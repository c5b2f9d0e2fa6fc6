//! From packed bytes to pixels, checking every rule of the format on the way.

use std::collections::BTreeMap;

use super::bits::{Reader, require};
use super::compact::Fields;
use super::{Encoding, TAG, VERSION, glyph_number_size, pages};
use crate::Error;
use crate::font::glyph::Glyph;
use crate::font::limits::{self, MAX_ROWS};
use crate::font::raster::{Kerning, Line, RasterFont};

pub(in crate::font) fn decode(bytes: &[u8]) -> Result<(RasterFont, Encoding), Error> {
    let mut reader = Reader::new(bytes);
    let header = Header::read(&mut reader)?;
    let fields = match header.encoding {
        Encoding::Compact => Some(Fields::read(&mut reader)?),
        _ => None,
    };
    let chars = read_chars(&mut reader, &header)?;
    let pairs = read_pairs(&mut reader, &header)?;
    let offsets = read_offsets(&mut reader, &header)?;
    let mut all = read_glyphs(reader.rest(), &offsets, &header, fields.as_ref())?.into_iter();

    let mark = all.next().unwrap_or_default();
    let mut glyphs = BTreeMap::new();
    for ((&character, &offset), glyph) in chars.iter().zip(&offsets[1..]).zip(all) {
        if offset == offsets[0] {
            require(character.is_ascii(), "a range has a hole")?;
        } else {
            glyphs.insert(character, glyph);
        }
    }
    let mut kerning = Kerning::new();
    for (left, right, shift) in pairs {
        let (left, right) = (chars[left - 1], chars[right - 1]);
        let both = glyphs.get(&left).zip(glyphs.get(&right));
        let is_sound = both.is_some_and(|(left, _)| left.advance + shift >= 0);
        require(is_sound, "a kerning pair does not suit its glyphs")?;
        kerning.insert((left, right), shift);
    }
    let font = RasterFont { line: header.line, mark, glyphs, kerning };
    require(font.reach() <= header.reach.into(), "its reach is too small")?;
    Ok((font, header.encoding))
}

struct Header {
    encoding: Encoding,
    line: Line,
    cell_width: u8,
    reach: u8,
    ascii: Vec<char>,
    offset_size: usize,
    glyphs: usize,
    ranges: usize,
    pairs: usize,
}

impl Header {
    fn read(reader: &mut Reader) -> Result<Self, Error> {
        reader.take(TAG.len())?;
        let [version] = reader.array()?;
        if version != VERSION {
            return Err(Error::new(format!(
                "this packed font has version {version}, and only {VERSION} is known; pack it again"
            )));
        }
        let [encoding, height, ascent, cell_width] = reader.array()?;
        let [reach, first, length, offset_size] = reader.array()?;
        let encoding = match encoding {
            0 => Encoding::Cells,
            1 => Encoding::Plain,
            other => require(other == 2, "its encoding is unknown").map(|()| Encoding::Compact)?,
        };
        let (height, ascent) = (i32::from(height), i32::from(ascent));
        let is_line = (1..=MAX_ROWS).contains(&height) && ascent <= height;
        require(is_line, "its height or ascent is impossible")?;
        let is_run = first >= 32 && first.saturating_add(length) <= 127;
        require(is_run, "its ASCII run is not printable")?;
        let header = Self {
            encoding,
            line: Line { ascent, descent: height - ascent },
            cell_width,
            reach,
            ascii: (first..first + length).map(char::from).collect(),
            offset_size: offset_size.into(),
            glyphs: reader.number(2)?,
            ranges: reader.number(2)?,
            pairs: reader.number(2)?,
        };
        let suits_encoding = match encoding {
            Encoding::Cells => cell_width > 0 && offset_size == 0 && header.pairs == 0,
            _ => cell_width == 0 && matches!(offset_size, 2 | 3),
        };
        require(suits_encoding, "its header does not suit its encoding")?;
        Ok(header)
    }
}

/// The character of each glyph after the mark.
fn read_chars(reader: &mut Reader, header: &Header) -> Result<Vec<char>, Error> {
    let mut ranges = Vec::new();
    for _ in 0..header.ranges {
        ranges.push((reader.number(3)?, reader.number(2)?));
    }
    let ends = ranges.iter().skip(1).map(|&(_, start)| start);
    let mut chars = header.ascii.clone();
    let mut lowest = 128;
    for (&(first, start), end) in ranges.iter().zip(ends.chain([header.glyphs])) {
        let follows = first >= lowest && start == chars.len() + 1 && start < end;
        require(follows, "its ranges are out of order")?;
        lowest = first + end - start;
        chars.extend((first..lowest).filter_map(|code| char::from_u32(code as u32)));
    }
    let adds_up = chars.len() + 1 == header.glyphs;
    require(adds_up, "its characters and glyphs differ in number")?;
    Ok(chars)
}

fn read_pairs(reader: &mut Reader, header: &Header) -> Result<Vec<(usize, usize, i32)>, Error> {
    let size = glyph_number_size(header.glyphs);
    let mut pairs = Vec::new();
    let mut previous = (0, 0);
    for _ in 0..header.pairs {
        let (left, right) = (reader.number(size)?, reader.number(size)?);
        let [shift] = reader.array()?;
        let exist = (1..header.glyphs).contains(&left) && (1..header.glyphs).contains(&right);
        require(exist, "a kerning pair has no glyph")?;
        require((left, right) > previous, "its kerning is out of order")?;
        previous = (left, right);
        pairs.push((left, right, shift.cast_signed().into()));
    }
    Ok(pairs)
}

fn read_offsets(reader: &mut Reader, header: &Header) -> Result<Vec<usize>, Error> {
    let cell = usize::from(header.cell_width) * pages(header.line.height());
    let offset = |number| match header.encoding {
        Encoding::Cells => Ok(number * cell),
        _ => reader.number(header.offset_size),
    };
    (0..header.glyphs).map(offset).collect()
}

fn read_glyphs(
    data: &[u8],
    offsets: &[usize],
    header: &Header,
    fields: Option<&Fields>,
) -> Result<Vec<Glyph>, Error> {
    let mut glyphs = Vec::new();
    let (mut unread, mut pixels) = (data.len(), 0);
    for (number, &offset) in offsets.iter().enumerate() {
        if number > 0 && offset == offsets[0] {
            glyphs.push(Glyph::default());
            continue;
        }
        let mut reader = Reader::new(data);
        reader.take(offset)?;
        let glyph = match fields {
            Some(fields) => fields.decode(&mut reader, header.line)?,
            None => read_pages(&mut reader, header)?,
        };
        unread = unread.min(reader.rest().len());
        pixels += glyph.columns.len() * pages(header.line.height()) * 8;
        limits::check_pixels(pixels)?;
        glyphs.push(glyph);
    }
    require(unread == 0, "there are bytes after its last glyph")?;
    Ok(glyphs)
}

fn read_pages(reader: &mut Reader, header: &Header) -> Result<Glyph, Error> {
    let [advance, left, width] = match header.encoding {
        Encoding::Cells => [header.cell_width, 0, header.cell_width],
        _ => reader.array()?,
    };
    let line = header.line;
    let mut columns = vec![0; width.into()];
    for page in 0..pages(line.height()) {
        for (column, &byte) in columns.iter_mut().zip(reader.take(width.into())?) {
            *column |= u128::from(byte) << (8 * page);
        }
    }
    let left = left.cast_signed().into();
    let glyph = Glyph::from_columns(advance.into(), left, -line.ascent, &columns);
    require(glyph.bottom() <= line.descent, "a glyph leaves its line")?;
    Ok(glyph)
}

//! The Linux console's PC Screen Font, versions 1 and 2.

use super::bitmap_font::{BitmapFont, consecutive, high_bit_first};
use super::glyph::{Glyph, check_box};
use super::limits::MAX_CODES;
use crate::{Error, Options};

const VERSION_1: &[u8] = &[0x36, 0x04];
const VERSION_2: &[u8] = &[0x72, 0xB5, 0x4A, 0x86];

/// Gives the characters of each glyph, from what follows the bitmaps.
type TableReader = fn(&[u8]) -> Option<Vec<Vec<u32>>>;

struct Header {
    start: usize,
    count: usize,
    glyph_bytes: usize,
    width: i32,
    height: i32,
    table: Option<TableReader>,
}

pub(super) fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(VERSION_1) || bytes.starts_with(VERSION_2)
}

pub(super) fn read(bytes: &[u8], options: &Options) -> Result<BitmapFont, Error> {
    let Header { start, count, glyph_bytes, width, height, table } =
        header(bytes).ok_or_else(|| corrupt("its header cannot be read"))?;
    check_box(&(0..width), &(0..height))
        .map_err(|cause| Error::new(format!("the PSF font's cell is too large: {cause}")))?;
    let row_bytes = (width as usize).div_ceil(8);
    if count > MAX_CODES || glyph_bytes < (row_bytes * height as usize).max(1) {
        return Err(corrupt("its header gives an impossible size"));
    }
    let split = || bytes.get(start..)?.split_at_checked(count.checked_mul(glyph_bytes)?);
    let (bitmaps, rest) = split().ok_or_else(|| corrupt("it ends inside its glyphs"))?;

    // A charset that is given is that of the glyphs' places. The console assumes the PC's.
    let (codes, charset) = match table.filter(|_| options.get("charset").is_none()) {
        Some(read_table) => {
            let table = read_table(rest).filter(|table| table.len() >= count);
            let table = table.ok_or_else(|| corrupt("its Unicode table cannot be read"))?;
            let codes = table.into_iter().take(count).enumerate();
            let codes = codes.flat_map(|(n, codes)| codes.into_iter().map(move |code| (code, n)));
            (codes.take(MAX_CODES).collect(), "unicode")
        }
        None => (consecutive(0, count), "cp437"),
    };
    let bitmaps = bitmaps.to_vec();
    let glyph = move |number: usize| {
        let rows = &bitmaps[number * glyph_bytes..];
        Glyph::from_fn(width, 0..width, 0..height, |x, y| high_bit_first(&rows[y * row_bytes..], x))
    };
    Ok(BitmapFont::of_cells(height, codes, glyph).with_charset(Some(charset)))
}

fn header(bytes: &[u8]) -> Option<Header> {
    if let Some(rest) = bytes.strip_prefix(VERSION_1) {
        let &[mode, height] = rest.first_chunk()?;
        return Some(Header {
            start: 4,
            count: if mode & 1 == 1 { 512 } else { 256 },
            glyph_bytes: height.into(),
            width: 8,
            height: height.into(),
            table: (mode & 6 != 0).then_some(utf16_table),
        });
    }
    let fields: &[_; 8] = bytes.as_chunks().0.first_chunk()?;
    let [_, _, start, flags, count, glyph_bytes, height, width] = fields.map(u32::from_le_bytes);
    Some(Header {
        start: start as usize,
        count: count as usize,
        glyph_bytes: glyph_bytes as usize,
        width: width.try_into().ok()?,
        height: height.try_into().ok()?,
        table: (flags & 1 == 1).then_some(utf8_table),
    })
}

fn utf16_table(bytes: &[u8]) -> Option<Vec<Vec<u32>>> {
    let units: Vec<_> = bytes.as_chunks().0.iter().map(|&unit| u16::from_le_bytes(unit)).collect();
    let codes = |units: &[u16]| units.iter().copied().map(u32::from).collect();
    Some(entries(&units, 0xFFFE, 0xFFFF).map(codes).collect())
}

fn utf8_table(bytes: &[u8]) -> Option<Vec<Vec<u32>>> {
    let codes = |bytes| Some(str::from_utf8(bytes).ok()?.chars().map(u32::from).collect());
    entries(bytes, 0xFE, 0xFF).map(codes).collect()
}

/// The single characters of each whole entry. Sequences of a letter and its accents follow them.
fn entries<T: Copy + PartialEq>(table: &[T], sequence: T, end: T) -> impl Iterator<Item = &[T]> {
    table
        .split_inclusive(move |&unit| unit == end)
        .take(MAX_CODES)
        .filter_map(move |entry| entry.strip_suffix(&[end])?.split(|&unit| unit == sequence).next())
}

fn corrupt(cause: &str) -> Error {
    Error::new(format!("the PSF font is corrupt or cut short: {cause}"))
}

//! The Linux console's PC Screen Font, versions 1 and 2.

use super::bitmap_font::{BitmapFont, CharsetBasis, Glyphs, consecutive, high_bit_first, set_bits};
use super::glyph::{Glyph, check_box};
use super::limits::{self, MAX_CODES};
use crate::{Error, Options};

const VERSION_1: &[u8] = &[0x36, 0x04];
const VERSION_2: &[u8] = &[0x72, 0xB5, 0x4A, 0x86];

/// Gives the codes of so many glyphs, each with its glyph's number, from what follows the bitmaps.
type TableReader = fn(&[u8], usize) -> Option<Vec<(u32, usize)>>;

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
    let own_table = table.filter(|_| options.get("charset").is_none());
    let codes = match own_table {
        Some(read_table) => {
            read_table(rest, count).ok_or_else(|| corrupt("its Unicode table cannot be read"))?
        }
        None => consecutive(0, count),
    };
    limits::check_codes(codes.len())?;
    let cells = Cells { bitmaps: bitmaps.to_vec(), glyph_bytes, width, height };
    let font = BitmapFont::of_cells(height, codes, cells);
    let has_tail = table.is_none() && rest.iter().any(|&byte| byte != 0);
    let font = font.leaving_out(has_tail.then(|| format!("the {} bytes at its end", rest.len())));
    Ok(match own_table {
        Some(_) => font.with_charset(Some("unicode")),
        None => font.assuming_charset("cp437", CharsetBasis::Usual),
    })
}

struct Cells {
    bitmaps: Vec<u8>,
    glyph_bytes: usize,
    width: i32,
    height: i32,
}

impl Glyphs for Cells {
    fn glyph(&self, number: usize) -> Result<Glyph, Error> {
        let rows = &self.bitmaps[number * self.glyph_bytes..];
        let row_bytes = (self.width as usize).div_ceil(8);
        let is_ink = |x, y| high_bit_first(&rows[y * row_bytes..], x);
        Glyph::from_fn(self.width, 0..self.width, 0..self.height, is_ink)
    }

    fn has_stray_ink(&self, number: usize) -> bool {
        let bytes = &self.bitmaps[number * self.glyph_bytes..][..self.glyph_bytes];
        self.glyph(number).is_ok_and(|glyph| glyph.pixels() < set_bits(bytes))
    }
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

fn utf16_table(bytes: &[u8], count: usize) -> Option<Vec<(u32, usize)>> {
    let entries = entries(bytes.as_chunks().0, [0xFE, 0xFF], [0xFF, 0xFF]);
    let code = |&unit| u32::from(u16::from_le_bytes(unit));
    numbered(entries.map(|units| Some(units.iter().map(code))), count)
}

fn utf8_table(bytes: &[u8], count: usize) -> Option<Vec<(u32, usize)>> {
    let codes = |bytes| Some(str::from_utf8(bytes).ok()?.chars().map(u32::from));
    numbered(entries(bytes, 0xFE, 0xFF).map(codes), count)
}

/// The codes of the first `count` entries, up to one more than the limit.
fn numbered(
    mut entries: impl Iterator<Item = Option<impl Iterator<Item = u32>>>,
    count: usize,
) -> Option<Vec<(u32, usize)>> {
    let mut codes = Vec::new();
    for number in 0..count {
        let room = MAX_CODES + 1 - codes.len();
        codes.extend(entries.next()??.take(room).map(|code| (code, number)));
    }
    Some(codes)
}

/// The single characters of each whole entry. Sequences of a letter and its accents follow them.
fn entries<T: Copy + PartialEq>(table: &[T], sequence: T, end: T) -> impl Iterator<Item = &[T]> {
    table
        .split_inclusive(move |&unit| unit == end)
        .filter_map(move |entry| entry.strip_suffix(&[end])?.split(|&unit| unit == sequence).next())
}

fn corrupt(cause: &str) -> Error {
    Error::new(format!("the PSF font is corrupt or cut short: {cause}"))
}

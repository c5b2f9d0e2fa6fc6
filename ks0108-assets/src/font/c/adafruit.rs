//! Adafruit GFX: a `GFXfont` that names an array of glyphs and one of bitmaps.

use super::has_ink;
use crate::Error;
use crate::c_source::{Array, CSource, Item, Value};
use crate::font::bitmap_font::{
    BitmapFont, CharsetBasis, consecutive, high_bit_first, low_bit_first,
};
use crate::font::glyph::Glyph;
use crate::font::raster::Line;

/// A `GFXglyph`.
struct Record {
    start: usize,
    width: u8,
    height: u8,
    advance: u8,
    left: i8,
    top: i32,
}

impl Record {
    fn length(&self) -> usize {
        (usize::from(self.width) * usize::from(self.height)).div_ceil(8)
    }
}

pub(super) fn read(font: &Array, source: &CSource) -> Result<BitmapFont, Error> {
    let [bitmaps, glyphs, first, last, pitch] = &font.items[..] else {
        return Err(Error::new("a `GFXfont` has five fields"));
    };
    let array = |item: &Item| match item.value {
        Value::Name(name) => source.array(name),
        _ => None,
    };
    let array = |item| array(item).ok_or_else(|| item.is_not("an array of this file"));
    let (bitmaps, glyphs) = (array(bitmaps)?.bytes()?, &array(glyphs)?.items);
    let (first, last) = (first.number::<u16>("a code")?, last.number::<u16>("a code")?);
    let count = (first..=last).len();
    if glyphs.len() < count {
        let message = format!("it has {} glyphs for the codes {first} to {last}", glyphs.len());
        return Err(Error::new(message));
    }
    let records = glyphs[..count].iter().map(|item| record(item, bitmaps.len()));
    let records: Vec<_> = records.collect::<Result<_, _>>()?;

    let mut unused = bitmaps.clone();
    for record in records.iter().filter(|record| record.length() > 0) {
        unused[record.start..][..record.length()].fill(0);
    }
    let left_out = has_ink(&unused)
        .then(|| format!("the bitmaps that no glyph from {first:#04X} to {last:#04X} uses"));

    // The file gives the distance between lines, but not where the baseline is.
    let ascent = records.iter().filter(|it| it.height > 0).fold(0, |most, it| most.max(-it.top));
    let descent = (i32::from(pitch.number::<u8>("a line's height")?) - ascent).max(0);
    let glyph = move |number: usize| {
        let Record { start, width, height, advance, left, top } = records[number];
        let (xs, ys) =
            (left.into()..i32::from(left) + i32::from(width), top..top + i32::from(height));
        let is_ink = |x, y| high_bit_first(&bitmaps, 8 * start + y * usize::from(width) + x);
        Glyph::from_fn(advance.into(), xs, ys, is_ink)
    };
    let codes = consecutive(first.into(), count);
    Ok(BitmapFont::new(Line { ascent, descent }, codes, glyph).leaving_out(left_out))
}

fn record(item: &Item, bitmap_bytes: usize) -> Result<Record, Error> {
    let fields = match &item.value {
        Value::List(fields) => &fields[..],
        _ => &[],
    };
    let [start, width, height, advance, left, top] = fields else {
        return Err(item.is_not("a glyph of six numbers"));
    };
    let record = Record {
        start: start.number::<u32>("an offset")? as usize,
        width: width.number("a width")?,
        height: height.number("a height")?,
        advance: advance.number("an advance")?,
        left: left.number("an offset")?,
        // Row 0 is the last above the baseline there.
        top: i32::from(top.number::<i8>("an offset")?) - 1,
    };
    if record.length() > 0 && record.start.saturating_add(record.length()) > bitmap_bytes {
        return Err(Error::new(format!("the glyph on line {} ends after the bitmaps", item.line)));
    }
    Ok(record)
}

/// The library's built-in font, `glcdfont.c`: five columns for each character of the PC, and no
/// header. Older copies lack one of the 256.
pub(super) fn read_classic(array: &Array, _: &CSource) -> Result<BitmapFont, Error> {
    const COLUMNS: usize = 5;
    let bytes = array.bytes()?;
    let cells = bytes.as_chunks::<COLUMNS>().0.to_vec();
    let is_blank = |character: u8| cells[usize::from(character)] == [0; COLUMNS];
    if !matches!(bytes.len(), 1275 | 1280) || !is_blank(b' ') || (b'!'..=b'~').any(is_blank) {
        return Err(Error::new("it is not the classic font"));
    }
    // The PC has a full block at 219, and other code pages have a letter there.
    let block = cells[cells.len() - (256 - 219)];
    let is_block = block.iter().all(|&column| column == block[0] && column.count_ones() >= 7);
    let basis = if is_block { CharsetBasis::Usual } else { CharsetBasis::Belied };
    let mut codes = consecutive(0, cells.len());
    if cells.len() == 255 {
        codes[176..].iter_mut().for_each(|(code, _)| *code += 1);
    }
    let glyph = move |number: usize| {
        Glyph::from_fn(6, 0..5, 0..8, |x, y| low_bit_first(&cells[number], 8 * x + y))
    };
    Ok(BitmapFont::of_cells(8, codes, glyph).assuming_charset("cp437", basis))
}

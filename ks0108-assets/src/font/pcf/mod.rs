//! X11's Portable Compiled Format.

mod glyphs;
mod table;

use self::glyphs::PcfGlyphs;
use self::table::{Kind, Table};
use super::bdf::charset_name;
use super::bitmap_font::BitmapFont;
use super::raster::Line;
use crate::{Error, Options};

const NO_GLYPH: usize = 0xFFFF;

#[derive(Default)]
struct Properties<'a> {
    font: &'a str,
    registry: &'a str,
    encoding: &'a str,
    pixel_size: i32,
}

pub(super) fn recognises(bytes: &[u8]) -> bool {
    bytes.starts_with(b"\x01fcp")
}

pub(super) fn read(bytes: &[u8], _: &Options) -> Result<BitmapFont, Error> {
    let Properties { font, registry, encoding, pixel_size } = properties(bytes)?;
    let charset = charset_name(font, registry, encoding);
    let glyphs = PcfGlyphs(bytes.into());
    glyphs.bitmaps(0)?;
    let font = BitmapFont::new(line(bytes)?, codes(bytes)?, glyphs).with_name(font);
    let font = font.with_charset(charset.as_deref());
    Ok(if pixel_size > 0 { font.with_size(pixel_size) } else { font })
}

fn properties(file: &[u8]) -> Result<Properties<'_>, Error> {
    let mut table = Table::find(file, Kind::Properties)?;
    let count = table.number(4)?;
    let mut records = Vec::new();
    for _ in 0..count {
        let (name, _is_string, value) = (table.number(4)?, table.take(1)?, table.number(4)?);
        records.push((name, value));
    }
    table.take(count.next_multiple_of(4) - count)?;
    let string = table.strings()?;
    let mut properties = Properties::default();
    for (name, value) in records {
        match string(name) {
            "FONT" => properties.font = string(value),
            "CHARSET_REGISTRY" => properties.registry = string(value),
            "CHARSET_ENCODING" => properties.encoding = string(value),
            "PIXEL_SIZE" => properties.pixel_size = value as i32,
            _ => {}
        }
    }
    Ok(properties)
}

fn line(file: &[u8]) -> Result<Line, Error> {
    const FLAG_BYTES: usize = 8;
    let table = Table::find(file, Kind::Accelerators);
    let mut table = table.or_else(|_| Table::find(file, Kind::BdfAccelerators))?;
    table.take(FLAG_BYTES)?;
    let mut rows = || table.number(4).map(|rows| (rows as i32).clamp(0, i16::MAX.into()));
    Ok(Line { ascent: rows()?, descent: rows()? })
}

fn codes(file: &[u8]) -> Result<Vec<(u32, usize)>, Error> {
    let mut table = Table::find(file, Kind::Encodings)?;
    let mut span = || {
        let (first, last) = (table.number(2)? as u32, table.number(2)? as u32);
        if last > 255 { Err(table.corrupt()) } else { Ok(first..=last) }
    };
    let (low_bytes, high_bytes) = (span()?, span()?);
    let _default_char = table.take(2)?;
    let mut codes = Vec::new();
    for high in high_bytes {
        for low in low_bytes.clone() {
            match table.number(2)? {
                NO_GLYPH => {}
                number => codes.push((high << 8 | low, number)),
            }
        }
    }
    Ok(codes)
}

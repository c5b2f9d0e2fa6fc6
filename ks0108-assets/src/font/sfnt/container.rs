//! Gets one whole font out of a plain file, a collection or a web font.

use skrifa::Font;
use skrifa::raw::{FileRef, FontRef, TableProvider};

use crate::Error;
use crate::font::limits::MAX_UNPACKED_BYTES;
use crate::order::Order;

pub(in crate::font) fn is_sfnt(bytes: &[u8]) -> bool {
    matches!(
        bytes.first_chunk(),
        Some(b"\0\x01\0\0" | b"true" | b"OTTO" | b"ttcf" | b"wOFF" | b"wOF2")
    )
}

pub(super) fn open(bytes: Vec<u8>, index: u32) -> Result<Font, Error> {
    let mut bytes = unpack(bytes)?;
    let count = match FileRef::new(&bytes).map_err(corrupt)? {
        FileRef::Font(_) => 1,
        FileRef::Collection(collection) => collection.len(),
    };
    if index > 0 && index >= count {
        let message = match count {
            0 | 1 => "the file is not a collection of fonts; leave `index` out".into(),
            _ => format!("the collection has the fonts 0 to {}", count - 1),
        };
        return Err(Error::new(message).on_value("index"));
    }
    adopt_apple_strikes(&mut bytes, index);
    check_tables(&FontRef::from_index(&bytes, index).map_err(corrupt)?, &bytes)?;
    Font::new(bytes, index).ok_or_else(|| corrupt("its tables cannot be read"))
}

pub(super) fn corrupt(cause: impl std::fmt::Display) -> Error {
    Error::new(format!("the font is corrupt or cut short: {cause}"))
}

/// Apple's tables of bitmaps differ from OpenType's only in name, and the parser knows the latter.
fn adopt_apple_strikes(bytes: &mut [u8], index: u32) {
    const TWINS: [(&[u8], &[u8]); 3] = [(b"bdat", b"EBDT"), (b"bloc", b"EBLC"), (b"bhed", b"head")];
    let font = if bytes.starts_with(b"ttcf") { number(bytes, 12 + 4 * index as usize) } else { 0 };
    let count = (number(bytes, font as usize + 4) >> 16) as usize;
    let directory = bytes.get_mut(font as usize + 12..).map(<[u8]>::as_chunks_mut::<16>);
    let Some(records) = directory.and_then(|(records, _)| records.get_mut(..count)) else { return };
    for (apple, usual) in TWINS {
        let find = |tag| records.iter().position(|record| record.starts_with(tag));
        if let (Some(at), None) = (find(apple), find(usual)) {
            records[at][..4].copy_from_slice(usual);
            records.order_by(Ord::cmp);
        }
    }
}

/// The parser takes a broken table for an absent one, which would give blank glyphs.
fn check_tables(font: &FontRef, bytes: &[u8]) -> Result<(), Error> {
    for table in font.table_directory().table_records() {
        if u64::from(table.offset()) + u64::from(table.length()) > bytes.len() as u64 {
            let tag = table.tag();
            return Err(corrupt(format!("its `{tag}` table ends after the file")));
        }
    }
    let unreadable = |tag| move |_| corrupt(format!("its `{tag}` table cannot be read"));
    font.maxp().map_err(unreadable("maxp"))?;
    font.cmap().map_err(unreadable("cmap"))?;
    if font.eblc().is_err() {
        font.head().map_err(unreadable("head"))?;
        font.hmtx().map_err(unreadable("hmtx"))?;
    }
    Ok(())
}

fn unpack(bytes: Vec<u8>) -> Result<Vec<u8>, Error> {
    let (unpacked_size, decompress): (_, fn(&[u8]) -> _) = match bytes.first_chunk() {
        Some(b"wOFF") => (woff_tables_size(&bytes), wuff::decompress_woff1),
        Some(b"wOF2") => (number(&bytes, 16), wuff::decompress_woff2),
        _ => return Ok(bytes),
    };
    if unpacked_size > MAX_UNPACKED_BYTES {
        let limit = MAX_UNPACKED_BYTES >> 20;
        let message = format!("the web font claims to unpack to more than {limit} MiB");
        return Err(Error::new(message));
    }
    decompress(&bytes).map_err(|_| corrupt("the web font cannot be unpacked"))
}

/// The decoder allocates what each entry of the table directory claims.
fn woff_tables_size(bytes: &[u8]) -> u64 {
    let tables = (number(bytes, 12) >> 16) as usize;
    (0..tables).map(|n| number(bytes, 44 + 20 * n + 12)).sum()
}

/// The big-endian 32-bit number at `offset`, or 0 past the end.
fn number(bytes: &[u8], offset: usize) -> u64 {
    let four = bytes.get(offset..).and_then(<[u8]>::first_chunk);
    four.map_or(0, |four| u32::from_be_bytes(*four).into())
}

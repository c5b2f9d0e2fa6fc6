//! Fonts that exist only as C source.

mod adafruit;
mod mikroe;
mod open_glcd;
pub(super) mod table;
mod thingpulse;
mod u8g2;
mod u8x8;

use std::ops::RangeInclusive;

use super::bitmap_font::{BitmapFont, Origin};
use super::readers::not_a_font;
use crate::c_source::{Array, CSource, Comment, Value};
use crate::{Error, Options};

/// Fails unless the array has just the shape of one library's fonts.
type Reader = fn(&Array, &CSource) -> Result<BitmapFont, Error>;

/// Each with a word that only the declaration of such a font has.
const MARKED: [(&str, Reader); 4] = [
    ("GFXfont", adafruit::read),
    ("U8G2_FONT_SECTION", u8g2::read),
    ("U8X8_FONT_SECTION", u8x8::read),
    ("GLCDFONTDECL", open_glcd::read),
];
/// Of the arrays that start with a header, and of those that are only glyphs.
const WITH_HEADER: [Reader; 5] =
    [adafruit::read, u8g2::read, u8x8::read, open_glcd::read, thingpulse::read];
const WITHOUT_HEADER: [Reader; 2] = [mikroe::read, adafruit::read_classic];

const FORMATS: &str = "a font of Adafruit GFX, u8g2, U8x8, openGLCD, ThingPulse or GLCD Font \
                       Creator, nor can it be read as a plain table of glyphs";

/// Each is tried with every reader, so their number is bounded.
const MAX_UNMARKED_ARRAYS: usize = 256;

pub(super) fn recognises(text: &str) -> bool {
    text.contains('=') && text.contains(['{', '"'])
}

pub(super) fn read(text: &str, options: &Options) -> Result<BitmapFont, Error> {
    let source = CSource::parse(text)?;
    let array = choose(&source, options)?;
    let mut font = read_array(array, &source, options)?.with_name(array.name);
    font.origin = Origin::Firmware;
    Ok(font)
}

fn read_array(array: &Array, source: &CSource, options: &Options) -> Result<BitmapFont, Error> {
    let (name, line) = (array.name, array.lines.start());
    let unreadable =
        |cause: Error| cause.within(&format!("cannot read the font `{name}` on line {line}"));
    let as_table = || table::read(array, source, options);
    match (marked(array), table_option(options)) {
        (Some(_), Some(option)) => {
            let message = format!("`{name}` describes itself, so `{option}` cannot change it");
            Err(Error::new(message).on_name(option))
        }
        // Some of u8g2's own fonts are declared as U8x8's.
        (Some(read), None) => read(array, source)
            .or_else(|cause| read_by_shape(array, source).ok_or(cause))
            .map_err(unreadable),
        (None, Some(_)) => as_table().map_err(unreadable),
        (None, None) => read_by_shape(array, source).map_or_else(as_table, Ok).map_err(|cause| {
            match open_glcd::read(array, source) {
                Err(cause) if open_glcd::starts_as_fixed(array) => unreadable(cause),
                _ => cause.within(&format!("`{name}` on line {line} is not {FORMATS}")),
            }
        }),
    }
}

fn table_option(options: &Options) -> Option<&str> {
    options.names().find(|name| table::OPTIONS.contains(name))
}

/// The array that `array` names, or else the only font, or else the one to tell about.
fn choose<'a>(source: &'a CSource, options: &Options) -> Result<&'a Array<'a>, Error> {
    let name = options.word("array");
    let is_described = table_option(options).is_some();
    // Beside a declared font lie its own tables, which may have a font's shape by chance.
    let has_declared = source.arrays.iter().any(|array| marked(array).is_some());
    let unmarked = source.arrays.iter().filter(|_| !has_declared || is_described);
    let unmarked = || unmarked.clone().take(MAX_UNMARKED_ARRAYS);
    let mut fonts: Vec<_> = match is_described {
        true => Vec::new(),
        false => unmarked().filter(|array| read_by_shape(array, source).is_some()).collect(),
    };
    // A plain table has the weakest claim, and does not stand in the way of a lone font.
    if fonts.is_empty() || fonts.iter().any(|font| font.name != name.unwrap_or(fonts[0].name)) {
        fonts.extend(unmarked().filter(|array| table::is_likely(array, source, options)));
    }
    let has_tables = is_described && !fonts.is_empty();
    let is_font = |array: &Array| {
        marked(array).is_some() && !has_tables || fonts.iter().any(|&it| std::ptr::eq(it, array))
    };
    let is_named_font = |array: &Array| is_font(array) && name.is_none_or(|it| it == array.name);
    match name.and_then(|name| source.array(name)) {
        Some(named) if !source.arrays.iter().any(is_named_font) => Ok(named),
        _ if source.arrays.iter().any(is_font) => source.choose(name, is_font),
        _ if name.is_some() && !source.arrays.is_empty() => source.choose(name, |_| true),
        _ => {
            source.arrays.iter().rev().max_by_key(|array| array.items.len()).ok_or_else(not_a_font)
        }
    }
}

fn marked(array: &Array) -> Option<Reader> {
    MARKED.iter().find(|(word, _)| array.has_word(word)).map(|&(_, read)| read)
}

fn read_by_shape(array: &Array, source: &CSource) -> Option<BitmapFont> {
    // No header is written as the first of many rows.
    let has_rows = array.dimensions.len() > 1
        || array.items.iter().all(|item| matches!(item.value, Value::List(_)));
    let with_header = WITH_HEADER.iter().filter(|_| !has_rows);
    with_header.chain(&WITHOUT_HEADER).find_map(|read| read(array, source).ok())
}

fn comments_inside<'a>(array: &Array, source: &'a CSource) -> &'a [Comment<'a>] {
    let start = source.comments.partition_point(|it| it.line < *array.lines.start());
    let rest = &source.comments[start..];
    &rest[..rest.partition_point(|it| it.line <= *array.lines.end())]
}

fn has_ink(bytes: &[u8]) -> bool {
    bytes.iter().any(|&byte| byte != 0)
}

/// For [`BitmapFont::left_out`], unless the bytes are blank.
fn unused_bytes(bytes: &[u8], place: &str) -> Option<String> {
    let plural = if bytes.len() == 1 { "" } else { "s" };
    has_ink(bytes).then(|| format!("the {} byte{plural} {place}", bytes.len()))
}

/// The bytes, with the zero that ends a string.
fn terminated_bytes(array: &Array) -> Result<Vec<u8>, Error> {
    let mut bytes = array.bytes()?;
    if array.items.len() == 1 {
        bytes.push(0);
    }
    Ok(bytes)
}

fn check_length(length: usize, expected: RangeInclusive<usize>) -> Result<(), Error> {
    if expected.contains(&length) {
        return Ok(());
    }
    let expected = expected.start();
    Err(Error::new(format!("it has {length} bytes, where its header calls for {expected}")))
}

fn no_header() -> Error {
    Error::new("it does not start with a font's header")
}

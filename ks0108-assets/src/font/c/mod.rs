//! Fonts that exist only as C source.

mod adafruit;
mod mikroe;
mod open_glcd;
mod u8g2;
mod u8x8;

use std::ops::RangeInclusive;

use super::bitmap_font::{BitmapFont, Origin};
use super::readers::not_a_font;
use crate::c_source::{Array, CSource};
use crate::{Error, Options};

/// How one library stores its fonts.
struct Layout {
    /// A word that only the declaration of such a font has.
    word: Option<&'static str>,
    /// Fails unless the array has just the shape of such a font.
    read: fn(&Array, &CSource) -> Result<BitmapFont, Error>,
}

const LAYOUTS: &[Layout] = &[
    Layout { word: Some("GFXfont"), read: adafruit::read },
    Layout { word: Some("U8G2_FONT_SECTION"), read: u8g2::read },
    Layout { word: Some("U8X8_FONT_SECTION"), read: u8x8::read },
    Layout { word: Some("GLCDFONTDECL"), read: open_glcd::read },
    Layout { word: None, read: mikroe::read },
    Layout { word: None, read: adafruit::read_classic },
];

/// Each is tried with every layout, so their number is bounded.
const MAX_UNMARKED_ARRAYS: usize = 256;

pub(super) fn recognises(text: &str) -> bool {
    text.contains('=') && text.contains(['{', '"'])
}

pub(super) fn read(text: &str, options: &Options) -> Result<BitmapFont, Error> {
    let source = CSource::parse(text)?;
    // Beside a declared font lie its own tables, which may have a font's shape by chance.
    let name = options.word("array");
    let has_declared = source.arrays.iter().any(|array| marked(array).is_some());
    let may_be_font = |array: &&Array| !has_declared || name == Some(array.name);
    let by_shape = source.arrays.iter().filter(may_be_font).take(MAX_UNMARKED_ARRAYS);
    let by_shape: Vec<_> = by_shape.filter(|it| read_array(it, &source).is_ok()).collect();
    let is_font = |array: &Array| {
        marked(array).is_some()
            || by_shape.iter().any(|font| font.lines == array.lines && font.name == array.name)
    };
    if !source.arrays.iter().any(is_font) {
        return Err(source.arrays.first().map_or_else(not_a_font, unknown_layout));
    }
    let mut font = read_array(source.choose(name, is_font)?, &source)?;
    font.origin = Origin::Firmware;
    Ok(font)
}

fn marked(array: &Array) -> Option<&'static Layout> {
    LAYOUTS.iter().find(|layout| layout.word.is_some_and(|word| array.has_word(word)))
}

fn read_array(array: &Array, source: &CSource) -> Result<BitmapFont, Error> {
    let by_shape = || LAYOUTS.iter().find_map(|layout| (layout.read)(array, source).ok());
    let Some(layout) = marked(array) else {
        return by_shape().ok_or_else(|| unknown_layout(array));
    };
    // Some of u8g2's own fonts are declared as U8x8's.
    (layout.read)(array, source).or_else(|cause| by_shape().ok_or(cause)).map_err(|cause| {
        let (name, line) = (array.name, array.lines.start());
        Error::new(format!("cannot read the font `{name}` on line {line}: {cause}"))
    })
}

fn unknown_layout(array: &Array) -> Error {
    let fault = array.bytes().err().filter(|_| array.items.len() > 8);
    Error::new(format!(
        "`{}` on line {} is not a font of Adafruit GFX, u8g2, U8x8, openGLCD or GLCD Font \
         Creator{}; use the file that it was made from",
        array.name,
        array.lines.start(),
        fault.map_or_else(String::new, |fault| format!(" ({fault})"))
    ))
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

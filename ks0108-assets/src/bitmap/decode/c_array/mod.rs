//! Pictures written as C: XBM, and the arrays of Adafruit GFX, image2cpp, LCD Assistant and openGLCD.

mod clues;
mod packing;
mod reading;

use self::clues::Clues;
pub(in crate::bitmap) use self::packing::Packing;
use self::reading::Evidence;
use super::{MAX_PIXELS, damaged};
use crate::bitmap::choices::Change;
use crate::c_source::{Array, CSource, Item, Value};
use crate::{Error, Options, Picture, Warning};

const FORMAT: &str = "C array";

pub(super) fn is_c(text: &str) -> bool {
    let is_definition = |line: &str| {
        let directive = line.trim_start().strip_prefix('#').unwrap_or("").trim_start();
        directive.get(..6).is_some_and(|word| word.eq_ignore_ascii_case("define"))
    };
    let has_array = || text.contains('{') && text.contains('=') && text.contains(['[', '(']);
    text.lines().any(is_definition) || (!text.contains('\0') && (has_array() || is_bare(text)))
}

/// Each frame, and any doubt about how they are packed.
pub(super) fn decode(
    text: &str,
    options: &Options,
) -> Result<(Vec<Picture>, Option<Warning>), Error> {
    examine(text, options, |evidence| evidence.pictures())?
}

/// The options that say how the array may be read, the likeliest first.
pub(super) fn readings(text: &str, options: &Options) -> Vec<Change> {
    examine(text, options, |evidence| evidence.changes()).unwrap_or_default()
}

fn examine<T>(text: &str, options: &Options, judge: fn(&Evidence) -> T) -> Result<T, Error> {
    let mended;
    let mut source = CSource::parse(text)?;
    if source.arrays.is_empty() {
        // An XBM's names may have the apostrophe of its file's name.
        mended = if is_bare(text) {
            format!("bytes[] = {{{text}\n}};")
        } else {
            text.replace('\'', "_")
        };
        source = CSource::parse(&mended)?;
    }
    if source.arrays.iter().any(|array| array.has_word("GFXfont")) {
        return Err(Error::new("this is a font, not an image"));
    }
    if !source.arrays.iter().any(has_numbers) {
        return Err(damaged(FORMAT, "the file has no array of numbers"));
    }
    let array = source.choose(options.word("array"), has_numbers)?;
    // X10 wrote 16-bit values, and X11 bytes.
    let bits = if array.has_word("short") || array.has_word("uint16_t") { 16 } else { 8 };
    let values = array.elements(bits as u32)?;
    if values.len() * bits > 2 * MAX_PIXELS {
        return Err(damaged(FORMAT, format!("it is past the limit of {MAX_PIXELS} pixels")));
    }
    Ok(judge(&Evidence { values: &values, bits, clues: Clues::new(text, &source, array), options }))
}

/// Bytes and comments with no declaration, which is image2cpp's "plain bytes".
fn is_bare(text: &str) -> bool {
    let mut lines =
        text.lines().map(str::trim).filter(|it| !it.is_empty() && !it.starts_with("//"));
    lines.next().is_some_and(|line| line.starts_with("0x"))
}

/// Unlike a string, or a table of other arrays.
fn has_numbers(array: &Array) -> bool {
    fn any_number(items: &[Item]) -> bool {
        items.iter().any(|item| match &item.value {
            Value::List(items) => any_number(items),
            value => matches!(value, Value::Number(_)),
        })
    }
    any_number(&array.items)
}

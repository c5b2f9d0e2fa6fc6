//! Pictures written as C: XBM, and the arrays of Adafruit GFX, image2cpp, LCD Assistant, openGLCD,
//! Marlin, LVGL and lcd-image-converter.

mod clues;
mod descriptor;
mod guess;
mod lcd_image_converter;
mod looks;
mod lvgl;
mod packing;
mod reading;

use self::clues::Clues;
use self::descriptor::Descriptor;
pub(in crate::bitmap) use self::packing::Packing;
use self::reading::Evidence;
use super::{Content, MAX_PIXELS, Notes, check_text_length, damaged};
use crate::bitmap::choices::Change;
use crate::bitmap::geometry::Size;
use crate::c_source::{Array, CSource, Item, Value};
use crate::{Error, Options};

const FORMAT: &str = "C array";
/// The largest picture takes 24 in binary literals.
const MAX_MEBIBYTES: usize = 32;

pub(super) fn is_c(text: &str) -> bool {
    let is_definition = |line: &str| {
        let directive = line.trim_start().strip_prefix('#').unwrap_or("").trim_start();
        directive.get(..6).is_some_and(|word| word.eq_ignore_ascii_case("define"))
    };
    let has_array = || text.contains('{') && text.contains('=') && text.contains(['[', '(']);
    text.lines().any(is_definition) || (!text.contains('\0') && (has_array() || is_bare(text)))
}

pub(super) fn decode<'a>(
    text: &str,
    options: &Options,
    notes: &mut Notes,
) -> Result<Content<'a>, Error> {
    let mut mended = String::new();
    let source = parse(text, &mut mended)?;
    let array = choose(&source, options)?;
    if let Some(descriptor) = Descriptor::find(&source, array.name) {
        // Options that contradict a struct are obeyed, as for an array that has none.
        let given = options.ints("size").map(|[width, height]| Size::new(width, height));
        let agrees = |size: &Size| given.is_none_or(|given| given == *size);
        let layout = options.word("layout").and_then(Packing::named);
        if lvgl::recognises(descriptor)
            && layout.is_none_or(|layout| layout == Packing::HorizontalMsb)
            && (given.is_none() || lvgl::size(descriptor).ok() == given)
        {
            return lvgl::decode(descriptor, notes).map(Content::ShadedArray);
        }
        if lcd_image_converter::recognises(descriptor)
            && layout.is_none()
            && let Some(size) = descriptor.size().filter(agrees)
        {
            let picture = lcd_image_converter::decode(descriptor, size, &source, options, notes)?;
            return Ok(Content::Array(vec![picture]));
        }
    }
    let (values, bits) = values(array)?;
    let clues = Clues::new(text, &source, array);
    Evidence { values: &values, bits, clues, options }.pictures(notes).map(Content::Array)
}

/// The options that say how the array may be read, the likeliest first.
pub(super) fn readings(text: &str, options: &Options) -> Result<Vec<Change>, Error> {
    let mut mended = String::new();
    let source = parse(text, &mut mended)?;
    let array = choose(&source, options)?;
    let (values, bits) = values(array)?;
    Ok(Evidence { values: &values, bits, clues: Clues::new(text, &source, array), options }
        .changes())
}

/// What is not quite C is read from a `mended` copy.
fn parse<'a>(text: &'a str, mended: &'a mut String) -> Result<CSource<'a>, Error> {
    check_text_length(FORMAT, text, MAX_MEBIBYTES)?;
    if let Some(source) = Some(CSource::parse(text)?).filter(|source| !source.arrays.is_empty()) {
        return Ok(source);
    }
    // An XBM's names may have the apostrophe of its file's name.
    *mended =
        if is_bare(text) { format!("bytes[] = {{{text}\n}};") } else { text.replace('\'', "_") };
    CSource::parse(mended)
}

/// The array of pixels that the option `array` names, by its own name or its struct's, or else the
/// only one.
fn choose<'a>(source: &'a CSource<'a>, options: &Options) -> Result<&'a Array<'a>, Error> {
    if source.arrays.iter().any(|array| array.has_word("GFXfont")) {
        return Err(Error::new("this is a font, not an image"));
    }
    let name = options.word("array");
    if let Some(descriptor) = name.and_then(|name| Descriptor::find(source, name)) {
        return Ok(descriptor.pixels);
    }
    let is_pixels = |array: &Array| has_numbers(array) && Descriptor::target(array).is_none();
    if !source.arrays.iter().any(is_pixels) {
        // The pixels of LVGL's colour formats are all under conditions.
        let described = source.arrays.first().and_then(|it| Descriptor::find(source, it.name));
        let pixels = described.map(|descriptor| descriptor.pixels);
        return pixels.ok_or_else(|| damaged(FORMAT, "the file has no array of numbers"));
    }
    // Marlin keeps a compressed copy beside a logo.
    let has_plain = source.arrays.iter().any(|array| is_pixels(array) && !is_compressed(array));
    let skips_compressed = has_plain && name.is_none();
    source.choose(name, |array| is_pixels(array) && !(skips_compressed && is_compressed(array)))
}

fn is_compressed(array: &Array) -> bool {
    array.name.split('_').any(|word| word.eq_ignore_ascii_case("rle"))
}

/// X10 wrote 16-bit values, and X11 bytes.
fn value_bits(array: &Array) -> usize {
    if array.has_word("short") || array.has_word("uint16_t") { 16 } else { 8 }
}

/// The values, and the bits in each.
fn values(array: &Array) -> Result<(Vec<u32>, usize), Error> {
    let bits = value_bits(array);
    let values = array.elements(bits as u32)?;
    if values.is_empty() {
        let (name, line) = (array.name, array.lines.start());
        return Err(damaged(FORMAT, format!("`{name}` on line {line} is empty")));
    }
    if values.len() * bits > 2 * MAX_PIXELS {
        return Err(damaged(FORMAT, format!("it is past the limit of {MAX_PIXELS} pixels")));
    }
    Ok((values, bits))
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

//! A plain table of glyphs of one size, such as `font5x7[][5]`, which is what most drivers have.
//!
//! It has no header. The declaration and the comments suggest its cell and its characters, and the
//! shapes of its letters must bear that out.

mod choice;
mod labels;
mod layout;
mod likeness;
mod reading;
mod text;

pub(in crate::font) use self::layout::Layout;
use self::layout::Start;
use self::reading::{Given, Reading};
use self::text::Table;
use crate::c_source::{Array, CSource};
use crate::font::bitmap_font::BitmapFont;
use crate::font::chars::describe;
use crate::font::glyph::Glyph;
use crate::{Error, Options, Warning};

/// The options that describe a table.
pub(in crate::font) const OPTIONS: [&str; 3] = ["cell", "glyphs", "layout"];

/// Whether it divides into glyphs whose characters can be told. Their shapes are not examined.
pub(super) fn is_likely(array: &Array, source: &CSource, options: &Options) -> bool {
    let candidates = || reading::candidates(&Table::read(array, source)?, &Given::read(options)?);
    candidates().is_ok()
}

pub(super) fn read(
    array: &Array,
    source: &CSource,
    options: &Options,
) -> Result<BitmapFont, Error> {
    let (table, given) = (Table::read(array, source)?, Given::read(options)?);
    let reading = choice::choose(&table, &given, &reading::candidates(&table, &given)?)?;
    let count = table.bytes.len() / reading.format.length();
    let mut glyphs: Vec<_> = (0..count).map(|number| reading.glyph(&table, number)).collect();
    space(&mut glyphs, &reading, &given);
    let doubt = doubt(&table, &reading);
    let rows = reading.format.cell.height as i32;
    let glyph = move |number: usize| Ok(glyphs[number].clone());
    let mut font = BitmapFont::of_cells(rows, reading.codes, glyph);
    font.doubt = doubt;
    Ok(font)
}

/// Drivers put a blank column between the glyphs, unless the cells have one already.
fn space(glyphs: &mut [Glyph], reading: &Reading, given: &Given) {
    if reading.format.start == Start::Width {
        return glyphs.iter_mut().for_each(|glyph| glyph.advance += 1);
    }
    let inked = || glyphs.iter().filter(|glyph| !glyph.is_blank());
    let (mut left, mut width) = (0, reading.format.cell.width as i32);
    if reading.format.is_padded_across() {
        let right = inked().map(Glyph::right).max().unwrap_or(width);
        let least = given.cell.map_or(0, |cell| cell.width as i32);
        let first = inked().map(|glyph| glyph.left).min().unwrap_or(0);
        // The padding is on the side that has more blank columns.
        left = if first > width - right { first.min((right - least).max(0)) } else { 0 };
        width = (right - left).max(least);
    }
    let is_letter = |code| u8::try_from(code).is_ok_and(|code| code.is_ascii_alphanumeric());
    let letters = reading.codes.iter().filter(|&&(code, _)| is_letter(code));
    let letters = letters.map(|&(_, number)| &glyphs[number]).filter(|glyph| !glyph.is_blank());
    let spans = letters.map(|glyph| (glyph.left, glyph.right()));
    let span = spans.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)));
    let has_gap = span.is_some_and(|(from, to)| to - from < width);
    for glyph in glyphs {
        glyph.advance = width + i32::from(!has_gap);
        glyph.left -= if glyph.is_blank() { 0 } else { left };
    }
}

fn doubt(table: &Table, reading: &Reading) -> Option<Warning> {
    let guessed = |&&(_, number): &&(u32, usize)| reading.guessed.contains(&number);
    let &(code, number) = reading.codes.iter().find(guessed)?;
    Some(Warning::new(format!(
        "the glyph on line {} is taken for {} by its place, not by its comment; name the table's \
         characters with `glyphs`",
        table.line(number * reading.format.length()),
        describe(char::from_u32(code)?)
    )))
}

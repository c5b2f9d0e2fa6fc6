//! Shaped text and tables of translations, on subsets of the Noto fonts.

mod gettext;
mod harfbuzz;
mod options;
mod pixels;
mod places;
mod translations;

use ks0108_assets::font::shaped::{TEXT_OPTIONS, Table, pack_text};
use ks0108_assets::options::{Spec, Value};
use ks0108_assets::{Error, Files, Options};

/// The fallback of all the others.
const LATIN: &str = "NotoSans";
const ARABIC: &str = "NotoSansArabic";

fn noto(name: &str) -> String {
    format!("tests/shaped/fonts/{name}.ttf")
}

fn string(text: &str) -> Value {
    Value::Str(text.into())
}

fn options(table: &'static [Spec], given: &[(&str, Value)]) -> Options {
    let mut options = Options::new(table);
    given.iter().for_each(|(name, value)| options.set(name, value.clone()).unwrap());
    options
}

fn try_shape(font: &str, size: i64, text: &str, more: &[(&str, Value)]) -> Result<Table, Error> {
    let own =
        [("size", Value::Int(size)), ("text", string(text)), ("fallback", string(&noto(LATIN)))];
    pack_text(&noto(font), &options(TEXT_OPTIONS, &[&own, more].concat()), &mut Files::new(""))
}

fn shape(font: &str, size: i64, text: &str) -> Table {
    try_shape(font, size, text, &[]).unwrap()
}

/// The phrases of one language.
struct Phrases {
    language: &'static str,
    font: &'static str,
    lines: Vec<&'static str>,
}

fn phrases() -> impl Iterator<Item = Phrases> {
    include_str!("phrases.txt").split("\n[").skip(1).map(|section| {
        let (heading, lines) = section.split_once(']').unwrap();
        let (language, font) = heading.split_once(' ').unwrap();
        Phrases { language, font, lines: lines.trim().lines().collect() }
    })
}

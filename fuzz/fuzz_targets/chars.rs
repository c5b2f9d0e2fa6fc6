//! Character lists: the bytes as a text, JSON or `.po` file, or as a list of ranges, characters and strings.

#![no_main]

mod font_checks;

use ks0108_assets::options::Value;
use ks0108_assets::{Files, Options, font};
use libfuzzer_sys::fuzz_target;

const FONT: &[u8] = include_bytes!("../../fonts/small.bdf");

fuzz_target!(|bytes: &[u8]| {
    let chars = match bytes {
        [b'[', list @ ..] => list.split(|&byte| byte == b',').map(item).collect(),
        _ => vec![Value::Call { name: "file".into(), path: "text".into(), options: Vec::new() }],
    };
    let mut options = Options::new(font::OPTIONS);
    options.set("chars", Value::List(chars)).unwrap();
    let mut files = Files::new("").with("font", FONT).with("text", bytes);
    if let Ok(packed) = font::pack("font", &options, &mut files) {
        font_checks::reads_back(&packed);
        font_checks::survives_bdf(&packed);
    }
});

fn item(bytes: &[u8]) -> Value {
    let text = String::from_utf8_lossy(bytes);
    match text.chars().collect::<Vec<_>>()[..] {
        [one] => Value::Char(one),
        [first, last] => Value::Range(first, last),
        _ => Value::Str(text.into()),
    }
}

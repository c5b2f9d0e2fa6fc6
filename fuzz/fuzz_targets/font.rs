//! Any bytes as a font. The last four choose the options, so a plain file is a good seed.

#![no_main]

mod font_checks;
mod panics;

use ks0108_assets::options::Value;
use ks0108_assets::{Files, Options, font};
use libfuzzer_sys::fuzz_target;

fuzz_target!(init: panics::allow_in_decoders(), |file: &[u8]| {
    let options = match file.last_chunk() {
        Some(&choice) if !file.starts_with(b"KSF") => options(choice),
        _ => Options::new(font::OPTIONS),
    };
    if let Ok(packed) = font::pack("in", &options, &mut Files::new("").with("in", file)) {
        font_checks::reads_back(&packed);
        if !file.starts_with(b"KSF") {
            font_checks::survives_bdf(&packed);
        }
    }
});

fn options([size, a, b, chosen]: [u8; 4]) -> Options {
    let hinting = ["none", "auto", "legible"][usize::from(a % 3)];
    let candidates = [
        ("hinting", Value::Word(hinting.into())),
        ("index", Value::Int((a >> 1 & 1).into())),
        ("weight", Value::Int(1 + 3 * i64::from(b))),
        ("chars", Value::Range(' ', char::MAX)),
        ("tabular", Value::Bool(true)),
        ("spacing", Value::Int(i64::from(a >> 4) - 4)),
        ("plain", Value::Bool(true)),
    ];
    let mut options = Options::new(font::OPTIONS);
    let pixels = if size < 250 { 8 + size % 24 } else { 128 };
    let sizing = if chosen < 128 { "size" } else { "height" };
    options.set(sizing, Value::Int(pixels.into())).unwrap();
    for (bit, (name, value)) in candidates.into_iter().enumerate() {
        if chosen >> bit & 1 == 1 {
            options.set(name, value).unwrap();
        }
    }
    options
}

//! Text as a BDF font. Its length chooses the options.

#![no_main]

mod font_checks;

use ks0108_assets::options::Value;
use ks0108_assets::{Files, Options, font};
use libfuzzer_sys::fuzz_target;

fuzz_target!(|body: &[u8]| {
    let file = [b"STARTFONT 2.1\n", body].concat();
    let candidates = [
        ("chars", Value::Range('\0', char::MAX)),
        ("height", Value::Int(16)),
        ("tabular", Value::Bool(true)),
        ("spacing", Value::Int(-2)),
        ("plain", Value::Bool(true)),
    ];
    let mut options = Options::new(font::OPTIONS);
    for (bit, (name, value)) in candidates.into_iter().enumerate() {
        if body.len() >> bit & 1 == 1 {
            options.set(name, value).unwrap();
        }
    }
    if let Ok(packed) = font::pack("in", &options, &mut Files::new("").with("in", &file)) {
        font_checks::reads_back(&packed);
        font_checks::survives_bdf(&packed);
    }
});

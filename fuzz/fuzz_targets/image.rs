//! Any bytes as an image. The last eight choose the options, so a plain file is a good seed.

#![no_main]

mod panics;

use ks0108_assets::options::Value;
use ks0108_assets::{Files, Options, bitmap};
use libfuzzer_sys::fuzz_target;

fuzz_target!(init: panics::allow_in_decoders(), |file: &[u8]| {
    let options = options(*file.last_chunk().unwrap_or(&[0; 8]));
    let Ok(packed) = bitmap::pack("in", &options, &mut Files::new("").with("in", file)) else {
        return;
    };
    assert!(packed.delays_ms().is_empty() || packed.delays_ms().len() == packed.pictures().len());
    let mut files = Files::new("").with("in", packed.bytes());
    let again = bitmap::pack("in", &Options::new(bitmap::OPTIONS), &mut files);
    assert_eq!(again.unwrap().pictures(), packed.pictures());
});

fn options([a, b, c, d, e, f, chosen, more]: [u8; 8]) -> Options {
    let int = |byte: u8| Value::Int(byte.into());
    let word = |word: &str| Value::Word(word.into());
    let dithers = ["none", "floyd_steinberg", "atkinson", "ordered"];
    let inks = ["auto", "dark", "light", "alpha"];
    let frames = match e {
        0..128 => word("all"),
        _ => Value::List(vec![int(e & 7), int(e >> 3 & 7)]),
    };
    let candidates = [
        ("width", int(a.max(1))),
        ("height", int(b.max(1))),
        ("threshold", int(c.max(1))),
        ("dither", word(dithers[usize::from(more % 4)])),
        ("invert", Value::Bool(true)),
        ("crop", Value::List([c & 7, f & 7, d, f].map(int).into())),
        ("frames", frames),
        ("frame", int(f & 3)),
        ("ink", word(inks[usize::from(more >> 2 & 3)])),
        ("strokes", Value::Bool(true)),
        ("trim", Value::Bool(true)),
        ("rotate", Value::Int(90 * i64::from(d & 3))),
    ];
    let chosen = u16::from_le_bytes([chosen, more >> 4]);
    let mut options = Options::new(bitmap::OPTIONS);
    for (bit, (name, value)) in candidates.into_iter().enumerate() {
        if chosen >> bit & 1 == 1 {
            options.set(name, value).unwrap();
        }
    }
    if d & 4 != 0 {
        options.set("flip", word(["horizontal", "vertical"][usize::from(d >> 3 & 1)])).unwrap();
    }
    options
}

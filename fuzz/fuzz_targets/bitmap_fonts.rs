//! PCF, PSF, hex and C fonts: the first byte chooses how the file starts, and the options.

#![no_main]

mod font_checks;

use ks0108_assets::options::Value;
use ks0108_assets::{Files, Options, font};
use libfuzzer_sys::fuzz_target;

const STARTS: [&[u8]; 4] = [b"\x01fcp", b"\x36\x04", b"\x72\xB5\x4A\x86", b""];
const WORDS: [&str; 4] = ["U8G2_FONT_SECTION", "U8X8_FONT_SECTION", "GLCDFONTDECL", "PROGMEM"];

fuzz_target!(|bytes: &[u8]| {
    let [choice, body @ ..] = bytes else { return };
    let kind = usize::from(choice & 3);
    let file = match choice & 4 {
        0 => [STARTS[kind], body].concat(),
        _ => {
            let numbers: String = body.iter().map(|byte| format!("{byte},")).collect();
            format!("//GLCD FontSize : 3 x 9\nchar {} f[] = {{{numbers}}};", WORDS[kind]).into()
        }
    };
    let candidates = [
        ("chars", Value::Range('\0', char::MAX)),
        ("charset", Value::Word(if choice & 64 == 0 { "raw" } else { "cp1251" }.into())),
        ("icons", Value::Word("A".into())),
    ];
    let mut options = Options::new(font::OPTIONS);
    for (bit, (name, value)) in (3..).zip(candidates) {
        if choice >> bit & 1 == 1 {
            options.set(name, value).unwrap();
        }
    }
    if let Ok(packed) = font::pack("in", &options, &mut Files::new("").with("in", &file)) {
        font_checks::reads_back(&packed);
        font_checks::survives_bdf(&packed);
    }
});

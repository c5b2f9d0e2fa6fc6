//! Plain C tables and sheets of glyphs: three bytes choose the kind, the cell and the options.

#![no_main]

mod font_checks;

use ks0108_assets::options::Value;
use ks0108_assets::{Files, Options, font};
use libfuzzer_sys::fuzz_target;

const LAYOUTS: [&str; 4] = ["vertical_lsb", "horizontal_msb", "columns_msb", "columns_big_endian"];

fuzz_target!(|bytes: &[u8]| {
    let [choice, size, count, body @ ..] = bytes else { return };
    let (width, height) = (usize::from(size & 15), usize::from(size >> 4));
    let file = match choice & 3 {
        0 => {
            [format!("P4 {} {}\n", 8 * width, body.len() / width.max(1)).as_bytes(), body].concat()
        }
        1 => [b"char f[] = {", body, b"\n};"].concat(),
        kind => {
            // A row's first byte is its label.
            let row = |row: &[u8]| {
                let numbers: String = row[1..].iter().map(|byte| format!("{byte},")).collect();
                format!("{{{numbers}}}, // {}\n", char::from(row[0]).escape_debug())
            };
            let rows: String = body.chunks(width + 1).map(row).collect();
            let dimension = if kind == 2 { format!("[{width}]") } else { String::new() };
            format!("char f{width}x{height}[]{dimension} = {{\n{rows}}};").into()
        }
    };
    let cell = [width, height].map(|side| Value::Int(side as i64));
    let candidates = [
        ("cell", Value::List(cell.into())),
        ("glyphs", Value::Range(' ', char::from(count | 32))),
        ("layout", Value::Word(LAYOUTS[usize::from(count >> 6)].into())),
        ("proportional", Value::Bool(true)),
        ("charset", Value::Word("cp1251".into())),
    ];
    let mut options = Options::new(font::OPTIONS);
    for (bit, (name, value)) in (2..).zip(candidates) {
        if choice >> bit & 1 == 1 {
            options.set(name, value).unwrap();
        }
    }
    if let Ok(packed) = font::pack("in", &options, &mut Files::new("").with("in", &file)) {
        font_checks::reads_back(&packed);
        font_checks::survives_bdf(&packed);
    }
});

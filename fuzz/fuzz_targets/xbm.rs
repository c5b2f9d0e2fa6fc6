//! Any text as an XBM file, which must mean the same however an editor saves it.

#![no_main]

use ks0108_assets::{Files, Options, bitmap};
use libfuzzer_sys::fuzz_target;

fuzz_target!(|bytes: &[u8]| {
    // The first line leads every input to the reader of C.
    let text = format!("#define fuzz 1\n{}", String::from_utf8_lossy(bytes));
    let text = text.replace('\r', "\n");
    let windows = format!("\u{FEFF}{}", text.replace('\n', " \r\n"));
    let windows: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(pack(format!("\u{FEFF}{text}").as_bytes()), pack(&windows));
});

fn pack(file: &[u8]) -> Option<Vec<u8>> {
    let mut files = Files::new("").with("in", file);
    let packed = bitmap::pack("in", &Options::new(bitmap::OPTIONS), &mut files);
    packed.ok().map(|packed| packed.bytes().into())
}

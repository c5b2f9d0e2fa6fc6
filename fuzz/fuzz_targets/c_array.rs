//! Any text as a picture in C. Each reading that the command would offer must be a valid bitmap.

#![no_main]

use ks0108_assets::{Files, Options, bitmap};
use libfuzzer_sys::fuzz_target;

fuzz_target!(|bytes: &[u8]| {
    // The first line leads every input to the reader of C.
    let text = format!("#define fuzz 1\n{}", String::from_utf8_lossy(bytes));
    let mut files = Files::new("").with("in", text.as_bytes());
    let none = Options::new(bitmap::OPTIONS);
    for (_, packed) in bitmap::choices("in", &none, &mut files) {
        let again = bitmap::pack("in", &none, &mut Files::new("").with("in", packed.bytes()));
        assert_eq!(again.unwrap().pictures(), packed.pictures());
    }
});

//! Any text to shape, or a `.po` file of it. What packs must draw as the packer pictures it.

#![no_main]

#[path = "../../ks0108-text/tests/common/mod.rs"]
mod common;
mod panics;

use ks0108_assets::font::shaped::{self, Table};
use ks0108_assets::options::{Spec, Value};
use ks0108_assets::{Files, Options};
use ks0108_text::{__private, FullScreen, Point, ShapedText, Surface};
use libfuzzer_sys::fuzz_target;

const FONT: &[u8] = include_bytes!("../../fonts/DejaVuSans.ttf");

fuzz_target!(init: panics::allow_in_decoders(), |input: &[u8]| {
    // The last bytes choose the options, so a plain file with a few blank lines is a good seed.
    let Some((text, &choice)) = input.split_last_chunk() else { return };
    let files = &mut Files::new("").with("font", FONT).with("ar.po", text);
    let text = String::from_utf8_lossy(text);
    if text.contains("msgid") {
        let languages = ("languages", Value::List(vec![Value::Str("ar.po".into())]));
        let options = options(shaped::TRANSLATION_OPTIONS, languages, choice);
        if let Ok(packed) = shaped::pack_translations("font", &options, files) {
            let plain = (0..).zip(&packed.keys).filter(|(_, key)| !key.has_number);
            draws_as_pictured(&packed.table, plain.map(|(message, _)| message));
        }
    } else {
        let options = options(shaped::TEXT_OPTIONS, ("text", Value::Str(text.into())), choice);
        if let Ok(table) = shaped::pack_text("font", &options, files) {
            draws_as_pictured(&table, [0]);
        }
    }
});

fn options(table: &'static [Spec], text: (&str, Value), [size, width, chosen]: [u8; 3]) -> Options {
    let candidates = [
        ("width", Value::Int(1 + i64::from(width))),
        ("lines", Value::Int(9)),
        ("align", Value::Word("center".into())),
        ("plain", Value::Bool(true)),
        ("hinting", Value::Word("none".into())),
        ("spacing", Value::Int(i64::from(size >> 5) - 3)),
    ];
    let sizing = (if chosen < 128 { "size" } else { "height" }, Value::Int((7 + size % 32).into()));
    let chosen = (0..).zip(candidates).filter(|(bit, _)| chosen >> bit & 1 == 1).map(|(_, it)| it);
    let mut options = Options::new(table);
    for (name, value) in [text, sizing].into_iter().chain(chosen) {
        options.set(name, value).unwrap();
    }
    options
}

fn draws_as_pictured(table: &Table, messages: impl IntoIterator<Item = u16>) {
    // The runtime takes only statics. A table is a few hundred bytes.
    let packed =
        Box::leak(Box::new(__private::Table::__from_packed(table.bytes().to_vec().leak())));
    let (sim, mut display) = common::standard();
    for message in messages {
        let picture = table.picture(message.into());
        display.erase(FullScreen);
        ShapedText::__new(packed, message, "").label().draw(&mut display, Point::zero());
        display.flush().unwrap();
        let screen = sim.screen();
        for (x, y) in (0..128).flat_map(|x| (0..64).map(move |y| (x, y))) {
            assert_eq!(screen.pixel(x, y), picture.get(x, y), "message {message} at {x}, {y}");
        }
    }
}

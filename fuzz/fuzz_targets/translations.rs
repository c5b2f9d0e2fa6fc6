//! A template and translations, with a zero byte between the files: places, plural rules and names.

#![no_main]

#[path = "../../ks0108-text/tests/common/mod.rs"]
mod common;

use std::collections::HashSet;

use ks0108_assets::font::shaped::{TRANSLATION_OPTIONS, Translations, pack_translations};
use ks0108_assets::options::Value;
use ks0108_assets::{Files, Options};
use ks0108_text::__private::{Chars, Entries, Table};
use ks0108_text::{Filled, Label, Point};
use libfuzzer_sys::fuzz_target;

const FONT: &[u8] = include_bytes!("../../fonts/small.bdf");

fuzz_target!(|input: &[u8]| {
    let (mut files, mut paths) = (Files::new("").with("font", FONT), Vec::new());
    for (path, text) in ["a.pot", "de.po", "ar.po"].into_iter().zip(input.split(|&it| it == 0)) {
        files = files.with(path, text);
        paths.push(Value::Str(path.into()));
    }
    let mut options = Options::new(TRANSLATION_OPTIONS);
    options.set("languages", Value::List(paths)).unwrap();
    options.set("untranslated", Value::Word("allow".into())).unwrap();
    match pack_translations("font", &options, &mut files) {
        Ok(packed) => {
            names_can_be_declared(&packed);
            every_form_draws(&packed);
        }
        Err(error) => {
            let told = error.to_string();
            assert!(!told.contains(|it: char| it.is_control() && it != '\n'), "{told}");
            assert!(!told.contains("gave up"), "the packer panicked: {told}");
        }
    }
});

fn names_can_be_declared(packed: &Translations) {
    let keys = packed.keys.iter().map(|key| (Some(key.has_number), &key.variant));
    let mut seen = HashSet::new();
    for (kind, name) in keys.chain(packed.methods.iter().map(|method| (None, &method.name))) {
        assert!(name.starts_with(|it: char| it.is_ascii_alphabetic() || it == '_'), "{name}");
        assert!(name.chars().all(|it| it.is_ascii_alphanumeric() || it == '_'), "{name}");
        assert!(seen.insert((kind, name)), "{name} twice");
    }
}

fn every_form_draws(packed: &Translations) {
    // The runtime takes only statics. A table is a few hundred bytes.
    let entries = Entries::__from_packed(packed.table.parts().to_vec().leak());
    let table = Table::__from_packed(packed.table.bytes().to_vec().leak()).__with(entries);
    let (table, (_, mut display)) = (&*Box::leak(Box::new(table)), common::standard());
    for method in &packed.methods {
        let forms = method.plural.as_ref().map_or(1, |plural| plural.forms);
        for script in (method.first_script..).take(forms * packed.languages.len()) {
            let filled = Filled::__new(table, script, (i32::MIN, Chars("é2"), u32::MAX, "a"));
            Label::new(filled, &common::FIXED).draw(&mut display, Point::zero());
        }
    }
}

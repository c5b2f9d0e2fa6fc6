//! Which characters are packed, and from which file.

use ks0108_assets::Blame;
use ks0108_assets::options::Value::{Char, Int, Range, Str};

use crate::support::{Job, WEDGE, call, encodings, file, wedges};

fn sans() -> Job {
    file("dejavu.ttf").size(10)
}

fn words(text: impl AsRef<[u8]>) -> Job {
    sans().set("chars", call("file", "words.txt", &[])).beside("words.txt", text)
}

#[test]
fn printable_ascii_is_the_default() {
    assert!(sans().read().chars().chars().eq(' '..='~'));
}

#[test]
fn items_add_up_and_gaps_in_a_range_are_skipped() {
    let items = [Range('|', 'Ā'), Char('a'), Str("€a\n\u{AD}".into()), Range('{', '}')];
    assert_eq!(sans().list("chars", items).read().chars(), "a{|}~\u{A0}°µÅ€");
}

#[test]
fn a_text_file_gives_its_characters_however_it_is_saved() {
    for text in ["да\nab €\n", "да\r\nab\t €"] {
        for saved in encodings(text) {
            assert_eq!(words(&saved).read().chars(), " abад€", "{saved:x?}");
        }
    }
    words(b"ok\n20 \xB0C").assert_refused("\"words.txt\": line 2 is neither UTF-8 nor UTF-16");
    words("").assert_refused("no character to draw");
}

#[test]
fn a_named_character_that_no_font_has_is_listed() {
    let job = sans().list("chars", [Char('a'), Str("b温ß".into())]);
    let error = job.assert_refused("\"dejavu.ttf\" lacks 'ß' (U+00DF), '温' (U+6E29);");
    assert_eq!(*error.blame(), Blame::Item("chars".into(), 1));
    job.text("fallback", "5x8.bdf").assert_refused("and its fallbacks lack 'ß'");
    words(('一'..).take(20).collect::<String>()).assert_refused("and 8 more");
}

#[test]
fn a_list_that_makes_no_sense_is_refused() {
    sans().set("chars", Range('z', 'a')).assert_refused("did you mean `'a'..='z'`?");
    sans().set("chars", Range('一', '龥')).assert_refused("none of the characters");
    sans().set("chars", Int(65)).assert_refused("not `65`");
    sans().set("chars", call("file", "nowhere.txt", &[])).assert_refused("no such file");
}

#[test]
fn fallbacks_are_tried_in_order_and_share_the_baseline() {
    let icons = wedges("ISO10646-1", ['A', 'Ж', '😀'].map(u32::from));
    let fallbacks = [call("font", "dejavu.ttf", &[("size", Int(20))]), Str("icons.bdf".into())];
    let job = file("5x8.bdf").chars("AЖ😀").list("fallback", fallbacks);
    let font = job.beside("icons.bdf", icons).read();
    let large = file("dejavu.ttf").size(20).chars("Ж").read();
    assert_eq!(font.glyphs[&'A'], file("5x8.bdf").read().glyphs[&'A']);
    assert_eq!(font.glyphs[&'Ж'], large.glyphs[&'Ж']);
    assert_eq!(font.glyphs[&'😀'].ink, WEDGE);
    assert_eq!((font.ascent, font.height), (large.ascent, large.ascent + 1));
}

#[test]
fn a_fallback_takes_the_size_of_the_main_font() {
    let font = file("6x10.bdf").chars("aЖ").text("fallback", "dejavu.ttf").read();
    assert_eq!(font.glyphs[&'Ж'], sans().chars("Ж").read().glyphs[&'Ж']);
}

#[test]
fn a_bad_fallback_is_blamed() {
    for (second, words) in [
        (Str("README.md".into()), "\"README.md\": this is not a font"),
        (Str("nowhere.ttf".into()), "no such file"),
        (call("font", "few.ttf", &[("sise", Int(8))]), "did you mean `size`?"),
        (Int(3), "a fallback is a path"),
    ] {
        let error = sans().list("fallback", [Str("5x8.bdf".into()), second]).assert_refused(words);
        assert_eq!(*error.blame(), Blame::Item("fallback".into(), 1));
    }
}

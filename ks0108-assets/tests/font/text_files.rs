//! The characters of translations: JSON, `.po`, legacy encodings and loose accents.

use ks0108_assets::options::Value::Str;

use crate::support::{Job, call, content, wedges};

fn words(text: impl AsRef<[u8]>, encoding: Option<&str>) -> Job {
    let codes = (' '..='~').chain('А'..='я').chain("é€設定温度设置😀".chars()).map(u32::from);
    let options: Vec<_> = encoding.map(|name| ("encoding", Str(name.into()))).into_iter().collect();
    let job = content(wedges("ISO10646-1", codes)).set("chars", call("file", "words", &options));
    job.beside("words", text)
}

#[test]
fn json_gives_its_values() {
    let json = r#"{"hi": "\u041f\u0440\u0438", /* c */ "n": [1.5e3, null, "\"\n\ud83d\ude00"],}"#;
    assert_eq!(words(json, None).read().chars(), "\"Пир😀");
    assert_eq!(words("[ab]\nb=\"a\"", None).read().chars(), "\"=[]ab");
    let broken = words("{\"a\":\n \"\\u041f}", None);
    assert!(broken.warnings().contains("not JSON, so the `\\u` escape on line 2"));
}

#[test]
fn a_po_file_gives_what_would_be_shown() {
    let po = "# comment\nmsgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset=CP1251\\n\"\n\n\
              msgctxt \"q\"\nmsgid \"yes\"\nmsgstr \"да\"\n\nmsgid \"no\"\nmsgstr \"\"\n\n\
              #, fuzzy\nmsgid \"z\"\nmsgstr \"я\"\n#~ msgid \"x\"\n";
    let cp1251 = po.chars().map(|c| if c.is_ascii() { c as u8 } else { (c as u32 - 0x350) as u8 });
    for saved in [po.into(), cp1251.collect::<Vec<_>>()] {
        assert_eq!(words(saved, None).read().chars(), "nozадя");
    }
    words("msgid \"a\"\nmsgstr \"b", None).assert_refused("\"words\": line 2: expected a string");
}

#[test]
fn a_legacy_encoding_is_named_and_never_guessed() {
    for (bytes, name, chars) in [
        (&b"\xE4\xE0"[..], "cp1251", "ад"),
        (b"\xE9\x80", "windows_1252", "é€"),
        (b"\x90\xDD\x92\xE8", "shift_jis", "定設"),
        (b"\xCE\xC2\xB6\xC8", "gbk", "度温"),
    ] {
        assert_eq!(words(bytes, Some(name)).read().chars(), chars);
        words(bytes, None).assert_refused("`encoding = ");
    }
    words(b"\x90\xDD\x92\xE8", None).assert_refused("`encoding = shift_jis`");
    words(b"a\n\x90", Some("shift_jis")).assert_refused("line 2 is not in the encoding");
    words("a", Some("klingon")).assert_refused("the encoding \"klingon\" is unknown");
}

#[test]
fn utf16_that_is_a_guess_is_called_one() {
    let bytes: Vec<u8> = "温度设置".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert!(words(&bytes, None).warnings().contains("`encoding = utf_16le`"));
    let confirmed = words(&bytes, Some("utf_16le"));
    assert_eq!(
        (confirmed.read().chars(), confirmed.warnings()),
        ("度温置设".into(), String::new())
    );
}

#[test]
fn a_letter_and_its_accent_give_the_whole_letter() {
    let job = words("Cafe\u{301}", None);
    assert_eq!(job.read().chars(), "Caefé");
    assert_eq!(job.warnings(), "", "firmware draws such text as it is");
    words("x\u{301}", None).assert_refused("(U+0301)");
}

#[test]
fn a_sign_takes_the_glyph_of_its_letter() {
    let font = content(wedges("ISO10646-1", [0x3A9, 0x3BC])).chars("\u{2126}\u{B5}").read();
    assert_eq!(font.chars(), "\u{B5}\u{2126}");
}

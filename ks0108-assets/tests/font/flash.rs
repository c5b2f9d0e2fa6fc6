//! Sizes, and the choice of encoding.

use ks0108_assets::options::Value::Range;

use crate::reader::Font;
use crate::support::{content, file, wedges};

/// With the bytes that printable ASCII takes in u8g2. For 5x8 that is 844, and we ask for less.
pub const X11: [(&str, usize); 7] = [
    ("5x8.bdf", 500),
    ("6x10.bdf", 979),
    ("9x15.bdf", 1227),
    ("10x20.bdf", 1396),
    ("helvR08.bdf", 1041),
    ("helvB12.bdf", 1509),
    ("helvR24.bdf", 3160),
];
const COMPACT: u8 = 2;

#[test]
fn x11_fonts_take_no_more_than_in_u8g2() {
    for (name, limit) in X11 {
        let (smallest, plain) = (file(name).bytes(), file(name).flag("plain", true).bytes());
        println!("{name}: {} bytes, {} plain", smallest.len(), plain.len());
        assert!(smallest.len() <= limit, "{name}");
    }
}

#[test]
fn plain_holds_the_same_glyphs_as_compact() {
    for job in [file("10x20.bdf"), file("helvB12.bdf"), file("dejavu.ttf").size(40).chars("AVjÅ ")]
    {
        let (compact, mut plain) = (job.read(), job.flag("plain", true).read());
        assert!(compact.encoding == COMPACT && plain.encoding != COMPACT);
        plain.encoding = COMPACT;
        assert_eq!(plain, compact);
    }
}

#[test]
fn a_font_of_one_page_stays_plain_bytes() {
    assert_eq!(file("5x8.bdf").read().encoding, 0);
    assert_eq!(file("dejavu.ttf").int("height", 8).chars("il").read().encoding, 1);
}

#[test]
fn seven_thousand_scattered_glyphs_are_all_found() {
    let codes = (0..7000).map(|n| 0x4E00 + n * 5 / 2);
    let bdf = wedges("ISO10646-1", codes.clone());
    let font = content(bdf).set("chars", Range(' ', char::MAX)).read();
    assert!(font.glyphs.keys().map(|&c| u32::from(c)).eq(codes));
}

#[test]
fn offsets_grow_past_64_kibibytes() {
    let job = file("dejavu.ttf").size(100).set("chars", Range(' ', 'я')).flag("kerning", false);
    let plain = job.flag("plain", true).bytes();
    assert_eq!(plain[11], 3);
    let last = |font: Font| font.glyphs[&'я'].clone();
    let alone = file("dejavu.ttf").size(100).chars("я");
    assert_eq!(last(Font::read(&plain)), last(alone.read()));
}

#[test]
fn the_bytes_are_the_same_on_every_run() {
    // Each hash map has keys of its own, so an order taken from one would show here.
    let job = file("inter.otf").size(12).chars("AVTo.АΑАoо").text("fallback", "6x10.bdf");
    assert!((0..4).all(|_| job.bytes() == job.bytes()));
}

//! Widths at run time and at compile time. The failures of `assert_fits!` are among its doctests.

use fastrand::Rng;
use ks0108_assets::font::Encoding;
use ks0108_text::__private::{Fit, fit};
use ks0108_text::{Font, assert_fits};

use crate::fonts::{self, FIXED, SANS};
use crate::typeface::INVISIBLE;

assert_fits!(crate::common::FIXED, "", 0);
assert_fits!(crate::common::FIXED, "Set\u{AD}tings\u{A0}", 45);

#[test]
fn the_samples_cover_every_decoder() {
    use Encoding::{Cells, Compact, Plain};
    for wanted in [(Cells, false), (Plain, false), (Plain, true), (Compact, false), (Compact, true)]
    {
        let mut kinds =
            fonts::ALL.iter().map(|sample| (sample.encoding, !sample.face.kerning.is_empty()));
        assert!(kinds.any(|kind| kind == wanted), "no sample is {wanted:?}");
    }
}

#[test]
fn metrics_and_characters_are_those_of_the_file() {
    for sample in fonts::ALL {
        let (font, face) = (sample.font, &sample.face);
        assert_eq!(
            (font.height().into(), font.ascent().into()),
            (face.height, face.ascent),
            "{}",
            sample.name
        );
        let near =
            face.glyphs.keys().flat_map(|c| [*c as u32 - 1, *c as u32 + 1, *c as u32 + 0x1_0000]);
        for character in near.chain(0..0x500).filter_map(char::from_u32) {
            assert_eq!(
                font.contains(character),
                face.glyphs.contains_key(&character),
                "{} {character:?}",
                sample.name
            );
        }
    }
}

#[test]
fn both_readers_measure_what_the_reference_does() {
    let (rng, mut complete) = (&mut Rng::with_seed(1), 0);
    for _ in 0..4_000 {
        let (sample, text) = (fonts::any(rng), fonts::text(rng, 6, &["\n"]));
        let width = sample.face.set(&text).width as u32;
        assert_eq!(sample.font.width(&text), width, "{} {text:?}", sample.name);

        let has = |c| sample.face.glyphs.contains_key(&c);
        let shows = |c| has(c) || INVISIBLE.contains(&c) || c == '\u{A0}' && has(' ');
        let missing = sample.face.composed(&text).chars().find(|c| !shows(*c));
        let expected = missing.map_or(Fit::Width(width), Fit::MissingGlyph);
        assert_eq!(fit(sample.font, &text), expected, "{} {text:?}", sample.name);
        complete += usize::from(missing.is_none());
    }
    assert!(complete > 1_000);
}

#[test]
fn every_kerning_pair_is_found() {
    for sample in fonts::ALL {
        for (left, right) in sample.face.kerning.keys() {
            let text = format!("0{left}{right}0");
            let width = sample.face.set(&text).width as u32;
            assert_eq!(
                (sample.font.width(&text), fit(sample.font, &text)),
                (width, Fit::Width(width)),
                "{text}"
            );
        }
    }
    assert!(SANS.font.width("AVAVAV") < SANS.font.width("AAAVVV"));
}

#[test]
fn widths_go_beyond_16_bits() {
    assert_eq!(FIXED.font.width(&"x".repeat(20_000)), 100_000);
    let text = "jAV.f".repeat(4_000);
    assert_eq!(i64::from(SANS.font.width(&text)), SANS.face.set(&text).width);
}

#[test]
#[should_panic(expected = "same release of every ks0108 crate")]
fn another_format_version_is_refused() {
    Font::__from_packed(b"KSF\x02\0\x08\x07\x05\0\x20\0\0\x01\0\0\0\0\0\0\0\0\0\0");
}

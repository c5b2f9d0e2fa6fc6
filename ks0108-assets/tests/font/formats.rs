//! PCF, PSF, hex and the rarer parts of TrueType, against FreeType and HarfBuzz.

use ks0108_assets::options::Value::Range;

use crate::freetype::fingerprint;
use crate::support::{Job, content, data_text, file};

#[test]
fn every_glyph_is_as_freetype_draws_it() {
    for line in data_text("formats.txt").lines() {
        let words: Vec<_> = line.split(' ').collect();
        let job = file(words[0]).set("chars", Range(' ', '€'));
        let size = words[1].parse().unwrap();
        let font = if size > 0 { job.size(size) } else { job }.read();
        for word in &words[2..] {
            let (code, expected) = word.split_once('=').unwrap();
            let character = char::from_u32(u32::from_str_radix(code, 16).unwrap()).unwrap();
            let glyph = &font.glyphs[&character];
            let found = format!("{}:{}", glyph.advance, fingerprint(glyph));
            assert_eq!(found, expected, "{character:?} of {}", words[0]);
        }
    }
}

#[test]
fn a_psf_font_without_a_table_has_the_characters_of_the_pc() {
    let rows = (0..=255).flat_map(|code: u8| [code, 0]);
    let psf: Vec<u8> = [0x36, 0x04, 0, 2].into_iter().chain(rows).collect();
    let columns = |job: Job, character| -> Vec<_> {
        job.set("chars", Range(character, character)).read().glyphs[&character]
            .ink
            .iter()
            .map(|it| it.0)
            .collect()
    };
    assert_eq!(columns(content(&psf), 'ü'), [0, 7]);
    assert_eq!(columns(content(&psf), '☺'), [7]);
    assert_eq!(columns(content(&psf).text("charset", "cp1251"), 'А'), [0, 1]);
}

#[test]
fn a_symbol_table_does_not_hide_the_unicode_one() {
    let (both, plain) =
        (file("two-cmaps.ttf").size(12), file("few.ttf").size(12).chars("AT").read());
    let font = both.chars("A\u{F021}").read();
    assert_eq!(font.glyphs[&'A'], plain.glyphs[&'A']);
    assert_eq!(font.glyphs[&'\u{F021}'], plain.glyphs[&'T']);
}

#[test]
fn a_pixel_font_keeps_to_its_grid() {
    let spleen = || file("pixel.otf");
    assert_eq!(spleen().bytes(), spleen().size(16).bytes());
    for (rows, cell) in [(16, 8), (24, 8), (32, 16)] {
        let font = spleen().int("height", rows).read();
        assert_eq!((font.height, font.glyphs[&'M'].advance), (rows, cell));
    }
    assert!(spleen().size(32).pack().unwrap().remarks().is_empty());
    for job in [spleen().size(17), spleen().int("height", 10)] {
        let remark = job.pack().unwrap().remarks()[0].to_string();
        assert!(remark.contains("the size 16 and its multiples"), "{remark}");
    }
    file("material.ttf").text("icons", "wifi").assert_refused("needs `size`");
}

#[test]
fn figures_are_the_digits_that_harfbuzz_picks() {
    let glyphs = |job: Job, first, last| -> Vec<_> {
        job.size(24).set("chars", Range(first, last)).read().glyphs.into_values().collect()
    };
    let digits = |job| glyphs(job, '0', '9');
    let garamond = || file("garamond.otf");
    let (lining, tabular) =
        (glyphs(garamond(), '\u{E000}', '\u{E009}'), glyphs(garamond(), '\u{E00A}', '\u{E013}'));
    assert!(lining != tabular && lining != digits(garamond()));
    assert_eq!(digits(garamond().text("figures", "lining")), lining);
    assert_eq!(digits(garamond().text("figures", "tabular")), tabular);
}

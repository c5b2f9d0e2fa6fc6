//! The fonts that were retouched lay text out exactly as their sources do.

use ks0108_fonts::{self as root, ascii, cyrillic, greek};
use ks0108_text::{Font, include_font};

macro_rules! sources {
    ($chars:tt) => {
        [
            include_font!("5x8.bdf", chars = $chars),
            include_font!("6x10.bdf", chars = $chars),
            include_font!("../examples/assets/DejaVuSans.ttf", size = 10, chars = $chars),
            include_font!("../examples/assets/DejaVuSans-Bold.ttf", size = 10, chars = $chars),
            include_font!("../examples/assets/DejaVuSans-Bold.ttf", size = 13, chars = $chars),
        ]
    };
}

macro_rules! retouched {
    ($set:ident) => {
        [&$set::FIXED_5X8, &$set::FIXED_6X10, &$set::BODY, &$set::BOLD, &$set::HEADING]
    };
}

fn assert_same_widths(font: &Font, source: &Font) {
    let chars: Vec<char> = (' '..='№').filter(|&character| source.contains(character)).collect();
    for left in &chars {
        for right in &chars {
            // The space leaves out ink past the last advance, which some glyphs have lost.
            let pair = format!("{left}{right} ");
            assert_eq!(font.width(pair.as_str()), source.width(pair.as_str()), "{pair}");
        }
    }
}

#[test]
fn text_fonts_keep_their_lines_advances_and_kerning() {
    let sets = [
        (retouched!(root), sources!([' '..='ÿ', "€…"])),
        (retouched!(ascii), sources!([' '..='~'])),
        (retouched!(cyrillic), sources!([' '..='~', 'Ѐ'..='џ', "Ґґ°«»№…"])),
        (retouched!(greek), sources!([' '..='~', 'Ά'..='ώ', "°«»€…"])),
    ];
    for (fonts, sources) in &sets {
        for (font, source) in fonts.iter().zip(sources) {
            assert_eq!((font.height(), font.ascent()), (source.height(), source.ascent()));
            assert_same_widths(font, source);
        }
    }
}

#[test]
fn digits_keep_their_advances() {
    macro_rules! source {
        ($rows:tt) => {
            include_font!(
                "../examples/assets/DejaVuSans-Bold.ttf",
                height = $rows,
                tabular = true,
                kerning = false,
                chars = "0123456789 +-.,:°%CF",
            )
        };
    }
    assert_same_widths(&root::DIGITS, &source!(24));
    assert_same_widths(&root::DIGITS_LARGE, &source!(32));
}

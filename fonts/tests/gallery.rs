//! The statics, against what the manual says of them.

use ks0108_fonts::{ascii, cyrillic, greek, legible, meter};
use ks0108_text::Font;

const MANUAL: &str = include_str!("../../docs/fonts.md");

/// Each name with its font at the root, in `ascii`, in `cyrillic` and in `greek`.
macro_rules! text_fonts {
    ($($name:ident),*) => {
        [$((stringify!($name), [&ks0108_fonts::$name, &ascii::$name, &cyrillic::$name, &greek::$name])),*]
    };
}

static TEXT_FONTS: [(&str, [&Font; 4]); 8] =
    text_fonts!(TINY, FIXED_5X8, SMALL, FIXED_6X10, FIXED_8X16, BODY, BOLD, HEADING);

static LEGIBLE: [(&str, &Font); 4] = [
    ("legible::SMALL", &legible::SMALL),
    ("legible::BODY", &legible::BODY),
    ("legible::BOLD", &legible::BOLD),
    ("legible::HEADING", &legible::HEADING),
];

fn assert_row(name: &str, fonts: &[&Font]) {
    let row = MANUAL.lines().find(|line| line.starts_with(&format!("| `{name}` |"))).unwrap();
    let cells: Vec<_> = row.split('|').skip(3).map(|cell| cell.trim().replace(',', "")).collect();
    for (column, font) in fonts.iter().enumerate() {
        let debug = format!("{font:?}");
        let bytes = debug.split(" bytes").next().unwrap().rsplit(' ').next().unwrap();
        assert_eq!(cells[column], format!("{bytes} ({})", font.height()), "{name}");
    }
}

#[test]
fn the_gallery_has_the_bytes_and_rows_of_each_font() {
    for (name, fonts) in &TEXT_FONTS {
        assert_row(name, fonts);
    }
    for (name, font) in LEGIBLE {
        assert_row(name, &[font]);
    }
    assert_row("DIGITS", &[&ks0108_fonts::DIGITS]);
    assert_row("DIGITS_LARGE", &[&ks0108_fonts::DIGITS_LARGE]);
    assert_row("meter::LARGE", &[&meter::LARGE]);
    assert_row("meter::SMALL", &[&meter::SMALL]);
}

/// A range skips what a font lacks, so the build would not notice a gap.
#[test]
fn each_font_has_its_whole_alphabet() {
    let latin1: String = ('¡'..='ÿ').filter(|&c| c != '\u{AD}').chain("€Ω’–".chars()).collect();
    let cyrillic: String = ('А'..='я').chain("ЁёЄєІіЇїЎўЂђЃѓЅѕЈјЉљЊњЋћЌќЏџ".chars()).collect();
    let greek: String = ('Ά'..='ώ').filter(|c| c.is_alphabetic()).collect();
    for (name, font) in LEGIBLE {
        let all = [&latin1, &cyrillic, &greek, "ȘșȚțҐґ„“”№≤≥"].concat();
        let all = (' '..='~').chain('Ā'..='ž').chain(all.chars());
        assert_eq!(all.filter(|&c| !font.contains(c)).collect::<String>(), "", "{name}");
    }
    for (name, fonts) in &TEXT_FONTS {
        for (font, letters) in fonts.iter().zip([&latin1, "", &cyrillic, &greek]) {
            let missing: String =
                (' '..='~').chain(letters.chars()).filter(|&c| !font.contains(c)).collect();
            assert_eq!(missing, "", "{name}");
        }
    }
}

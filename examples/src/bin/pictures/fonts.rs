//! A specimen of each ready-made font.

use ks0108_examples::area;
use ks0108_fonts::{
    BODY, BOLD, DIGITS, DIGITS_LARGE, FIXED_5X8, FIXED_6X10, FIXED_8X16, HEADING, SMALL, TINY,
    cyrillic, greek,
};
use ks0108_text::{Align, Font, FullScreen, Label, Paragraph, Point, VerticalAlign};

use crate::gallery::Gallery;

const PANGRAM: &str = "The quick brown fox jumps over the lazy dog.";
const FIGURES: &str = "0123456789 ±5 °C";
const ACCENTS: &str = "Größe, été, año, Ås";
const SIGNS: &str = "(a+b)*c = #%&@? €…";
const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ\nabcdefghijklmnopqrstuvwxyz";

pub fn draw(gallery: &mut Gallery) {
    let mut specimen = |name: &str, font: &Font, align, lines: &[&str]| {
        gallery.draw(&format!("font-{name}"), |display| {
            let text = lines.join("\n");
            let paragraph = Paragraph::new(&text, font).align(align);
            let rest = paragraph.vertical_align(VerticalAlign::Middle).draw(display, FullScreen);
            assert_eq!(rest, "", "the specimen of {name} is too long");
        });
    };
    specimen("tiny", &TINY, Align::Left, &[PANGRAM, "", ALPHABET, FIGURES, "", ACCENTS, SIGNS]);
    specimen("fixed-5x8", &FIXED_5X8, Align::Left, &[PANGRAM, "", FIGURES, ACCENTS, SIGNS]);
    specimen("small", &SMALL, Align::Left, &[PANGRAM, "", FIGURES, ACCENTS, SIGNS]);
    specimen("fixed-6x10", &FIXED_6X10, Align::Left, &[PANGRAM, FIGURES, ACCENTS, SIGNS]);
    specimen("fixed-8x16", &FIXED_8X16, Align::Left, &[PANGRAM, FIGURES]);
    specimen("body", &BODY, Align::Left, &[PANGRAM, FIGURES, ACCENTS]);
    specimen("bold", &BOLD, Align::Left, &[PANGRAM, FIGURES]);
    specimen(
        "heading",
        &HEADING,
        Align::Left,
        &["The quick brown fox jumps over", "0123456789 °C"],
    );
    specimen("digits", &DIGITS, Align::Center, &["-21.5°", "68.9%"]);
    specimen("digits-large", &DIGITS_LARGE, Align::Center, &["23:59"]);

    let scripts = [
        (
            "font-cyrillic",
            &cyrillic::HEADING,
            "Кириллица",
            &cyrillic::BODY,
            "Съешь же ещё этих мягких французских булок, да выпей чаю.",
        ),
        (
            "font-greek",
            &greek::HEADING,
            "Ελληνικά",
            &greek::BODY,
            "Ξεσκεπάζω την ψυχοφθόρα βδελυγμία.",
        ),
    ];
    for (name, heading, title, body, pangram) in scripts {
        gallery.draw(name, |display| {
            Label::new(title, heading).draw(display, Point::new(2, 3));
            assert_eq!(Paragraph::new(pangram, body).draw(display, area(2, 23, 124, 41)), "");
        });
    }
}

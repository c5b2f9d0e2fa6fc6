//! A specimen of each ready-made font, the icons, and small text with two hintings.

use ks0108_examples::area;
use ks0108_fonts::{
    BODY, BOLD, DIGITS, DIGITS_LARGE, FIXED_5X8, FIXED_6X10, FIXED_8X16, HEADING, SMALL, TINY,
    cyrillic, greek, icons, legible, meter,
};
use ks0108_text::{
    Align, Font, FullScreen, Label, Mode, Paragraph, Point, Surface, VerticalAlign, include_font,
};

use crate::gallery::Gallery;

const PANGRAM: &str = "The quick brown fox jumps over the lazy dog.";
const FIGURES: &str = "0123456789 ±5 °C";
const ACCENTS: &str = "Größe, été, año, Ås";
const SIGNS: &str = "(a+b)*c = #%&@? €…";
const ALPHABET: &str = "ABCDEFGHIJKLMNOPQRSTUVWXYZ\nabcdefghijklmnopqrstuvwxyz";
const EUROPEAN: [&str; 5] = [
    "The first offset is 23.8 °C",
    "Größe, été, año, Łódź",
    "Příliš žluťoučký kůň",
    "Θερμοκρασία νερού",
    "Журнал событий №4",
];

macro_rules! hinted {
    ($hinting:ident) => {
        [
            include_font!("assets/DejaVuSans.ttf", size = 7, hinting = $hinting),
            include_font!("assets/DejaVuSans.ttf", size = 8, hinting = $hinting),
            include_font!("assets/DejaVuSans-Bold.ttf", size = 8, hinting = $hinting),
        ]
    };
}

static HINTINGS: [(&str, [Font; 3]); 2] = [("font", hinted!(font)), ("legible", hinted!(legible))];

macro_rules! both_sizes {
    ($($name:ident)*) => { [[$(&icons::small::$name),*], [$(&icons::large::$name),*]] };
}

pub fn draw(gallery: &mut Gallery) {
    specimens(gallery);
    hintings(gallery);
    icon_sheets(gallery);
}

fn hintings(gallery: &mut Gallery) {
    for (name, fonts) in &HINTINGS {
        gallery.draw(&format!("hinting-{name}"), |display| {
            for (font, top) in fonts.iter().zip([2, 22, 43]) {
                let text = "Set the safety valve to\n6.8 bar after first start";
                assert_eq!(Paragraph::new(text, font).draw(display, area(2, top, 126, 20)), "");
            }
        });
    }
}

fn icon_sheets(gallery: &mut Gallery) {
    let sizes = both_sizes!(
        BATTERY_EMPTY BATTERY_HALF BATTERY_FULL BOLT SIGNAL_LOW SIGNAL_MEDIUM SIGNAL_FULL WIFI
        ARROW_UP ARROW_DOWN ARROW_LEFT ARROW_RIGHT LOCKED UNLOCKED WARNING BELL
        CHECK CROSS FOLDER FILE SETTINGS CLOCK THERMOMETER DROP
    );
    for (name, icons) in ["icons-small", "icons-large"].into_iter().zip(sizes) {
        gallery.draw(name, |display| {
            for (index, icon) in (0..).zip(icons) {
                let inset = (16 - icon.width() as i32) / 2;
                let at = Point::new(4 + index % 6 * 21 + inset, index / 6 * 16 + inset);
                display.bitmap(icon, at, Mode::Opaque);
            }
        });
    }
}

fn specimens(gallery: &mut Gallery) {
    let mut specimen = |name: &str, font: &Font, align, lines: &[&str]| {
        gallery.draw(&format!("font-{name}"), |display| {
            let text = lines.join("\n");
            let paragraph = Paragraph::new(&text, font).align(align);
            let rest = paragraph.vertical_align(VerticalAlign::Middle).draw(display, FullScreen);
            assert_eq!(rest, "", "the specimen of {name} is too long");
        });
    };
    specimen("legible-small", &legible::SMALL, Align::Left, &[&[PANGRAM], &EUROPEAN[..]].concat());
    specimen("legible-body", &legible::BODY, Align::Left, &EUROPEAN);
    specimen(
        "legible-bold",
        &legible::BOLD,
        Align::Left,
        &[&["First offset: 23.8 °C"], &EUROPEAN[1..]].concat(),
    );
    specimen(
        "legible-heading",
        &legible::HEADING,
        Align::Left,
        &["Settings 23.8°", "Größe, Łódź", "Ρυθμίσεις", "Настройки"],
    );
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
    specimen("meter-large", &meter::LARGE, Align::Right, &["-60.000 V", "47.5 kΩ"]);
    specimen(
        "meter-small",
        &meter::SMALL,
        Align::Right,
        &["12.00 V 3 A", "185 mW 9%", "433.92 MHz", "76 µs 21°C"],
    );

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

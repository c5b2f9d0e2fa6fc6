//! Characters that are not drawn, accents that come apart from their letters, and plain letters.

use fastrand::Rng;
use ks0108_text::__private::{Fit, InFlash, fit};
use ks0108_text::{
    Content, Font, FullScreen, Label, Marquee, Paragraph, Point, Span, assert_fits, include_font,
};
use unicode_normalization::UnicodeNormalization;

use crate::common::{self, area};
use crate::fonts::{self, FIXED, SANS};
use crate::lines::{glass, written};

/// The assigned characters with Unicode's property Default_Ignorable_Code_Point.
const IGNORABLE: [(u32, u32); 19] = [
    (0xAD, 0xAD),
    (0x34F, 0x34F),
    (0x61C, 0x61C),
    (0x115F, 0x1160),
    (0x17B4, 0x17B5),
    (0x180B, 0x180F),
    (0x200B, 0x200F),
    (0x202A, 0x202E),
    (0x2060, 0x2064),
    (0x2066, 0x206F),
    (0x3164, 0x3164),
    (0xFE00, 0xFE0F),
    (0xFEFF, 0xFEFF),
    (0xFFA0, 0xFFA0),
    (0x1BCA0, 0x1BCA3),
    (0x1D173, 0x1D17A),
    (0xE0001, 0xE0001),
    (0xE0020, 0xE007F),
    (0xE0100, 0xE01EF),
];

static PLAIN_FIXED: Font = include_font!("../fonts/5x8.bdf").with_plain_letters();
static PLAIN_SANS: Font = include_font!("../fonts/DejaVuSans.ttf", size = 10).with_plain_letters();
static PLAIN_GERMAN: Font =
    include_font!("../fonts/DejaVuSans.ttf", size = 10, chars = [' '..='~', "äöüé°"])
        .with_plain_letters();

#[test]
fn an_ignorable_character_takes_no_room_in_any_font() {
    let all: String =
        IGNORABLE.iter().flat_map(|(a, b)| (*a..=*b).filter_map(char::from_u32)).collect();
    let text = format!("{all}A{all}V{all}");
    let samples = fonts::ALL.iter().map(|sample| (sample.font, &sample.face));
    let others = [(&common::FIXED, &FIXED.face), (&PLAIN_FIXED, &FIXED.face)];
    for (font, face) in samples.chain(others) {
        glass(|display| Label::new(&text, font).draw(display, Point::zero()))
            .assert_same(&written(face, &[(0, 0, "AV")]));
        assert_eq!(i64::from(font.width(&text)), face.set("AV").width);
        assert_eq!(fit(font, &text), fit(font, "AV"));
    }
}

#[test]
fn the_neighbours_of_ignorable_characters_are_marked() {
    for code in [0xAC, 0x34E, 0x350, 0x61B, 0x1161, 0x2029, 0x205F, 0x2070, 0xFE10, 0x1D17B] {
        let text = char::from_u32(code).unwrap().to_string();
        assert_eq!([common::FIXED.width(&text), FIXED.font.width(&text)], [5, 5], "{code:X}");
        assert_eq!(fit(&common::FIXED, &text), Fit::MissingGlyph(char::from_u32(code).unwrap()));
    }
}

fn in_flash(text: &'static str) -> InFlash {
    InFlash::new(text.as_bytes())
}

#[track_caller]
fn assert_reads_cafe(content: impl Content) {
    for sample in [&FIXED, &SANS] {
        let (font, face) = (sample.font, &sample.face);
        let width = face.set("Café").width;
        assert_eq!(i64::from(font.width(content)), face.set("Café Å").width);
        glass(|display| {
            Label::new(content, font).draw(display, Point::new(50, 0));
            Paragraph::of(content, font).draw(display, area(0, 16, width as u32, 48));
        })
        .assert_same(&written(
            face,
            &[(50, 0, "Café Å"), (0, 16, "Café"), (0, 16 + face.height, "Å")],
        ));
    }
}

#[test]
fn an_accent_joins_the_letter_in_the_piece_before_it() {
    let (start, accent) = std::hint::black_box(("Cafe", '\u{301}'));
    assert_reads_cafe(("Cafe", "\u{301} A", "\u{30A}"));
    assert_reads_cafe(["Caf", "e", "", "\u{301}", " A\u{30A}"]);
    assert_reads_cafe((format_args!("{start}{accent} A"), Some('\u{30A}')));
    assert_reads_cafe((in_flash("Cafe"), in_flash("\u{301} A"), "\u{30A}"));
    assert_reads_cafe(Span::new(("Cafe", "\u{301} A", '\u{30A}')));
}

#[test]
fn several_accents_join_from_several_pieces() {
    static WIDE: Font = include_font!("../fonts/DejaVuSans.ttf", size = 10, chars = "Viteệ");
    let apart = ("Vie", '\u{323}', '\u{302}', "t");
    glass(|display| Label::new(apart, &WIDE).draw(display, Point::zero()))
        .assert_same(&glass(|display| Label::new("Việt", &WIDE).draw(display, Point::zero())));
}

#[test]
fn an_accent_joins_within_a_span_whose_font_alone_has_the_letter() {
    let text = Span::new(("e", "\u{301}")).font(FIXED.font);
    glass(|display| Label::new(text, &common::FIXED).draw(display, Point::zero()))
        .assert_same(&written(&FIXED.face, &[(0, 0, "é")]));
}

#[test]
fn every_latin_letter_that_decomposes_shows_as_its_base() {
    let letters = ('\u{C0}'..='\u{21F}').chain('\u{1E00}'..='\u{1EF9}');
    let pairs: Vec<(char, char)> = letters
        .map(|letter| (letter, letter.nfd().next().unwrap()))
        .filter(|(_, base)| base.is_ascii())
        .collect();
    assert!(pairs.len() > 450);
    for screenful in pairs.chunks(25 * 8) {
        let lines: Vec<(String, String)> =
            screenful.chunks(25).map(|it| it.iter().copied().unzip()).collect();
        let rows = || lines.iter().zip((0..).step_by(8));
        let bases: Vec<_> = rows().map(|((_, bases), y)| (0, y.into(), bases.as_str())).collect();
        for form in [String::clone, |text: &String| text.nfd().collect()] {
            glass(|display| {
                for ((letters, _), y) in rows() {
                    Label::new(&form(letters), &PLAIN_FIXED).draw(display, Point::new(0, y));
                }
            })
            .assert_same(&written(&FIXED.face, &bases));
        }
    }
}

assert_fits!(PLAIN_FIXED, "Łódź, Straße", 13 * 5);

#[test]
fn other_letters_are_spelt_out_wherever_they_are_cut() {
    let (text, plain) = ("Łódź ßøĐ Æœþĳ", "Lodz ssoD AEoethij");
    let draw = |font, text: &str| {
        glass(|display| {
            for x in 0..3 {
                Label::new(text, font).draw(display, Point::new(13 * x - 27, 12 * x));
            }
            let mut marquee = Marquee::new(text, font, area(0, 36, 60, 12));
            (0..52).for_each(|_| marquee.step(1));
            marquee.draw(display);
            Paragraph::new(text, font).draw(display, area(0, 48, 128, 16));
        })
    };
    for font in [&PLAIN_FIXED, &PLAIN_SANS] {
        draw(font, text).assert_same(&draw(font, plain));
    }
    draw(&PLAIN_GERMAN, "Grüße, żółć").assert_same(&draw(&PLAIN_GERMAN, "Grüsse, zolc"));

    let paragraph = Paragraph::new("123ß4", &PLAIN_FIXED);
    glass(|display| assert_eq!(paragraph.draw(display, area(0, 0, 20, 8)), "ß4"));
    glass(|display| assert_eq!(paragraph.draw(display, FullScreen), ""))
        .assert_same(&written(&FIXED.face, &[(0, 0, "123ss4")]));
}

#[test]
fn the_check_at_compile_time_agrees_with_plain_letters() {
    const DRAWN: [&str; 16] = [
        "A", "V", "Ł", "ź", "ß", "Æ", "ĳ", "ü", "é", "e\u{301}", "z\u{307}", "ế", "\t", "–",
        "\u{FE0F}", "Ťo",
    ];
    let rng = &mut Rng::with_seed(1);
    for _ in 0..300 {
        let font = rng.choice([&PLAIN_FIXED, &PLAIN_SANS, &PLAIN_GERMAN]).unwrap();
        let text: String = (0..rng.usize(..6)).map(|_| rng.choice(DRAWN).unwrap()).collect();
        assert_eq!(fit(font, &text), Fit::Width(font.width(&text)), "{text:?}");
        let lacking = rng.choice(['Ж', '÷', 'ƕ', '中']).unwrap();
        assert_eq!(fit(font, &format!("{text}{lacking}")), Fit::MissingGlyph(lacking));
    }
    assert_eq!(fit(&PLAIN_GERMAN, "ß℃"), Fit::Width(PLAIN_GERMAN.width("ss°C")));
    assert_eq!(PLAIN_GERMAN.width("ß℃"), PLAIN_GERMAN.width("ss°C"));
}

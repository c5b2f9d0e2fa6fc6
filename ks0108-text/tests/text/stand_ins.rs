//! Combining accents, and look-alikes for characters that a font lacks.

use ks0108_text::__private::{Fit, InFlash, fit};
use ks0108_text::{
    Content, Font, FullScreen, Label, Marquee, Mode, Paragraph, Point, include_font,
};

use crate::canvas::Rig;
use crate::common::{self, area};
use crate::fonts::{FIXED, SANS, TALL_CELLS};

/// `font` draws and measures `text` as it does `whole`, all of whose characters it has.
#[track_caller]
fn assert_draws_as(font: &Font, text: &str, whole: &str) {
    assert!(whole.chars().all(|character| font.contains(character)), "{whole:?}");
    assert_eq!(fit(font, text), Fit::Width(font.width(whole)), "{text:?}");
    let in_flash = InFlash::new(text.to_owned().leak().as_bytes());
    let expected = picture(font, whole);
    assert_eq!(picture(font, text), expected, "{text:?}");
    assert_eq!(picture(font, in_flash), expected, "{text:?}");
}

fn picture(font: &Font, text: impl Content) -> ks0108_sim::Screen {
    let mut rig = Rig::standard();
    Label::new(text, font).draw(&mut rig.display, Point::new(-3, 0));
    let mut marquee = Marquee::without_text(font, area(0, 16, 128, 16)).mode(Mode::Xor).gap(3);
    for _ in 0..24 {
        marquee.step_text(text, 1);
        marquee.draw_text(&mut rig.display, text);
    }
    rig.display.flush().unwrap();
    rig.sim.screen()
}

#[test]
fn a_letter_and_its_accent_draw_as_the_accented_letter() {
    for sample in [&FIXED, &TALL_CELLS, &SANS] {
        assert_draws_as(sample.font, "Cafe\u{301} A\u{30A}re", "Café Åre");
        assert_draws_as(sample.font, "123456789012345u\u{308}", "123456789012345ü");
    }
    static WIDE: Font = include_font!("../fonts/DejaVuSans.ttf", size = 10, chars = "Vitệйΐ");
    assert_draws_as(&WIDE, "Vie\u{323}\u{302}tи\u{306}ι\u{308}\u{301}", "Việtйΐ");
}

#[test]
fn an_accent_that_makes_no_letter_of_the_font_is_not_lost() {
    assert_eq!(common::FIXED.width("e\u{301}"), 10);
    assert_eq!(fit(&common::FIXED, "e\u{301}"), Fit::MissingGlyph('\u{301}'));
    assert_eq!(TALL_CELLS.font.width("q\u{308}e\u{301}\u{308}"), 4 * 6);
}

#[test]
fn chars_packs_the_accented_letter() {
    static FONT: Font = include_font!("../fonts/ter-u16b.bdf", chars = "Cafe\u{301}A\u{30A}");
    assert_draws_as(&FONT, "Cafe\u{301}A\u{30A}", "CaféÅ");
}

#[test]
fn punctuation_falls_back_to_ascii() {
    for font in [&common::FIXED, FIXED.font, SANS.font] {
        assert_draws_as(font, "\u{2212}5\u{2010}\u{2011}\u{2012}–—\u{2015}", "-5------");
        assert_draws_as(font, "‘a’‚′“b”„″", "'a'''\"b\"\"\"");
        assert_draws_as(font, "1\u{2009}2\u{202F}3\u{200A}\u{2007}\u{2002}\u{2003}4", "1 2 3    4");
    }
}

#[test]
fn look_alikes_stand_in_for_one_another() {
    static GREEK: Font =
        include_font!("../fonts/DejaVuSans.ttf", size = 10, chars = "\u{3A9}\u{3BC}-–’");
    static SIGNS: Font =
        include_font!("../fonts/DejaVuSans.ttf", size = 10, chars = "\u{2126}\u{B5}\u{2212}");
    assert_draws_as(&GREEK, "\u{2126}\u{B5}—\u{2011}'", "\u{3A9}\u{3BC}–-’");
    assert_draws_as(&SIGNS, "\u{3A9}\u{3BC}-", "\u{2126}\u{B5}\u{2212}");
}

#[test]
fn chars_accepts_a_look_alike_of_what_the_file_has() {
    static FONT: Font = include_font!("../fonts/6x10.bdf", chars = "\u{2126}℃\u{202F}");
    assert!(FONT.contains('\u{2126}'));
    assert_eq!(fit(&FONT, "\u{3A9}\u{202F}℃"), Fit::Width(4 * 6));
}

#[test]
fn a_degree_unit_is_spelt_out_and_never_parted() {
    for sample in [&FIXED, &SANS] {
        assert_draws_as(sample.font, "2℃ 5℉", "2°C 5°F");
    }
    let mut rig = Rig::standard();
    let paragraph = Paragraph::new("123℃4", FIXED.font);
    assert_eq!(paragraph.draw(&mut rig.display, area(0, 0, 20, 8)), "℃4");
    assert_eq!(paragraph.draw(&mut rig.display, FullScreen), "");
}

//! Where lines break.

use fastrand::Rng;
use ks0108_text::{Mode, Paragraph};

use crate::canvas::Rig;
use crate::common::area;
use crate::fonts::{self, CJK, FIXED, Sample};
use crate::typeface::Shape;

pub const BLANKS: [char; 3] = [' ', '\t', '\u{3000}'];

/// The text that each page of one line takes, blanks and line break included.
pub fn pages<'a>(rig: &mut Rig, sample: &Sample, mut text: &'a str, width: u32) -> Vec<&'a str> {
    let mut pages = Vec::new();
    while !text.is_empty() {
        let rest =
            Paragraph::new(text, sample.font).draw(&mut rig.display, area(0, -200, width, 1));
        assert!(rest.len() < text.len() && text.ends_with(rest), "no progress in {text:?}");
        pages.push(&text[..text.len() - rest.len()]);
        text = rest;
    }
    pages
}

#[track_caller]
fn assert_wraps(sample: &Sample, width: u32, text: &str, lines: &[&str]) {
    let mut rig = Rig::standard();
    let rest = Paragraph::new(text, sample.font).draw(&mut rig.display, area(0, 0, width, 64));
    assert_eq!(rest, "");
    for (line, row) in lines.iter().zip(0..) {
        rig.expected.draw(
            &sample.face.set(line),
            (0, row * sample.face.height),
            [0, 0, 128, 64],
            Mode::Transparent,
        );
    }
    rig.check(text);
    assert_eq!(
        Paragraph::new(text, sample.font).height(width),
        lines.len() as u32 * sample.font.height()
    );
}

/// In a box of `cells` characters of a fixed font.
#[track_caller]
fn assert_cells(cells: u32, text: &str, lines: &[&str]) {
    assert_wraps(&FIXED, 5 * cells, text, lines);
}

#[test]
fn breaks_at_spaces_which_then_vanish() {
    assert_cells(7, "one two three", &["one two", "three"]);
    assert_cells(6, "one    two  ", &["one", "two"]);
    assert_cells(9, "  indent is kept", &["  indent", "is kept"]);
    assert_cells(9, "", &[]);
}

#[test]
fn breaks_after_a_hyphen_but_not_after_a_sign() {
    assert_cells(8, "a well-known", &["a well-", "known"]);
    assert_cells(6, "low -273", &["low", "-273"]);
}

#[test]
fn a_soft_hyphen_shows_only_at_a_break() {
    assert_cells(12, "ther\u{AD}mo\u{AD}stat", &["thermostat"]);
    assert_cells(7, "ther\u{AD}mo\u{AD}stat", &["thermo-", "stat"]);
    assert_cells(6, "ther\u{AD}mo\u{AD}stat", &["ther-", "mostat"]);
}

#[test]
fn breaks_at_a_zero_width_space() {
    assert_cells(8, "usr/\u{200B}share/\u{200B}x", &["usr/", "share/x"]);
}

#[test]
fn never_breaks_at_a_no_break_space() {
    assert_cells(8, "it is 23\u{A0}°C", &["it is", "23 °C"]);
    assert_cells(4, "abcd\u{A0}ef", &["abc", "d ef"]);
}

#[test]
fn breaks_between_cjk_characters_but_not_before_closing_punctuation() {
    assert_wraps(&CJK, 36, "中文中文中", &["中文中", "文中"]);
    assert_wraps(&CJK, 36, "中文中。文", &["中文", "中。文"]);
    assert_wraps(&CJK, 36, "中文「中」", &["中文", "「中」"]);
}

#[test]
fn a_word_too_long_is_split() {
    assert_cells(4, "a thermostat", &["a", "ther", "most", "at"]);
    assert_cells(1, "°é", &["°", "é"]);
}

#[test]
fn lf_and_crlf_end_a_line() {
    assert_cells(9, "a\nb\r\n\r\nc\n", &["a", "b", "", "c"]);
    assert_cells(3, "abc\r\ndef \nghi", &["abc", "def", "ghi"]);
}

#[test]
fn tab_stops_are_four_spaces_apart() {
    assert_cells(20, "a\tb\nabcd\te\n\t\tf", &["a   b", "abcd    e", "        f"]);
    assert_cells(6, "abcde\tf", &["abcde", "f"]);
}

/// What a page of one line must show.
pub fn shown(sample: &Sample, page: &str, is_last: bool, hyphen: bool) -> Shape {
    let mut shape = sample.face.set(page.trim_end_matches(['\n', '\r']).trim_end_matches(BLANKS));
    if hyphen && !is_last && page.ends_with('\u{AD}') {
        shape.add(&sample.face.set("-"), shape.width, 0);
    }
    shape
}

#[test]
fn paging_always_progresses_and_shows_every_character_once() {
    let mut rig = Rig::standard();
    for seed in 0..150 {
        let rng = &mut Rng::with_seed(seed);
        let (sample, width) = (fonts::any(rng), rng.u32(..=128));
        let text = fonts::text(rng, 14, &[" ", " ", " ", "\n", "\r\n", "「", "-"]);
        let mut rest = text.as_str();
        for page in pages(&mut rig, sample, &text, width) {
            let case = format!("{} in {width}: {page:?} of {rest:?}", sample.name);
            let region = area(0, 0, width, sample.font.height());
            rig.erase(area(0, 0, 128, 64));
            Paragraph::new(rest, sample.font).draw(&mut rig.display, region);
            rig.display.flush().unwrap();
            rest = &rest[page.len()..];

            // A word that is split for want of room may end at a soft hyphen without showing it.
            let mut shape = shown(sample, page, rest.is_empty(), true);
            let mut hyphenated = rig.expected.clone();
            hyphenated.draw(&shape, (0, 0), [0, 0, width.into(), 64], Mode::Transparent);
            if shape.width > width.into() || rig.sim.screen() != hyphenated.screen() {
                shape = shown(sample, page, rest.is_empty(), false);
            }
            rig.expected.draw(&shape, (0, 0), [0, 0, width.into(), 64], Mode::Transparent);
            rig.check(&case);
            assert!(
                shape.width <= width.into() || page.trim_end().chars().count() == 1,
                "clipped: {case}"
            );
        }
    }
}

#[test]
fn lines_take_as_many_words_as_fit() {
    let mut rig = Rig::standard();
    for seed in 0..300 {
        let rng = &mut Rng::with_seed(seed);
        let (sample, width) = (fonts::any(rng), rng.u32(100..300));
        let words: Vec<_> = (0..30).map(|_| fonts::word(rng)).collect();
        let mut lines: Vec<String> = Vec::new();
        for word in &words {
            match lines.last_mut() {
                Some(line) if sample.face.set(&format!("{line} {word}")).width <= width.into() => {
                    *line += &format!(" {word}")
                }
                _ => lines.push(word.clone()),
            }
        }
        let text = words.join(" ");
        let pages: Vec<_> =
            pages(&mut rig, sample, &text, width).into_iter().map(str::trim_end).collect();
        assert_eq!(pages, lines, "{} in {width}", sample.name);
    }
}

/// In quadratic time these would take hours.
#[test]
fn long_texts_of_one_kind_are_wrapped() {
    let cases = [
        ("x", 20_000),
        ("-", 20_000),
        ("\u{A0}", 20_000),
        ("。", 20_000),
        ("\n", 200_000),
        (" ", 1),
        ("\t", 1),
        ("\u{AD}", 1),
    ];
    for (piece, lines) in cases {
        let text = piece.repeat(200_000);
        assert_eq!(Paragraph::new(&text, FIXED.font).height(50), 8 * lines, "{piece:?}");
    }
}

//! Pictures of glyphs in a grid.

use ks0108_assets::Blame;
use ks0108_assets::options::Value::{Range, Str};

use crate::support::{Job, call, content, file};

/// A plain PBM of 6x10's ASCII, 16 to a row, with `ink` as the digit for ink.
fn ascii_sheet(ink: u8) -> String {
    let font = file("6x10.bdf").read();
    let pixel = |n: i32| {
        let (x, y) = (n % 96, n / 96);
        let glyph = font.glyphs.get(&char::from((32 + y / 10 * 16 + x / 6) as u8));
        let is_ink = glyph.is_some_and(|it| it.ink.contains(&(x % 6, y % 10 - font.ascent)));
        char::from(b'0' + if is_ink { ink } else { 1 - ink })
    };
    format!("P1 96 60 {}", (0..96 * 60).map(pixel).collect::<String>())
}

fn ascii(ink: u8) -> Job {
    content(ascii_sheet(ink)).cell(6, 10)
}

fn drawn(rows: &[&str]) -> Job {
    let bits = rows.concat().replace('#', "1").replace('.', "0");
    content(format!("P1 {} {} {bits}", rows[0].len(), rows.len()))
}

#[test]
fn a_sheet_gives_the_font_that_it_was_drawn_from_in_either_colour() {
    for ink in [1, 0] {
        let job = ascii(ink).set("glyphs", Range(' ', '~'));
        assert_eq!(job.bytes(), file("6x10.bdf").bytes());
        assert_eq!(job.warnings(), "");
    }
}

#[test]
fn proportional_trims_each_glyph_to_its_ink_and_a_column() {
    let fixed = file("6x10.bdf").read();
    let font = ascii(1).set("glyphs", Range(' ', '~')).flag("proportional", true).read();
    for (character, glyph) in fixed.glyphs.iter().skip(1) {
        let (left, right) = (glyph.ink[0].0, glyph.ink[glyph.ink.len() - 1].0);
        let moved: Vec<_> = glyph.ink.iter().map(|&(x, y)| (x - left, y)).collect();
        assert_eq!(
            (&font.glyphs[character].ink, font.glyphs[character].advance),
            (&moved, right - left + 2)
        );
    }
    assert_eq!(font.glyphs[&' '].advance, 3);
    assert_eq!(file("6x10.bdf").flag("proportional", true).read(), font);
}

#[test]
fn a_string_has_a_line_for_each_row_and_the_last_blank_line_may_be_missing() {
    let job = drawn(&["#...###", "###..#.", ".......", "....#..", "....#.."]).cell(4, 3);
    let font = job.text("glyphs", "ЖT\n |").read();
    assert_eq!(font.chars(), " T|Ж");
    assert_eq!((font.glyphs[&'Ж'].ink.len(), font.glyphs[&'|'].ink.len()), (4, 2));
}

#[test]
fn no_ink_is_left_out() {
    let error =
        ascii(1).set("glyphs", Range(' ', 'z')).assert_refused("91 characters for 95 cells");
    assert_eq!(*error.blame(), Blame::Value("glyphs".into()));
    ascii(1).set("glyphs", Range(' ', 'ÿ')).assert_refused("224 characters for 96 cells");
    ascii(1)
        .list("glyphs", [Str("! ".into()), Range('"', '~')])
        .assert_refused("the space has ink");
    let all = content(ascii_sheet(1)).set("glyphs", Range(' ', '~'));
    all.clone().cell(7, 10).assert_refused("cells of 7x10 do not divide its 96x60 pixels");
    all.clone().cell(6, 99).assert_refused("do not divide");
    all.clone().cell(0, 10).assert_refused("no pixels");
    all.assert_refused("`cell = [6, 8]`");
}

#[test]
fn a_sheet_that_is_half_dark_asks_which_is_the_ink() {
    let job = drawn(&["##..#...", "##..###."]).cell(4, 2).text("glyphs", "ab");
    assert!(job.warnings().contains("`ink = dark`"));
    let light = job.text("ink", "light");
    assert_eq!(light.warnings(), "");
    assert_eq!(light.read().glyphs[&'a'].ink[0].0, 2);
}

#[test]
fn a_sheet_serves_as_a_fallback() {
    let cell = crate::support::cell(4, 2);
    let icons = call("font", "icons.pbm", &[("cell", cell), ("glyphs", Str("☀".into()))]);
    let job =
        file("5x8.bdf").chars("A☀").set("fallback", icons).beside("icons.pbm", "P1 4 2 1000 0100");
    assert_eq!(job.read().glyphs[&'☀'].ink, [(0, -2), (1, -1)]);
}

#[test]
fn a_strip_may_be_wider_than_any_panel() {
    let strip = content(format!("P1 900 2 {}{}", "100".repeat(300), "010".repeat(300))).cell(3, 2);
    let font = strip.set("glyphs", Range('\u{400}', '\u{52B}')).read();
    assert_eq!(
        (font.glyphs.len(), &font.glyphs[&'\u{52B}'].ink[..]),
        (300, &[(0, -2), (1, -1)][..])
    );
}

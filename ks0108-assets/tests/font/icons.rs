//! Icon fonts: their odd codes, their names and their place beside text.

use ks0108_assets::Blame;
use ks0108_assets::options::Value::{Char, Int, Range, Str};

use crate::support::{Job, WEDGE, call, content, file, wedges};

fn material() -> Job {
    file("material.ttf").size(24)
}

fn icons(job: &Job) -> Vec<(String, char)> {
    job.pack().unwrap().icons().iter().map(|icon| (icon.constant.clone(), icon.character)).collect()
}

#[test]
fn a_set_of_icons_loses_none() {
    let set = || content(wedges("ISO10646-1", 1..=223));
    for job in [set(), set().set("chars", Range('\u{1}', '\u{DF}'))] {
        let font = job.read();
        assert_eq!(font.glyphs.len(), 223);
        for character in ['\u{F001}', '\u{F00A}', '\u{F07F}', '\u{80}', '\u{F0AD}'] {
            assert_eq!(font.glyphs[&character].ink, WEDGE);
        }
        assert!(job.warnings().contains(r"'\u{1}' to '\u{f001}'"));
        assert_eq!(content(job.pack().unwrap().to_bdf()).bytes(), job.bytes());
        assert_eq!(job.text("charset", "raw").warnings(), "");
    }
    assert_eq!(set().set("chars", Char('\u{80}')).read().chars(), "\u{80}");
    set().set("chars", Char('\u{AD}')).assert_refused(r"ask for its glyph as '\u{f0ad}'");
}

#[test]
fn a_control_code_of_a_text_font_is_skipped_and_only_the_command_says_so() {
    let text = || content(wedges("KOI8-R", [0, 1, 65, 127]));
    for chars in [Range('\0', '\u{FF}'), Str("A\0".into()), Str("\u{7F}A\u{80}\u{1B}".into())] {
        let job = text().set("chars", chars);
        assert_eq!((job.read().chars(), job.warnings()), ("A".into(), String::new()));
        assert!(job.remarks().contains("are left out; `charset = raw`"));
    }
    let raw = text().text("charset", "raw");
    assert_eq!(raw.clone().set("chars", Range('\u{1}', 'z')).read().chars(), "A\u{F001}");
    assert_eq!(raw.chars("A\0").read().chars(), "A");
    assert_eq!(file("dejavu.ttf").size(8).chars("T\0\u{7F}\u{FE0F}\u{2068}").read().chars(), "T");
}

#[test]
fn a_lone_icon_may_have_the_code_zero() {
    let job = content("GLCDFONTDECL(f) = {0, 0, 1, 7, 0, 1, 0x7F};");
    assert_eq!(job.read().chars(), "\u{F000}");
}

#[test]
fn with_no_chars_an_icon_font_says_what_it_has() {
    material().assert_refused("none of printable ASCII, but has 3 glyphs from U+E1A4 to U+E84D");
    material().assert_refused("\"battery_full\"");
}

#[test]
fn ligatures_name_icons() {
    let job =
        material().list("icons", ["wifi", "battery-full", "3d_rotation"].map(|it| Str(it.into())));
    // The codes are those that Google publishes for the font.
    let expected =
        [("WIFI", '\u{E63E}'), ("BATTERY_FULL", '\u{E1A4}'), ("ICON_3D_ROTATION", '\u{E84D}')];
    assert_eq!(icons(&job), expected.map(|(name, character)| (name.into(), character)));
    assert_eq!(job.bytes(), material().chars("\u{E63E}\u{E1A4}\u{E84D}").bytes());
}

#[test]
fn a_wrong_name_is_blamed() {
    for (name, words) in
        [("wify", "did you mean `wifi`?"), ("batt", "`battery_full`"), ("WiFi", "two icons")]
    {
        let error =
            material().list("icons", [Str("wifi".into()), Str(name.into())]).assert_refused(words);
        assert_eq!(*error.blame(), Blame::Item("icons".into(), 1));
    }
    material().list("icons", [Int(3)]).assert_refused("takes a name");
}

#[test]
fn an_icon_whose_code_is_a_letter_moves_aside() {
    let bolt = wedges("ISO10646-1", [65]).replace("STARTCHAR c", "STARTCHAR png/bolt.png");
    let job =
        file("5x8.bdf").text("fallback", "bolt.bdf").beside("bolt.bdf", bolt).text("icons", "bolt");
    assert_eq!(icons(&job), [("BOLT".into(), '\u{E000}')]);
    let mut font = job.read();
    assert_eq!(font.glyphs.remove(&'\u{E000}').unwrap().ink, WEDGE);
    assert_eq!(font.glyphs, file("5x8.bdf").read().glyphs);
}

#[test]
fn a_fallback_can_claim_what_the_main_font_has() {
    let claim = |chars| {
        let job = file("5x8.bdf").set("fallback", call("font", "wedges.bdf", &[("chars", chars)]));
        job.beside("wedges.bdf", wedges("ISO10646-1", [65, 66]))
    };
    let font = claim(Char('A')).read();
    assert_eq!(font.glyphs[&'A'].ink, WEDGE);
    assert_eq!(font.glyphs[&'B'], file("5x8.bdf").read().glyphs[&'B']);
    let error = claim(Char('C')).assert_refused("\"wedges.bdf\" lacks 'C'");
    assert_eq!(*error.blame(), Blame::Item("fallback".into(), 0));
}

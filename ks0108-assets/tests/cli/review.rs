//! `ks0108-assets review`.

use crate::Folder;

const SANS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/font/data/dejavu.ttf");

/// `benchmarks/legibility.py` finds the same counts in FreeType's own output.
#[test]
fn the_faults_of_each_hinting_are_listed() {
    let report = Folder::new().run(&["review", SANS, "--size", "8", "--hinting", "font,legible"]);
    let (usual, legible) = report.split_once("8 legible: ").unwrap();
    assert!(
        usual.contains("broken glyphs: 1   e\n  misread digits: 0\n  touching pairs: 710   af at "),
        "{usual}"
    );
    let none = "broken glyphs: 0\n  misread digits: 0\n  touching pairs: 0\n  twins: 0\n";
    assert!(legible.ends_with(none), "{legible}");
}

/// At this size the font's own hints all but close the 6 and the 9.
#[test]
fn a_digit_that_reads_as_another_is_listed() {
    let serif = SANS.replace("dejavu.ttf", "dejavu-serif.ttf");
    let arguments =
        ["review", &serif, "--size", "8", "--hinting", "font,legible", "--chars", "3569"];
    let report = Folder::new().run(&arguments);
    let (usual, legible) = report.split_once("8 legible: ").unwrap();
    assert!(usual.contains("misread digits: 2   6>8 9>8\n"), "{usual}");
    assert!(legible.contains("misread digits: 0\n"), "{legible}");
}

#[test]
fn a_bitmap_font_is_shown_once() {
    let glyph = |(code, advance, rows)| {
        format!(
            "STARTCHAR c\nENCODING {code}\nDWIDTH {advance} 0\nBBX 1 2 0 0\nBITMAP\n{rows}\nENDCHAR\n"
        )
    };
    let glyphs = [(73, 2, "80\n80"), (108, 2, "80\n80"), (114, 1, "80\n00")].map(glyph).concat();
    let head =
        "STARTFONT 2.1\nFONT -test-ISO10646-1\nSIZE 8 72 72\nFONTBOUNDINGBOX 2 2 0 0\nCHARS 3";
    let folder = Folder::new();
    folder.write("bars.bdf", format!("{head}\n{glyphs}ENDFONT\n"));
    let report = folder.run(&["review", "bars.bdf", "--chars", "Ilr", "--text", "rl"]);
    assert!(report.contains("│▀█ │\n"), "{report}");
    assert!(report.ends_with("touching pairs: 3   rl rr rI\n  twins: 1   Il\n"), "{report}");
    assert_eq!(report.matches("twins").count(), 1);
}

#[test]
fn one_picture_has_every_size_and_hinting() {
    let folder = Folder::new();
    let report = folder.run(&["review", SANS, "--size", "8-9,12", "--chars", "H", "-o", "all.png"]);
    assert_eq!(report.matches("twins").count(), 9);
    let picture = image::load_from_memory(&folder.read("all.png")).unwrap().into_luma8();
    let inked: Vec<_> = picture.rows().map(|mut row| row.any(|pixel| pixel.0 == [0])).collect();
    assert_eq!(inked.chunk_by(|a, b| a == b).filter(|rows| rows[0]).count(), 9);
}

#[test]
fn mistakes_are_named() {
    let folder = Folder::new();
    folder.assert_fails(&["review", SANS, "--size", "12-8"], 2, "not a list of sizes");
    folder.assert_fails(&["review", SANS, "--size", "8", "--size", "9"], 2, "given twice");
    folder.assert_fails(&["review", SANS, "--hinting", "legibel"], 1, "legible");
    folder.assert_fails(&["review", SANS, "--text", "温"], 1, "U+6E29");
    folder.assert_fails(&["review", SANS, "-o", "all.bin"], 2, ".png");
}

//! `ks0108-assets font`.

use crate::Folder;

/// A font in which each of `chars` is a bar.
fn bdf(chars: &str) -> String {
    let glyph = |character| {
        let code = u32::from(character);
        format!("STARTCHAR c\nENCODING {code}\nDWIDTH 3 0\nBBX 2 2 0 0\nBITMAP\nC0\n80\nENDCHAR\n")
    };
    format!(
        "STARTFONT 2.1\nFONT -test-ISO10646-1\nSIZE 8 72 72\nFONTBOUNDINGBOX 3 8 0 0\n\
         CHARS {}\n{}ENDFONT\n",
        chars.chars().count(),
        chars.chars().map(glyph).collect::<String>()
    )
}

fn folder() -> Folder {
    let folder = Folder::new();
    folder.write("main.bdf", bdf("-\"'0123abcä"));
    folder.write("icons.bdf", bdf("€"));
    folder
}

#[test]
fn chars_is_literal_text() {
    let report = folder().run(&["font", "main.bdf", "--chars", "a-c\""]);
    assert!(report.contains("4 glyphs"), "{report}");
    assert!(report.ends_with("include_font!(\"main.bdf\", chars = [\"a-c\\\"\"])\n"), "{report}");
}

#[test]
fn text_ranges_files_and_fallbacks_add_up() {
    let folder = folder();
    folder.write("de.txt", "ä\r\n");
    let line = "font main.bdf --chars € --chars-range 0-U+0032 --chars-range '-- \
                --chars-file de.txt --fallback icons.bdf --fallback-size 8 --no-kerning";
    let report = folder.run(&line.split(' ').collect::<Vec<_>>());
    let call = r#"include_font!("main.bdf", chars = ["€", '0'..='2', '\''..='-', file("de.txt")], fallback = [font("icons.bdf", size = 8)], kerning = false)"#;
    assert_eq!(report.lines().last(), Some(call));
    assert!(report.contains("7 glyphs"), "{report}");
}

#[test]
fn the_cost_is_the_size_of_the_bin_and_bdf_comes_back_the_same() {
    let folder = folder();
    let report = folder.run(&["font", "main.bdf", "-o", "first.bin"]);
    assert!(report.contains(&format!(" {} bytes", folder.read("first.bin").len())), "{report}");
    folder.run(&["font", "main.bdf", "-o", "out.bdf"]);
    folder.run(&["font", "out.bdf", "-o", "second.bin"]);
    assert_eq!(folder.read("first.bin"), folder.read("second.bin"));
}

#[test]
fn the_sample_is_a_png() {
    let folder = folder();
    folder.run(&["font", "main.bdf", "-o", "sample.png"]);
    let sample = ::image::load_from_memory(&folder.read("sample.png")).unwrap().into_luma8();
    assert!(sample.contains(&0) && sample.contains(&255));
}

#[test]
fn mistakes_are_explained() {
    let folder = folder();
    folder.assert_fails(&["font", "main.bdf", "--chars", "aß"], 1, "ß");
    folder.assert_fails(&["font", "main.bdf", "--chars-range", "abc"], 2, "not a range");
    folder.assert_fails(&["font", "main.bdf", "--fallback-size", "8"], 2, "after a `--fallback`");
    let over_fallback = ["font", "main.bdf", "--fallback", "icons.bdf", "-o", "icons.bdf"];
    folder.assert_fails(&over_fallback, 1, "it is an input");
}

#[test]
fn codes_encodings_and_claims_have_flags() {
    let folder = folder();
    folder.write("de.txt", b"\xE4");
    folder.assert_fails(
        &["font", "main.bdf", "--chars-file", "de.txt"],
        1,
        "`--chars-encoding cp1252`",
    );
    let line = "font main.bdf --chars U+0061,U+0062 --chars-file de.txt --chars-encoding cp1252 \
                --fallback icons.bdf --fallback-chars U+20AC";
    let report = folder.run(&line.split(' ').collect::<Vec<_>>());
    let call = r#"include_font!("main.bdf", chars = ['a', 'b', file("de.txt", encoding = cp1252)], fallback = [font("icons.bdf", chars = ['€'])])"#;
    assert_eq!(report.lines().last(), Some(call));
    assert!(report.contains("4 glyphs"), "{report}");
}

#[test]
fn icons_are_searched_shown_and_chosen() {
    let folder = Folder::new();
    let named =
        |text: String, name| text.replacen("STARTCHAR c\n", &format!("STARTCHAR {name}\n"), 1);
    folder.write("set.bdf", ["wifi-on", "bolt"].iter().fold(bdf("\u{F1EB}\u{F0E7}"), named));
    let card = "wifi-on\nU+F1EB\n┌──┐\n│█▀│\n└──┘\n1 glyph\n";
    for word in ["WiFi", "U+F1EB"] {
        assert_eq!(folder.run(&["icons", "set.bdf", word]), card);
    }
    assert!(folder.run(&["icons", "set.bdf"]).starts_with("bolt     wifi-on\n"));
    folder.assert_fails(&["icons", "set.bdf", "cloud"], 1, "no such glyph");
    let report = folder.run(&["font", "set.bdf", "--icons", "bolt,wifi_on"]);
    assert!(
        report.ends_with("include_icons!(\"set.bdf\", icons = [\"bolt\", \"wifi_on\"])\n"),
        "{report}"
    );
}

#[test]
fn the_glyphs_of_a_sheet_add_up_in_order() {
    let folder = folder();
    folder.write("sheet.pbm", "P1 9 2 100 010 000 000 000 100");
    let line = "font sheet.pbm --cell 3,2 --glyphs z --glyphs-range a-b --proportional";
    let report = folder.run(&line.split(' ').collect::<Vec<_>>());
    let call = r#"("sheet.pbm", cell = [3, 2], glyphs = ["z", 'a'..='b'], proportional = true)"#;
    assert!(report.contains("3 glyphs") && report.contains(call), "{report}");

    let line = "font main.bdf --chars ay --fallback sheet.pbm --fallback-cell 3,2 \
                --fallback-glyphs-range x-z";
    assert!(folder.run(&line.split(' ').collect::<Vec<_>>()).contains("2 glyphs"));
    folder.assert_fails(&["font", "sheet.pbm"], 1, "`--cell 6,8`");
}

//! Warnings about an image, and the choices that are shown side by side.

use crate::Folder;

/// What the command prints beside its result.
fn advice(file: &str, flags: &[&str]) -> String {
    let folder = Folder::new();
    folder.write("in", file);
    let output = folder.command(&[&["image", "in"], flags].concat()).output().unwrap();
    String::from_utf8(output.stderr).unwrap()
}

#[test]
fn a_lost_part_is_shown_beside_the_whole() {
    let (white, orange, black) = ("9 9 9 ", "9 6 0 ", "0 0 0 ");
    let row = [white, &orange.repeat(4), white, &black.repeat(4), white].concat();
    let file = format!("P3 11 6 9 {0}{1}{0}", white.repeat(11), row.repeat(4));
    let expected = "\
1              2
┌───────────┐  ┌───────────┐
│      ▄▄▄▄ │  │ ▄▄▄▄ ▄▄▄▄ │
│      ████ │  │ ████ ████ │
│      ▀▀▀▀ │  │ ▀▀▀▀ ▀▀▀▀ │
└───────────┘  └───────────┘
1: include_bitmap!(\"in\")
2: include_bitmap!(\"in\", ink = auto)
warning: \"in\": a part in #FFAA00 is lost in what surrounds it; `--ink auto` keeps every part, \
and `--ink dark` keeps this result
";
    assert_eq!(advice(&file, &[]), expected);
    assert_eq!(advice(&file, &["--ink", "dark"]), "");
}

#[test]
fn strokes_and_trim_are_offered_where_they_help() {
    let is_ink = |x: i32, y: i32| (x - 64).abs().max((y - 64).abs()) == 20;
    let pixels: String =
        (0..128 * 128).map(|i| ['0', '1'][is_ink(i % 128, i / 128) as usize]).collect();
    let advice = advice(&format!("P1 128 128 {pixels}"), &["--width", "16"]);
    for options in ["width = 16, strokes = true)", "width = 16, strokes = true, trim = true)"] {
        assert!(advice.contains(options), "{advice}");
    }
    assert_eq!(self::advice(crate::LOGO, &["--width", "8"]), "");
}

#[test]
fn an_array_of_unknown_layout_is_shown_in_the_likely_ones() {
    let is_ink = |x: i32, y: i32| (x - 50).pow(2) + (y - 30).pow(2) < 700;
    let byte =
        |i: i32| (0..8).map(|bit| i32::from(is_ink(i % 128, i / 128 * 8 + bit)) << bit).sum();
    let bytes: Vec<i32> = (0..1024).map(byte).collect();
    let advice =
        advice(&format!("char a[] = {{{}}};", format!("{bytes:?}").replace(['[', ']'], "")), &[]);
    for words in [
        "\n1: include_bitmap!(\"in\", size = [128, 64], layout = vertical_lsb)\n2: ",
        "┐  ┌",
        "⣿",
        "`--size 128,64 --layout vertical_lsb`",
    ] {
        assert!(advice.contains(words), "{words:?} is not in {advice}");
    }
}

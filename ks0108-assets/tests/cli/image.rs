//! `ks0108-assets image`, and the flags in general.

use ks0108_assets::options::Spec;

use crate::{Folder, LOGO, PACKED_LOGO};

#[test]
fn it_previews_and_gives_the_cost_and_the_call() {
    let expected = "\
┌────┐
│█▀▀▄│
│ ▀  │
└────┘
4x3 pixels, 12 bytes
include_bitmap!(\"logo.pbm\")
";
    assert_eq!(Folder::new().run(&["image", "logo.pbm"]), expected);
}

#[test]
fn flags_become_the_macros_options() {
    let folder = Folder::new();
    let flags = "image --invert logo.pbm --width=8 --dither floyd-steinberg --crop 0,0,4,2 \
                 --frames 2,1";
    let report = folder.run(&flags.split(' ').collect::<Vec<_>>());
    let expected = "2 frames of 8x8 pixels, 32 bytes\ninclude_bitmap!(\"logo.pbm\", invert = true, \
                    width = 8, dither = floyd_steinberg, crop = [0, 0, 4, 2], frames = [2, 1])\n";
    assert!(report.ends_with(expected), "{report}");
    for off in [&["--no-invert"][..], &["--invert=false"], &["--invert", "false"]] {
        assert!(folder.run(&[&["image", "logo.pbm"], off].concat()).ends_with("invert = false)\n"));
    }
}

#[test]
fn every_output_can_be_fed_back() {
    let folder = Folder::new();
    for name in ["out.bin", "out.pbm", "mon logo été.PNG"] {
        folder.run(&["image", "logo.pbm", "-o", name]);
        folder.run(&["image", name, "-o", "again.bin"]);
        assert_eq!(folder.read("again.bin"), PACKED_LOGO, "{name}");
    }
    assert_eq!(folder.read("out.bin"), PACKED_LOGO);
    assert_eq!(folder.read("out.pbm"), b"P4\n4 3\n\xE0\x90\x40");
    assert!(folder.read("mon logo été.PNG").starts_with(b"\x89PNG"));
}

#[test]
fn frames_are_saved_one_above_another() {
    let folder = Folder::new();
    folder.run(&["image", "logo.pbm", "--frames", "2,1", "-o", "out.pbm"]);
    assert_eq!(folder.read("out.pbm"), b"P4\n2 6\n\xC0\x80\x40\x80\x40\x00");
}

#[test]
#[cfg_attr(windows, ignore = "Windows allows no such name")]
fn an_odd_name_stays_text_in_the_call() {
    let folder = Folder::new();
    folder.write("a\"); b\\\n.pbm", LOGO);
    let report = folder.run(&["image", "a\"); b\\\n.pbm"]);
    assert_eq!(report.lines().last(), Some(r#"include_bitmap!("a\"); b\\\n.pbm")"#));
}

#[test]
fn mistakes_on_the_command_line_are_explained() {
    let folder = Folder::new();
    for (line, words) in [
        ("", "start with a command"),
        ("imgae logo.pbm", "did you mean `image`?"),
        ("image", "needs a file"),
        ("image logo.pbm other.pbm", "other.pbm"),
        ("image logo.pbm --widht 3", "did you mean `--width`?"),
        ("image logo.pbm --width", "missing argument"),
        ("image logo.pbm --width 0", "from 1 to 4096"),
        ("image logo.pbm --width 1 --width 2", "given twice"),
        ("image logo.pbm --dither atkinsen", "did you mean `atkinson`?"),
        ("image logo.pbm -o out.bdf", "one of .png, .pbm, .bin"),
    ] {
        folder.assert_fails(&line.split_whitespace().collect::<Vec<_>>(), 2, words);
    }
}

#[test]
fn advice_is_spelt_as_flags() {
    let folder = Folder::new();
    folder.write("wide.pbm", format!("P1 300 1 {}", "1".repeat(300)));
    folder.assert_fails(&["image", "wide.pbm"], 1, "`--width 128 --height 64`");
}

/// Flags are added here and never removed, as scripts written for a release must keep working.
#[test]
fn help_lists_every_option() {
    let help = Folder::new().run(&["--help"]);
    let flags = "size height index weight hinting threshold chars chars-range chars-file fallback \
        cell glyphs glyphs-range proportional \
        charset array icons figures chars-encoding kerning tabular spacing plain width dither invert crop frames frame \
        flip rotate ink strokes trim layout output";
    let specs = ks0108_assets::bitmap::OPTIONS.iter().chain(ks0108_assets::font::OPTIONS);
    for flag in flags.split(' ') {
        assert!(help.contains(&format!(" --{flag} ")), "--{flag} is gone");
    }
    for Spec { name, .. } in specs {
        assert!(flags.split(' ').any(|flag| flag == *name), "add --{name} to this test");
    }
}

#[test]
fn it_flips_and_rotates() {
    let report = Folder::new().run(&["image", "logo.pbm", "--flip", "vertical", "--rotate", "90"]);
    assert!(report.starts_with("┌───┐\n│█▀▄│\n│▀▄ │\n"), "{report}");
    assert!(report.ends_with("flip = vertical, rotate = 90)\n"), "{report}");
}

#[test]
fn it_tells_the_delays_and_what_is_left_out() {
    let folder = Folder::new();
    let mut encoder = gif::Encoder::new(Vec::new(), 1, 1, &[0; 6]).unwrap();
    for delay in [5, 200] {
        let frame = gif::Frame::from_indexed_pixels(1, 1, [0], None);
        encoder.write_frame(&gif::Frame { delay, ..frame }).unwrap();
    }
    folder.write("blink.gif", encoder.into_inner().unwrap());
    assert!(folder.run(&["image", "blink.gif", "--frames", "all"]).contains("[50, 2000] ms\n"));
    let told = folder.command(&["image", "blink.gif"]).output().unwrap().stderr;
    assert!(String::from_utf8(told).unwrap().contains("first of 2 frames is read; `--frames all`"));
}

//! Whatever a file has beyond the result is told.

use crate::files;
use crate::support::{FLAG, art, int, ints, remarks, warnings, word};

#[test]
fn bytes_after_the_picture_are_told_in_every_format() {
    for (format, file) in files::in_every_format(FLAG) {
        assert_eq!(warnings(&file, &[]) + &remarks(&file, &[]), "", "{format}");
        if format != "XBM" {
            let padded = [&file[..], b"\r\n\0"].concat();
            assert_eq!(warnings(&padded, &[]) + &remarks(&padded, &[]), "", "{format}");
            let twice = [&file[..], &file].concat();
            assert_eq!(art(&twice, &[]), FLAG, "{format}");
            assert!(remarks(&twice, &[]).contains("bytes after the end"), "{format}");
        }
    }
}

#[test]
fn rows_that_a_header_does_not_count_are_warned_of() {
    assert!(warnings(b"P4 8 1\n\xF0\x0F\x3C", &[]).contains("2 bytes more than 8x1 pixels take"));
}

#[test]
fn set_bits_beyond_the_edge_are_told() {
    let xbm =
        |bytes| format!("#define a_width 5\n#define a_height 2\nchar a_bits[] = {{{bytes}}};");
    let told = "1 set bits lie beyond the edge of 5x2";
    assert!(remarks(xbm("0x21, 0x01").as_bytes(), &[]).contains(told));
    assert!(remarks(b"P4 5 2\n\x84\x80", &[]).contains(told));
    assert!(remarks(xbm("0xE1, 0xE1").as_bytes(), &[]).contains("6 set bits"));
    assert_eq!(warnings(xbm("0x21, 0x01").as_bytes(), &[]), "");
}

#[test]
fn frames_and_parts_of_frames_are_told() {
    let file = files::gif(2, 1, &[(0, &["#."]), (1, &["##"])]);
    assert!(remarks(&file, &[]).contains("only the first of 2 frames"));
    assert!(remarks(&file, &[("frames", ints([2, 1]))]).contains("only the first of 2 frames"));
    for chosen in [("frames", word("all")), ("frame", int(0))] {
        let told = remarks(&file, &[chosen]);
        assert!(told.ends_with("what frame 1 has beyond the GIF's 2x1 is left out"), "{told}");
    }
}

#[test]
fn a_size_that_another_array_lends_is_told() {
    let text = b"#define a_width 7\n#define a_height 2\nchar a[] = {1, 2};\nchar b[] = {3, 4};";
    let told = |name| remarks(text, &[("array", word(name)), ("layout", word("horizontal_lsb"))]);
    assert_eq!(told("a"), "");
    assert!(told("b").contains("takes that of `a`; give `size = [7, 2]`"));
}

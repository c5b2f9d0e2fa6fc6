//! XBM and PBM as editors save them.

use crate::files;
use crate::support::{FLAG, art, assert_refused};

fn encodings(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let marked = format!("\u{FEFF}{text}");
    let utf16 =
        |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
    vec![
        ("UTF-8", text.into()),
        ("Latin-1", text.chars().map(|c| c as u8).collect()),
        ("UTF-16LE", utf16(text, u16::to_le_bytes)),
        ("UTF-16BE", utf16(text, u16::to_be_bytes)),
        ("marked UTF-16LE", utf16(&marked, u16::to_le_bytes)),
        ("marked UTF-16BE", utf16(&marked, u16::to_be_bytes)),
        ("marked UTF-8", marked.into()),
    ]
}

#[test]
fn encodings_line_ends_and_case_do_not_matter() {
    for clean in [files::xbm(FLAG), files::plain_pbm(FLAG)] {
        let edited = [
            clean.replace('\n', "\r\n"),
            clean.replace('\n', "\r"),
            clean.replace('\n', " \t\n\n"),
            clean.replace(' ', "\t"),
            clean.to_uppercase(),
            format!("\n  {}", clean.trim_end()),
        ];
        for text in edited {
            for (encoding, file) in encodings(&text) {
                assert_eq!(art(&file, &[]), FLAG, "{text:?} in {encoding}");
            }
        }
    }
}

#[test]
fn the_header_of_a_binary_pbm_may_have_any_line_end() {
    for line_end in ["\r\n", " \n", " \t\r\n", "\r"] {
        let file = files::binary_pbm(FLAG, line_end);
        assert_eq!(art(&file, &[]), FLAG, "{line_end:?}");
        assert_eq!(art(&[b"\xEF\xBB\xBF", &file[..], b"\r\n"].concat(), &[]), FLAG);
    }
}

#[test]
fn line_ends_converted_inside_binary_pixels_are_refused() {
    assert_refused(b"P4\r\n8 3\r\n\xFF\r\n\xFF", &[], "line ends were converted");
}

#[test]
fn a_plain_pbm_may_have_comments_between_its_rows() {
    assert_eq!(art(b"P1 2 2\n10 # row 1\n01", &[]), ["#.", ".#"]);
}

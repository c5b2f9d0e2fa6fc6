//! BDF as people save it, and as we write it.

use ks0108_assets::options::Value::Range;

use crate::support::{WEDGE, content, data_text, encodings, file, wedges};

#[test]
fn encodings_line_ends_and_comments_do_not_matter() {
    let clean = wedges("ISO10646-1", [65, 66]);
    let expected = content(&clean).bytes();
    assert_eq!(content(&clean).read().glyphs[&'B'].ink, WEDGE);
    for text in [
        clean.replace('\n', "\r\n"),
        clean.replace('\n', "\r"),
        clean.replace('\n', " \t\n\n"),
        clean.replace(' ', "\t"),
        clean.replace("E0\n", "e0\n"),
        clean.replace("E0\n80", "E000\n8000"),
        clean.replace("BITMAP", "COMMENT ENDCHAR © Jürgen\nBITMAP"),
        clean.replace("DWIDTH 4 0\n", "").replace("CHARS", "DWIDTH 4 0\nCHARS"),
        clean.replace("Wedge", "\"); panic!(\"\\n"),
        clean.to_uppercase(),
        format!("\n{}", clean.trim_end()),
    ] {
        let latin1 = text.chars().map(|c| c as u8).collect();
        for saved in encodings(&text).into_iter().chain([latin1]) {
            assert_eq!(content(&saved).bytes(), expected, "{text:?} as {:x?}", &saved[..4]);
        }
    }
}

#[test]
fn an_8_bit_charset_is_mapped() {
    let job = |charset| content(wedges(charset, [0x41, 0xA4, 0xE1])).set("chars", Range(' ', '𝄞'));
    for (charset, chars) in [
        ("ISO8859-1", "A¤á"),
        ("iso8859-5", "AЄс"),
        ("ISO8859-7", "Aα€"),
        ("ISO8859-15", "Aá€"),
        ("KOI8-R", "AА╓"),
        ("microsoft-cp1251", "A¤б"),
        ("IBM-CP437", "Aßñ"),
    ] {
        assert_eq!(job(charset).read().chars(), chars, "{charset}");
    }
}

#[test]
fn faults_are_named_with_their_line() {
    let clean = wedges("ISO10646-1", [65]);
    for (from, to, words) in [
        ("E0", "G0", "line 11: a row of the bitmap is not hexadecimal"),
        ("80\nEND", "END", "line 12: `BBX` promises 2 rows, but there are 1"),
        ("80\nEND", "80\n80\nEND", "line 13: `BBX` promises 2 rows, but there are more"),
        ("BBX 3", "BBX 9", "line 11: a row of the bitmap is narrower"),
        ("BBX 3", "BBX -3", "line 9: `BBX` has a negative size"),
        ("BBX 3 2 0 -1", "BBX 3 2", "line 9: `BBX` needs 4 whole numbers"),
        ("ENCODING 65\n", "", "line 6: this glyph has no `ENCODING`"),
        ("DWIDTH 4 0\n", "", "no `DWIDTH`"),
        ("ENDCHAR\n", "", "expected `ENDCHAR`"),
        ("SIZE 8 72 72", "SIZE 8 72 72 4", "shades of grey"),
    ] {
        content(clean.replace(from, to)).assert_refused(words);
    }
}

#[test]
fn the_round_trip_is_exact() {
    for job in [
        file("5x8.bdf"),
        file("9x15.bdf").flag("plain", true),
        file("helvR08.bdf").chars("j ~").int("spacing", -1),
        file("dejavu.ttf").size(13).chars("AVTo.jÅЖΩ€"),
        file("inter.otf").int("height", 24).chars("17.A").flag("tabular", true).flag("plain", true),
        file("roboto.ttf").size(6).chars("ЖAV").text("fallback", "5x8.bdf"),
    ] {
        let packed = job.pack().unwrap();
        assert_eq!(content(packed.to_bdf()).bytes(), packed.bytes());
    }
}

#[test]
fn a_touched_up_glyph_is_all_that_changes() {
    let job = file("few.ttf").size(16).chars("AV.").text("fallback", "5x8.bdf");
    let bdf = job.pack().unwrap().to_bdf();
    let (before, dot) = bdf.split_once("ENCODING 46\n").unwrap();
    let (_, after) = dot.split_once("ENDCHAR").unwrap();
    let wedge = "ENCODING 46\nDWIDTH 4 0\nBBX 3 2 0 -1\nBITMAP\nE0\n80\nENDCHAR";
    let mut expected = job.read();
    let dot = expected.glyphs.get_mut(&'.').unwrap();
    (dot.advance, dot.ink) = (4, WEDGE.into());
    let touched = content([before, wedge, after].concat()).read();
    assert_eq!((touched.glyphs, touched.kerning), (expected.glyphs, expected.kerning));
}

#[test]
fn no_name_reaches_the_bdf_that_we_write() {
    let name = "a\"\nENDFONT\n.bdf";
    let odd = file(name).beside(name, data_text("5x8.bdf").replace("Fixed", "\"\"ENDFONT"));
    assert_eq!(odd.pack().unwrap().to_bdf(), file("5x8.bdf").pack().unwrap().to_bdf());
}

#[test]
fn a_charset_can_be_wide_overridden_or_unknown() {
    let job = |charset, code| content(wedges(charset, [code])).set("chars", Range(' ', '𝄞'));
    for (charset, code, chars) in [
        ("RAWIN-R", 198, "Ж"),
        ("JISX0208.1983-0", 0x2422, "あ"),
        ("GB2312.1980-0", 0x3021, "啊"),
        ("KSC5601.1987-0", 0x3021, "가"),
    ] {
        assert_eq!(job(charset, code).read().chars(), chars, "{charset}");
    }
    assert_eq!(job("ISO8859-1", 198).text("charset", "cp1251").read().chars(), "Ж");
    assert_eq!(job("Klingon-1", 198).read().chars(), "Æ");
    assert!(job("Klingon-1", 198).warnings().contains("\"Klingon-1\" is unknown"));
    assert_eq!(job("Klingon-1", 198).text("charset", "raw").warnings(), "");
    job("ISO8859-1", 198).text("charset", "klingon").assert_refused("is unknown");
}

#[test]
fn the_frame_may_be_missing_but_no_part_of_a_glyph() {
    let clean = wedges("ISO10646-1", [65, 66]);
    let (open, uncounted) = (clean.replace("ENDFONT\n", ""), clean.replace("CHARS 2\n", ""));
    for text in [&open, &uncounted] {
        assert_eq!(content(text).bytes(), content(&clean).bytes());
    }
    let headless = &open[open.find("STARTCHAR").unwrap()..];
    assert_eq!(content(headless).read().glyphs, content(&clean).read().glyphs);
    content(open.trim_end_matches("ENDCHAR\n")).assert_refused("it ends inside a glyph");
    content(&open[..open.rfind("STARTCHAR").unwrap()]).assert_refused("1 of its 2 glyphs");
}

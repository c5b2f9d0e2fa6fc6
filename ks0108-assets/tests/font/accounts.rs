//! Every set bit of a file is in the font, or the result says what became of it.

use ks0108_assets::options::Value::Range;

use crate::c_source::{adafruit, u8g2};
use crate::support::{Job, content, data, file, wedges};

#[test]
fn open_glcd_keeps_the_rows_below_the_height_of_its_header() {
    let job = content("GLCDFONTDECL(f) = {0, 0, 2, 6, 'L', 1, 0xFC, 0x80};");
    let font = job.read();
    assert_eq!((font.height, font.glyphs[&'L'].ink.len()), (8, 7));
    assert_eq!(job.warnings(), "");
}

#[test]
fn a_proportional_open_glcd_font_may_use_the_low_bits_of_its_last_page() {
    let source = |last: u8| format!("GLCDFONTDECL(f) = {{9, 9, 1, 10, '|', 1, 1, 0xFF, {last}}};");
    let shifted = content(source(0xC0));
    assert_eq!(shifted.read().glyphs[&'|'].ink.len(), 10);
    assert_eq!(content(source(0x03)).bytes(), shifted.bytes());
    assert!(content(source(0xC3)).warnings().contains("does not fit the 10 rows"));
}

#[test]
fn what_lies_outside_the_glyphs_of_a_c_font_is_told() {
    let helvetica = file("helvR08.bdf").read();
    let cases = [
        (
            "GLCDFONTDECL(f) = {0, 0, 1, 7, 'A', 1, 0x7F, 0x41};".into(),
            "the 1 byte after the 1 glyphs",
        ),
        (adafruit(&helvetica).replace("0x7E, 13", "0x7D, 13"), "no glyph from 0x20 to 0x7D uses"),
        (u8g2("f", &helvetica).replace("\";", "\\0\\1\\2\";"), "after its last glyph"),
        (
            "char f[] U8X8_FONT_SECTION(\"f\") = {65, 65, 1, 1, 1, 2, 3, 4, 5, 6, 7, 8, 9};".into(),
            "after its last glyph",
        ),
        (
            "//GLCD FontSize : 2 x 7\nchar f[] = {1, 1, 2 // Code for char A\n};".into(),
            "outside a glyph's width",
        ),
        (
            "//GLCD FontSize : 2 x 7\nchar f[] = {2, 1, 130 // Code for char A\n};".into(),
            "or height",
        ),
        ("char f[] = {5, 8, 'A', 1, 0, 0, 5, 6, 1, 2, 3, 4, 5, 6};".into(), "jump table"),
    ];
    for (source, words) in cases {
        let job = content(&source);
        assert!(job.warnings().contains(words), "{words}: {}", job.warnings());
        // Whoever names the characters has them all, so only the command tells.
        let chosen = job.chars("A");
        assert_eq!(chosen.warnings(), "");
        assert!(chosen.remarks().contains(words));
    }
}

#[test]
fn a_header_that_does_not_fit_the_length_is_refused() {
    content("char f[] = {0, 0, 3, 7, 'A', 9, 1, 2, 3, 4, 5, 6, 7};")
        .assert_refused("it has 13 bytes, where its header calls for 33");
    content("char f[] = {5, 8, 'A', 1, 0, 0, 5, 6, 1, 2, 3, 4};").assert_refused("is not a font");
}

#[test]
fn the_command_tells_what_a_desktop_font_loses() {
    let ascii = || wedges("ISO8859-1", 65..=90);
    let mut psf = vec![0x36, 0x04, 0, 1];
    psf.extend([0x81; 257]);
    let mut narrow_psf = b"\x72\xB5\x4A\x86".to_vec();
    narrow_psf.extend([0, 32, 0, 128, 1, 1, 7].into_iter().flat_map(u32::to_le_bytes));
    narrow_psf.extend([0x81; 128]);
    let cases: [(Vec<u8>, _); 7] = [
        (ascii().replacen("E0", "F0", 1).into(), "box of its glyph is left out of 'A'"),
        (
            ascii().replacen("E0", "40", 1).replace("ENCODING 66", "ENCODING 65").into(),
            "several glyphs for 'A'",
        ),
        (
            ascii().replace("ENCODING 66", "ENCODING 300").into(),
            "not in its charset, such as 0x12C",
        ),
        ((ascii() + &ascii()).into(), "the glyphs after `ENDFONT`"),
        (b"0041:0102030405060708\n0041:0102030405060709\n".into(), "several glyphs for 'A'"),
        (psf, "the 1 bytes at its end"),
        (narrow_psf, "box of its glyph is left out"),
    ];
    for (bytes, words) in cases {
        let job = content(bytes).chars("A");
        assert!(job.remarks().contains(words), "{words}: {}", job.remarks());
        assert_eq!(job.warnings(), "");
    }
    for name in ["5x8.bdf", "helvB12-0.pcf.gz", "helvB12-3.pcf.gz", "Lat15-Terminus20x10.psf.gz"] {
        assert_eq!(content(data(name)).remarks(), "", "{name}");
    }
}

#[test]
fn a_font_with_nearly_none_of_the_default_characters_lists_what_it_has() {
    let font = |ascii: &str| {
        content(wedges("ISO10646-1", ascii.bytes().map(u32::from).chain(0x5341..0x5360)))
    };
    font("\\").assert_refused("only 1 of printable ASCII, but has 31 glyphs from U+5341");
    assert_eq!(font("\\").chars("\\").read().chars(), "\\");
    assert_eq!(font("0123456789").warnings(), "");
    assert!(font("0123456789").remarks().contains("only 10 of printable ASCII"));
    assert_eq!(content(wedges("ISO10646-1", [67, 70, 176])).read().chars(), "CF");
}

fn with_one_glyph_at_c3(name: &str) -> String {
    format!("GLCDFONTDECL({name}) = {{0, 0, 2, 7, 0xC3, 1, 0x7F, 0x01}};")
}

#[test]
fn a_code_page_in_the_name_is_told() {
    for (name, page) in [
        ("Mini_Win1251", "cp1251"),
        ("koi8r_5x7", "koi8_r"),
        ("f_iso8859_2", "iso8859_2"),
        ("cp866x8", "cp866"),
    ] {
        let (job, advice) = (content(with_one_glyph_at_c3(name)), format!("`charset = {page}`"));
        assert!(job.clone().chars("Ã").warnings().contains(&advice), "{name}");
        job.clone().chars("Г").assert_refused(&advice);
        assert_eq!(job.text("charset", page).warnings(), "");
    }
    let in_file = file("a/f-1251.h").beside("a/f-1251.h", with_one_glyph_at_c3("f"));
    assert!(in_file.warnings().contains("is 'Г'"));
    let labelled =
        |charset| file("koi8.bdf").beside("koi8.bdf", wedges(charset, [0xE7])).chars("ç");
    assert!(labelled("ISO8859-1").warnings().contains("`charset = koi8_r`"));
    assert_eq!(labelled("ISO8859-2").warnings(), "");
    for name in ["f_cp1252", "size437", "f12510"] {
        assert_eq!(content(with_one_glyph_at_c3(name)).warnings(), "", "{name}");
    }
    content(with_one_glyph_at_c3("f"))
        .chars("Г")
        .assert_refused("if its codes are those of a code page");
}

#[test]
fn an_upper_half_that_is_not_latin_1_is_told() {
    let source = |job: Job| {
        let mut font = job.set("chars", Range(' ', 'ÿ')).read();
        font.glyphs.retain(|&character, _| character <= 'ÿ');
        content(u8g2("f", &font))
    };
    let cyrillic = source(file("ter-u12n_cp1251.pcf.gz").text("charset", "raw"));
    assert!(cyrillic.warnings().contains("Latin-1, which they do not look like"));
    assert_eq!(cyrillic.clone().chars("Az°").warnings(), "");
    assert_eq!(cyrillic.text("charset", "cp1251").warnings(), "");
    assert_eq!(source(file("Lat15-Terminus16.psf.gz")).warnings(), "");

    let columns = |code| {
        if code == 32 {
            "0, 0, 0,"
        } else if code == 0xDB {
            "255, 255, 255,"
        } else {
            "1, 2, 3,"
        }
    };
    let glyphs: String = (32..=0xE0).map(columns).collect();
    let dos = content(format!("GLCDFONTDECL(f) = {{0, 0, 3, 8, 32, 193, {glyphs}}};"));
    assert!(dos.warnings().contains("as in `charset = cp437`"));
}

#[test]
fn a_table_of_256_is_the_pcs_only_if_it_has_the_full_block() {
    let table = |block: u8| {
        let column = |n: usize| match n / 5 {
            32 => 0,
            219 => block,
            _ => 0x11,
        };
        content(format!(
            "char f[] = {{{}}};",
            (0..1280).map(|n| format!("{},", column(n))).collect::<String>()
        ))
    };
    assert_eq!(table(0xFF).warnings(), "");
    assert!(table(0x11).warnings().contains("`charset = cp437`"));
    assert_eq!(table(0x11).chars("A").warnings(), "");
}

#[test]
fn a_name_in_the_file_cannot_steer_the_terminal() {
    let font = wedges("ISO10646-1", [65]).replace("STARTCHAR c", "STARTCHAR bolt\x1b]0;x");
    content(font).text("icons", "bolt").assert_refused(r"bolt\u{1b}]0;x");
    assert!(content(wedges("\x1b[2J-1", [65])).warnings().contains(r"\u{1b}[2J"));
}

#[test]
fn more_glyphs_than_unicode_has_are_refused() {
    content("1:0000000000000000\n".repeat(300_001)).assert_refused("more than 300000 glyphs");
}

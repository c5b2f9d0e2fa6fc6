//! Plain tables of glyphs in C. Each is written here from glyphs that FreeType has confirmed.

use std::collections::BTreeMap;

use ks0108_assets::Blame;
use ks0108_assets::options::Value::{Range, Str};

use crate::reader::{Font, Glyph};
use crate::support::{Job, content, file};

type Pixel = (i32, i32);

/// The pixel in each bit of a glyph's bytes, from bit 0 of the first.
fn places(layout: &str, width: i32, height: i32) -> Vec<Pixel> {
    let (pages, row_bytes) = ((height + 7) / 8, (width + 7) / 8);
    let length = if layout.starts_with("horizontal") { row_bytes * height } else { width * pages };
    let place = |n: i32| {
        let (byte, bit) = (n / 8, if layout.ends_with("msb") { 7 - n % 8 } else { n % 8 });
        match layout {
            "vertical_lsb" | "vertical_msb" => (byte % width, byte / width * 8 + bit),
            "columns_lsb" | "columns_msb" => (byte / pages, byte % pages * 8 + bit),
            "columns_big_endian" => (byte / pages, (pages - 1 - byte % pages) * 8 + bit),
            _ => (byte % row_bytes * 8 + bit, byte / row_bytes),
        }
    };
    (0..8 * length).map(place).collect()
}

fn numbers(font: &Font, character: char, places: &[Pixel]) -> String {
    let ink = &font.glyphs[&character].ink;
    let bit = |(n, &(x, y)): (usize, &Pixel)| u8::from(ink.contains(&(x, y - font.ascent))) << n;
    let byte = |eight: &[Pixel]| format!("{:#04X},", eight.iter().enumerate().map(bit).sum::<u8>());
    places.chunks(8).map(byte).collect()
}

/// Five columns of each character, which `line` writes out.
fn table(declared: &str, chars: &str, line: impl Fn(char, String) -> String) -> Job {
    let (font, places) = (file("5x8.bdf").read(), places("vertical_lsb", 5, 8));
    let lines: String = chars.chars().map(|c| line(c, numbers(&font, c, &places)) + "\n").collect();
    content(format!("const unsigned char {declared} = {{\n{lines}}};"))
}

fn bare(_: char, numbers: String) -> String {
    numbers
}

fn labelled(character: char, numbers: String) -> String {
    format!("{numbers} // {character}")
}

fn ascii() -> String {
    (' '..='~').collect()
}

/// The ink, without the baseline, which a table of few glyphs does not show.
fn inks(font: &Font) -> BTreeMap<char, Vec<Pixel>> {
    let ink = |glyph: &Glyph| glyph.ink.iter().map(|&(x, y)| (x, y + font.ascent)).collect();
    font.glyphs.iter().map(|(&character, glyph)| (character, ink(glyph))).collect()
}

#[track_caller]
fn assert_is_5x8(job: &Job, chars: &str) {
    assert_eq!(inks(&job.read()), inks(&file("5x8.bdf").chars(chars).read()));
    assert_eq!(job.warnings(), "");
}

#[test]
fn the_size_comes_from_the_declaration_the_name_the_lines_or_an_option() {
    let ascii = ascii();
    assert_is_5x8(&table("f[][5]", &ascii, |_, numbers| format!("{{{numbers}}},")), &ascii);
    assert_is_5x8(&table("f[]", &ascii, bare), &ascii);
    let ragged = |declared, chars| table(declared, chars, |_, it| it.replacen(',', ",\n", 2));
    assert_is_5x8(&ragged("font5x7[]", &ascii[..60]), &ascii[..60]);
    ragged("f[]", &ascii[..60]).assert_refused("`f` on line 1");
    assert_is_5x8(&ragged("f[]", &ascii[..60]).cell(5, 7), &ascii[..60]);
    let error = table("f[]", &ascii, bare).cell(6, 8).assert_refused("not whole cells of 6x8");
    assert_eq!(*error.blame(), Blame::Value("cell".into()));
}

#[test]
fn a_row_that_is_written_short_ends_in_zeros() {
    let short = |_, numbers: String| format!("{{{}0}},", numbers.trim_end_matches("0x00,"));
    let is_short = |c: &char| {
        file("5x8.bdf").chars(&c.to_string()).read().glyphs[c].ink.iter().all(|it| it.0 < 4)
    };
    let chars: String = " 0123ABC".chars().filter(is_short).collect();
    assert_is_5x8(&table("f[][5]", &chars, short).text("glyphs", &chars), &chars);
}

#[test]
fn a_blank_column_is_added_only_where_the_letters_fill_the_cell() {
    let advance = |chars| table("f[]", chars, labelled).read().glyphs[&'S'].advance;
    assert_eq!((advance("PRS"), advance("RSY")), (5, 6));
}

#[test]
fn labels_name_the_characters_in_many_ways() {
    let styles: [fn(char, String) -> String; 8] = [
        labelled,
        |c, numbers| format!("{{{numbers}}}, /* {c:?} */"),
        |c, numbers| format!("{numbers} // {} {c}", c as u8),
        |c, numbers| format!("{numbers} // {:x} {c}", c as u8),
        |c, numbers| format!("{numbers} // {:#X}", c as u8),
        |c, numbers| format!("{numbers} // U+{:04X} ({c})", c as u8),
        |c, numbers| format!("// char '{c}'\n{}", numbers.replace(',', ", // #\n")),
        |c, numbers| format!("/* {c} */ {numbers}"),
    ];
    for style in styles {
        for chars in ["STUVWXYZ[\\]^", "0123456789-.:ABCDEF%"] {
            assert_is_5x8(&table("f[]", chars, style), chars);
        }
    }
    let first_only = |c, numbers| if c == 'A' { labelled(c, numbers) } else { numbers };
    assert_is_5x8(&table("f[]", "ABCDEFG", first_only), "ABCDEFG");
}

#[test]
fn a_wrong_label_within_a_run_gives_way_to_the_place() {
    let slip = |c, numbers| labelled(if c == 'D' { '?' } else { c }, numbers);
    assert_is_5x8(&table("f[]", "ABCDEFG", slip), "ABCDEFG");
    let ascii = ascii();
    let counted = |c, numbers| format!("{numbers} // {}", c as u8 - b' ');
    assert_is_5x8(&table("f[]", &ascii, counted), &ascii);
}

#[test]
fn a_label_beyond_ascii_is_believed_and_an_unclear_one_is_told() {
    let ending = |label| {
        let line = move |c, it| if c == '.' { format!("{it} // {label}") } else { labelled(c, it) };
        table("f[]", "0123456789.", line)
    };
    assert_eq!(ending("·").read().chars(), "0123456789·");
    assert_eq!(ending("Ж").text("charset", "cp1251").read().chars(), "0123456789Ж");
    assert!(ending("Punkt").warnings().contains("line 12 is taken for ':'"));
    assert_is_5x8(
        &ending("Punkt").list("glyphs", [Range('0', '9'), Str(".".into())]),
        "0123456789.",
    );
}

#[test]
fn unlabelled_glyphs_are_named_by_the_option_or_refused() {
    for chars in ["0123456789", " 0123456789", " !0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"] {
        table("f[][5]", chars, bare).assert_refused("`glyphs");
        assert_is_5x8(&table("f[][5]", chars, bare).text("glyphs", chars), chars);
    }
    let skipping: String = (' '..='Z').chain('a'..='z').collect();
    table("f[][5]", &skipping, bare).assert_refused("do not look like");
    assert_is_5x8(&table("f[][5]", " !\"#", bare), " !\"#");

    let digits = table("f[][5]", "23456", bare);
    digits.clone().text("glyphs", "2345").assert_refused("names 4 characters for 5 cells");
    digits.clone().text("glyphs", "23455").assert_refused("names '5' (U+0035) twice");
    digits.clone().text("glyphs", " 3456").assert_refused("the space has ink");
    digits.text("glyphs", "LTJVX").assert_refused("do not look like");
}

#[test]
fn every_layout_is_told_by_its_letters() {
    let layouts = "vertical_lsb vertical_msb horizontal_msb horizontal_lsb columns_lsb \
                   columns_msb columns_big_endian";
    for (name, width, height) in [("5x8.bdf", 5, 8), ("10x20.bdf", 10, 20)] {
        let font = file(name).read();
        for layout in layouts.split(' ') {
            let places = places(layout, width, height);
            let rows: String = (' '..='~').map(|c| numbers(&font, c, &places) + "\n").collect();
            let job = content(format!("char f[] = {{{rows}}};"));
            assert_eq!(inks(&job.read()), inks(&font), "{name} {layout}");
        }
    }
}

#[test]
fn a_mirrored_table_is_refused_unless_it_is_described() {
    let font = file("5x8.bdf").read();
    let places: Vec<_> = places("vertical_lsb", 5, 8).iter().map(|&(x, y)| (4 - x, y)).collect();
    let rows: String = (' '..='~').map(|c| numbers(&font, c, &places) + "\n").collect();
    let job = content(format!("char f[] = {{{rows}}};"));
    job.assert_refused("do not look like");
    let described = job.cell(5, 8).set("glyphs", Range(' ', '~')).text("layout", "vertical_lsb");
    assert!(inks(&described.read())[&'L'].contains(&(4, 1)));
}

#[test]
fn square_icons_need_a_layout() {
    let job = content("char icons[][8] = {{1, 3, 7, 15, 0, 0, 0, 128}};").text("glyphs", "▶");
    job.assert_refused("`layout`");
    let ink = |layout| inks(&job.clone().text("layout", layout).read())[&'▶'].clone();
    assert!(ink("vertical_lsb").contains(&(3, 0)) && !ink("vertical_lsb").contains(&(0, 3)));
    assert!(ink("horizontal_lsb").contains(&(0, 3)));
}

#[test]
fn glyphs_are_never_taken_for_a_header() {
    // As openGLCD's, these bytes promise one glyph that is 21 rows high.
    let rows = "0x12, 0x15, 0x15, 0x15, 0x09, /* S */\n0x01, 0x01, 0x1F, 0x01, 0x01, /* T */\n\
                0x0F, 0x10, 0x10, 0x10, 0x0F, /* U */\n0x03, 0x0C, 0x10, 0x0C, 0x03, /* V */\n";
    for declared in ["f[4][5]", "f[]"] {
        assert_eq!(content(format!("char {declared} = {{\n{rows}}};")).read().chars(), "STUV");
    }
}

#[test]
fn mikroe_without_widths_and_widths_without_mikroe() {
    let font = file("6x10.bdf").chars("EFG").read();
    let places = places("columns_lsb", 6, 10);
    let rows = |start: &str| -> String {
        let row = |c| format!("{start}{} // Code for char {c}\n", numbers(&font, c, &places));
        ('E'..='G').map(row).collect()
    };
    let fixed = content(format!("//GLCD FontSize : 6 x 10\nshort f[] = {{\n{}}};", rows("")));
    let with_widths = content(format!("short f[] = {{\n{}}};", rows("5, ")));
    assert_eq!(fixed.read().glyphs, font.glyphs);
    assert_eq!(with_widths.read().glyphs, font.glyphs);
}

#[test]
fn one_table_among_other_arrays_needs_no_name_and_two_do() {
    let font = file("5x8.bdf").read();
    let array = |name, chars: &str| {
        let row = |c| labelled(c, numbers(&font, c, &places("vertical_lsb", 5, 8))) + "\n";
        format!("char {name}[][5] = {{\n{}}};\n", chars.chars().map(row).collect::<String>())
    };
    let one = array("low", "ABCD") + "char logo[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10};\n";
    assert_is_5x8(&content(&one), "ABCD");
    let two = content(one + &array("high", "EFGH"));
    two.assert_refused("`low`, `high`; choose one");
    assert_is_5x8(&two.clone().text("array", "high"), "EFGH");
    two.text("array", "logo").assert_refused("`logo` on line 7");
}

#[test]
fn a_font_that_describes_itself_takes_no_description() {
    file("5x8.bdf").cell(5, 8).assert_refused("describes itself");
    content("GLCDFONTDECL(f) = {0, 0, 1, 7, 'A', 1, 0x7F};")
        .cell(1, 8)
        .assert_refused("describes itself");
}

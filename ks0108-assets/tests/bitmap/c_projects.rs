//! C arrays as firmware projects and their converters write them.

use crate::support::{Given, art, assert_refused, ints, warnings, word};

const BOOT: &[&str] =
    &["####..#####..", "#.....#....#.", "###...#####..", "#.....#..#...", "#.....#...#.#"];

const CLOCK: &[&str] = &[
    "................",
    "......####......",
    "....##....##....",
    "...#........#...",
    "..#.....#....#..",
    "..#.....#....#..",
    ".#......#.....#.",
    ".#......#.....#.",
    ".#...####.....#.",
    ".#............#.",
    "..#..........#..",
    "..#..........#..",
    "...#........#...",
    "....##....##....",
    "......####......",
    "................",
];

/// A line of Arduino's binary literals for each row, the leftmost pixel in the high bit.
fn rows(art: &[impl AsRef<str>]) -> String {
    let literal = |pixels: &[u8]| {
        let digits = str::from_utf8(pixels).unwrap().replace('#', "1").replace('.', "0");
        format!("B{digits:0<8},")
    };
    let line = |row: &str| row.as_bytes().chunks(8).map(literal).collect::<String>() + "\n";
    art.iter().map(|row| line(row.as_ref())).collect()
}

/// The same, with the leftmost pixel in the low bit.
fn rows_low_bit_first(art: &[&str]) -> String {
    let mirrored = |row: &&str| {
        let bytes = row.as_bytes().chunks(8).flat_map(|pixels| pixels.iter().rev());
        bytes.map(|&pixel| char::from(pixel)).collect::<String>()
    };
    rows(&art.iter().map(mirrored).collect::<Vec<_>>())
}

#[track_caller]
fn assert_reads(text: &str, given: Given, picture: &[&str]) {
    assert_eq!(art(text.as_bytes(), given), picture, "{text}");
    assert_eq!(warnings(text.as_bytes(), given), "", "{text}");
}

fn marlin(width: usize, art: &[&str]) -> String {
    format!(
        "#define CUSTOM_BOOTSCREEN_BMPWIDTH {width}\n\
         const unsigned char custom_start_bmp[] PROGMEM = {{\n{}}};\n",
        rows(art)
    )
}

#[test]
fn a_width_and_the_length_give_the_height() {
    let text = marlin(13, BOOT);
    assert_reads(&text, &[], BOOT);
    assert_reads(&format!("// This bitmap from 128x64 data\n{text}"), &[], BOOT);
    assert_reads(&format!("#define LCD_WIDTH 128\n#define LCD_HEIGHT 64\n{text}"), &[], BOOT);
    let other = marlin(16, CLOCK);
    assert_reads(&format!("#ifdef ANIMATED\n{other}#else\n{text}#endif\n"), &[], BOOT);
    assert_reads(&format!("#if 1\n{text}#else\n{other}#endif\n"), &[], BOOT);
}

#[test]
fn a_compressed_copy_is_no_picture() {
    let text = marlin(13, BOOT) + "const unsigned char custom_start_bmp_rle[4] = {9, 2, 3, 4};";
    assert_reads(&text, &[], BOOT);
    assert_refused(text.as_bytes(), &[("array", word("custom_start_bmp_rle"))], "compressed");
}

#[test]
fn a_width_that_may_be_wrong_is_not_trusted() {
    assert_refused(marlin(24, BOOT).as_bytes(), &[], "the width of 24 on line 1 does not fit");
    assert_refused(marlin(8, CLOCK).as_bytes(), &[], "the width of 8 on line 1 does not fit");
    let longer = marlin(13, BOOT).replace("[]", "[12]");
    assert_refused(longer.as_bytes(), &[], "does not say its size");

    let narrow = marlin(11, BOOT);
    assert!(warnings(narrow.as_bytes(), &[]).contains("2 set bits lie beyond the edge of 11x5"));
    assert_eq!(warnings(narrow.as_bytes(), &[("size", ints([11, 5]))]), "");
    let unrelated = marlin(13, BOOT).replace("CUSTOM_BOOTSCREEN_BMP", "SCREEN_");
    assert!(warnings(unrelated.as_bytes(), &[]).contains("may not be this array's"));
}

#[test]
fn the_bit_order_of_an_outline_is_guessed() {
    let size = [("size", ints([16, 16]))];
    for bytes in [rows(CLOCK), rows_low_bit_first(CLOCK)] {
        assert_eq!(art(format!("char icon[] = {{{bytes}}};").as_bytes(), &size), CLOCK);
    }
}

#[test]
fn other_arrays_show_the_bit_order_of_a_narrow_one() {
    let arrow = ["#.......", "###.....", "#......."];
    let array = |name: &str, art: &[&str]| {
        let (width, height, bytes) = (art[0].len(), art.len(), rows_low_bit_first(art));
        format!(
            "#define {name}_width {width}\n#define {name}_height {height}\n\
             const char {name}[] PROGMEM = {{{bytes}}};\n"
        )
    };
    let chosen = [("array", word("arrow"))];
    assert_eq!(art(array("arrow", &arrow).as_bytes(), &chosen)[0], ".......#");
    let text = array("arrow", &arrow) + &array("clock", CLOCK) + &array("timer", CLOCK);
    assert_eq!(art(text.as_bytes(), &chosen), arrow);
    assert!(warnings(text.as_bytes(), &chosen).contains("`layout = horizontal_lsb` to keep"));
}

fn lvgl(bytes: &str, fields: &str) -> String {
    format!(
        "const LV_ATTRIBUTE_MEM_ALIGN uint8_t logo_map[] = {{\n{bytes}}};\n\
         const lv_img_dsc_t logo = {{ {fields}, .data_size = sizeof(logo_map), .data = logo_map }};"
    )
}

#[test]
fn lvgl_has_a_palette_before_its_rows() {
    let (white, navy, clear) = ("255, 255, 255, 255,", "255, 0, 0, 255,", "0, 0, 0, 0,");
    let fields = ".header.cf = LV_IMG_CF_INDEXED_1BIT, .header.h = 5, .header.w = 13";
    let text = lvgl(&format!("{white}{navy}{}", rows(BOOT)), fields);
    for given in [&[][..], &[("array", word("logo"))], &[("array", word("logo_map"))]] {
        assert_reads(&text, given, BOOT);
    }
    assert_reads(&text, &[("size", ints([13, 5]))], BOOT);
    let negative = lvgl(&format!("{navy}{clear}{}", rows(BOOT)), fields);
    assert_eq!(art(negative.as_bytes(), &[])[0], "....##.....##");
    assert_refused(
        lvgl(&rows(BOOT), fields).as_bytes(),
        &[],
        "take 18 bytes, but `logo_map` has 10",
    );
}

#[test]
fn lvgl_has_several_formats_and_headers() {
    let version_9 = |format: &str, more: &str| {
        format!(".header = {{ .cf = LV_COLOR_FORMAT_{format}, .w = 3, .h = 2, {more} }}")
    };
    let four_colours = "0,0,0,255, 255,255,255,255, 0,255,255,255, 0,0,128,255,";
    for (bytes, fields) in [
        ("0xA0, 0x40", version_9("A1", "")),
        ("0xA0, 0, 0x40, 0", version_9("A1", ".stride = 2")),
        ("0xF7, 0x80, 0x0C, 0x30", version_9("A4", ".stride = 2")),
        ("0, 200, 90, 255, 10, 130", version_9("L8", "")),
        (&format!("{four_colours} B00011100, B10110100"), version_9("I2", "")),
        ("0xA0, 0x40", "{ LV_IMG_CF_ALPHA_1BIT, 0, 0, 3, 2 }".into()),
    ] {
        let text = lvgl(bytes, &fields);
        let unnamed = text.replace(".data_size = ", "").replace(".data = ", "");
        assert_reads(if fields.starts_with('{') { &unnamed } else { &text }, &[], &["#.#", ".#."]);
    }
    let refused =
        |fields: String, words| assert_refused(lvgl("1, 2", &fields).as_bytes(), &[], words);
    refused(version_9("RGB565", ""), "`logo` on line 3: only indexed, alpha and grey");
    refused(version_9("A1", ".flags = 0 | LV_IMAGE_FLAGS_COMPRESSED"), "compressed");
}

fn converted(settings: &str, bytes: &str, [width, height]: [usize; 2]) -> String {
    format!(
        "/*****\n* {settings}\n*****/\nstatic const uint8_t image_data_logo[] = {{ {bytes} }};\n\
         const tImage logo = {{ image_data_logo, {width}, {height}, 8 }};"
    )
}

#[test]
fn lcd_image_converter_states_its_scan() {
    assert_reads(&converted("bits per pixel: 1", &rows(BOOT), [13, 5]), &[], BOOT);
    let given = [("size", ints([3, 2]))];
    for (main, line, bytes) in [
        ("top_to_bottom", "forward", "B11001000"),
        ("top_to_bottom", "backward", "B01100000, B01000000"),
        ("bottom_to_top", "forward", "B01000000, B11000000"),
        ("left_to_right", "forward", "B10000000, B11000000, 0"),
        ("right_to_left", "backward", "0, B11000000, B01000000"),
    ] {
        let settings = format!("main scan direction: {main}\n* line scan direction: {line}");
        assert_reads(&converted(&settings, bytes, [3, 2]), &given, &["##.", ".#."]);
    }
    for (setting, words) in
        [("RLE compression enabled: yes", "compressed"), ("bits per pixel: 4", "greys")]
    {
        assert_refused(converted(setting, "1", [8, 1]).as_bytes(), &[], words);
    }
    assert_refused(converted("", "1, 2, 3", [8, 1]).as_bytes(), &[], "has 3");
}

#[test]
fn lcd_image_converter_does_not_state_its_bands() {
    let ink = |x: usize, y: usize| (x + 2 * y) % 40 < 17 && x + y > 6;
    let row = |y| (0..24).map(|x| if ink(x, y) { '#' } else { '.' }).collect::<String>();
    let picture: Vec<_> = (0..24).map(row).collect();
    let byte =
        |at: usize| (0..8).map(|bit| u8::from(ink(at % 24, at / 24 * 8 + bit)) << bit).sum::<u8>();
    let pages: String = (0..72).map(|at| format!("{},", byte(at))).collect();
    let text = converted("main scan direction: left_to_right", &pages, [24, 24]);
    assert_eq!(art(text.as_bytes(), &[]), picture);
}

#[test]
fn any_struct_may_give_the_size() {
    assert_refused(b"char a[] = {};\nIcon icon = { a, 0, 0 };", &[], "`a` on line 1 is empty");
    let text =
        format!("char pixels[] = {{{}}};\nconst Icon icon = {{ 13, 5, pixels }};", rows(BOOT));
    assert_reads(&text, &[], BOOT);
}

//! Pictures that exist only as C.

use ks0108_assets::Blame;

use crate::pillow::python;
use crate::support::{FLAG, art, assert_refused, frames, ints, noise, warnings, word};

const LAYOUTS: [&str; 4] = ["horizontal_msb", "horizontal_lsb", "vertical_lsb", "vertical_msb"];

/// The picture's bytes in each of [`LAYOUTS`], as Pillow packs them, written as C.
fn bytes(art: &[impl AsRef<str>]) -> Vec<String> {
    let rows: Vec<_> = art.iter().map(AsRef::as_ref).collect();
    let script = format!(
        "rows = {rows:?}
im = Image.new('1', (len(rows[0]), len(rows)))
im.putdata([c == '#' for row in rows for c in row])
bands = [im.crop((0, y, im.width, y + 8)).transpose(Image.TRANSPOSE) for y in range(0, im.height, 8)]
for parts, order in ([im], '1'), ([im], '1;R'), (bands, '1;R'), (bands, '1'):
    print(', '.join(hex(byte) for part in parts for byte in part.tobytes('raw', order)))"
    );
    String::from_utf8(python(&script, b"")).unwrap().lines().map(Into::into).collect()
}

/// A disc and a slope.
fn scene(width: i32, height: i32) -> Vec<String> {
    let is_ink = |x: i32, y: i32| (x - 11).pow(2) + (y - 9).pow(2) < 50 || x + 2 * y > width + 9;
    let row = |y| (0..width).map(|x| if is_ink(x, y) { '#' } else { '.' }).collect();
    (0..height).map(row).collect()
}

#[track_caller]
fn assert_reads(text: &str, picture: &[impl AsRef<str>]) {
    let picture: Vec<_> = picture.iter().map(AsRef::as_ref).collect();
    assert_eq!(art(text.as_bytes(), &[]), picture, "{text}");
    assert_eq!(warnings(text.as_bytes(), &[]), "", "{text}");
}

#[test]
fn options_give_the_size_and_layout() {
    let picture = noise(&mut fastrand::Rng::with_seed(2), 19, 13);
    for (layout, bytes) in LAYOUTS.into_iter().zip(bytes(&picture)) {
        let text = format!("const unsigned char logo [] = {{ {bytes} }};");
        let options = [("size", ints([19, 13])), ("layout", word(layout))];
        assert_eq!(art(text.as_bytes(), &options), picture, "{layout}");
        let options = [("size", ints([40, 13])), ("layout", word(layout))];
        let error = assert_refused(text.as_bytes(), &options, "40x13 pixels take");
        assert_eq!(error.blame(), &Blame::Value("size".into()));
    }
}

#[test]
fn an_adafruit_array_is_no_xbm() {
    let mark = "#define mark_width 8\n#define mark_height 1\n\
                const uint8_t PROGMEM mark_data[] = { 0xc0 };";
    assert_reads(mark, &["##......"]);
    assert_reads(&mark.replace("mark_data", "mark_bits"), &["......##"]);

    let picture = noise(&mut fastrand::Rng::with_seed(3), 16, 16);
    let bytes = bytes(&picture);
    let sketch = |bytes: &str, call: &str| {
        format!(
            "#include <Adafruit_GFX.h>\n#define SCREEN_WIDTH 128\n#define SCREEN_HEIGHT 64\n\
             #define ICON_H 16\n#define ICON_W 16\nchar title[] = \"Hi\";\n\
             static const unsigned char PROGMEM star[] =\n{{ {bytes} }};\n\
             void loop() {{ display.{call}(0, 0, star, ICON_W, ICON_H, 1); }}"
        )
    };
    assert_reads(&sketch(&bytes[0], "drawBitmap"), &picture);
    assert_reads(&sketch(&bytes[1], "drawXBitmap"), &picture);
}

#[test]
fn openglcd_declares_its_layout() {
    let picture = noise(&mut fastrand::Rng::with_seed(6), 16, 8);
    let bytes = bytes(&picture);
    assert_reads(&format!("GLCDBMAPDECL(icon) = {{ 16, 8, {} }};", bytes[2]), &picture);
    assert_reads(&format!("GLCDXBMAPDECL(icon) = {{ 16, 8, {} }};", bytes[1]), &picture);
}

#[test]
fn a_bit_order_that_nothing_shows_is_warned_of() {
    let text = b"#define a_width 8\n#define a_height 1\nchar a[] = { 0xc0 };";
    assert_eq!(art(text, &[]), ["......##"]);
    assert!(warnings(text, &[]).contains("`layout = horizontal_msb` if it is mirrored"));
    assert_eq!(warnings(text, &[("layout", word("horizontal_lsb"))]), "");
}

#[test]
fn a_picture_shows_its_own_layout() {
    for (width, height) in [(32, 16), (27, 21)] {
        let picture = scene(width, height);
        for bytes in bytes(&picture) {
            let comment = format!("// 'logo 2x', {width}x{height}px\n");
            let image2cpp = format!(
                "{comment}const unsigned char epd_bitmap_logo [] PROGMEM = {{\n{bytes}\n}};\n\
                 const int epd_bitmap_allArray_LEN = 1;\n\
                 const unsigned char* epd_bitmap_allArray[1] = {{ epd_bitmap_logo }};"
            );
            let defines = format!("#define w_width {width}\n#define w_height {height}\n");
            let headed =
                |size: &str| format!("const unsigned char logo [] = {{\n{size},\n{bytes}}};");
            for text in [
                image2cpp,
                format!("{comment}{bytes}"),
                format!("{defines}const uint8_t logo[] PROGMEM = {{ {bytes} }};"),
                headed(&format!("{width}, {height}")),
                headed(&format!("{width}, 0, {height}, 0")),
                headed(&format!("0, {width}, 0, {height}")),
            ] {
                assert_reads(&text, &picture);
            }
        }
    }
}

#[test]
fn comments_can_state_the_layout() {
    let picture = noise(&mut fastrand::Rng::with_seed(5), 16, 8);
    let comments = [
        "Draw mode: Horizontal - 1 bit per pixel",
        "horizontal, LSB first",
        "Byte orientation: vertical",
        "vertical bytes, MSB at the top",
    ];
    for (comment, bytes) in comments.into_iter().zip(bytes(&picture)) {
        assert_reads(&format!("/* 16 x 8 */\n// {comment}\nchar a[] = {{ {bytes} }};"), &picture);
        let unstated = format!("// 16x8, a vertical arrow\nchar a[] = {{ {bytes} }};");
        assert_refused(unstated.as_bytes(), &[], "does not say the layout of its bytes");
    }
}

#[test]
fn an_unknown_size_is_an_error_whose_advice_works() {
    let picture = scene(128, 64);
    let text = format!("const unsigned char logo [] = {{ {} }};", bytes(&picture)[2]);
    let advice =
        "does not say its size; the likeliest is `size = [128, 64], layout = vertical_lsb`";
    assert_refused(text.as_bytes(), &[], advice);
    assert_eq!(art(text.as_bytes(), &[("size", ints([128, 64]))]), picture);
}

#[test]
fn one_array_of_several_is_named() {
    let text = b"#define a_width 2\n#define a_height 1\nchar a_bits[] = {1};\n\
                 #define ab_width 3\n#define ab_height 1\nchar ab_bits[] = {6};";
    assert_refused(text, &[], "several arrays: `a_bits`, `ab_bits`");
    assert_eq!(art(text, &[("array", word("a_bits"))]), ["#."]);
    assert_eq!(art(text, &[("array", word("ab_bits"))]), [".##"]);
}

#[test]
fn an_array_can_hold_frames() {
    let options = [("frames", word("all")), ("layout", word("horizontal_msb"))];
    for text in [
        "// 2x1\nchar a[2][1] = { {0x80}, {0x40} };",
        "char a[] = {\n// 'one', 2x1px\n0x80,\n// 'two', 2x1px\n0x40 };",
    ] {
        assert_eq!(frames(text.as_bytes(), &options), [["#."], [".#"]]);
    }
}

#[test]
fn an_xbm_may_be_named_after_any_file() {
    for name in ["bob's logo", "128x64", "logo-v1.2 (copy)", "логотип"] {
        assert_reads(&crate::files::xbm(FLAG).replace("logo", name), FLAG);
    }
}

#[test]
fn what_is_no_one_bit_array_is_named() {
    assert_refused(b"// 2x2px\nuint16_t a[] = {0xF800, 0, 31, 0};", &[], "an array of colours");
    assert_refused(b"char b[] = {1};\nconst GFXfont f = {b, 32};", &[], "a font");
    assert_refused(b"#define LED 13\n", &[], "no array of numbers");
    assert_refused(b"/* XPM */\nchar *a[] = {\"1 1 1 1\"};", &[], "XPM is not supported");
    let error = assert_refused(b"P1 1 1 1", &[("size", ints([2, 2]))], "scale it with `width`");
    assert_eq!(error.blame(), &Blame::Name("size".into()));
}

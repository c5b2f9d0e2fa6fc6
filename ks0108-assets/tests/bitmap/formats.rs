//! One picture is the same whatever it is saved as.

use crate::files;
use crate::support::{FLAG, art, noise};

#[test]
fn every_format_gives_the_picture() {
    let mut rng = fastrand::Rng::with_seed(4);
    for (width, height) in [(1, 1), (11, 5), (64, 8), (65, 9), (140, 17)] {
        let picture = noise(&mut rng, width, height);
        for (format, file) in files::in_every_format(&picture) {
            assert_eq!(art(&file, &[]), picture, "{format} of {width}x{height}");
        }
    }
}

#[test]
fn a_palette_png_has_its_colours_and_transparency() {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 4, 1);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_depth(png::BitDepth::Two);
    encoder.set_palette(&[0, 0, 0, 255, 255, 255, 0, 0, 0][..]);
    encoder.set_trns(&[0][..]);
    encoder.write_header().unwrap().write_image_data(&[0b10_00_01_10]).unwrap();
    assert_eq!(art(&file, &[]), ["#..#"]);
}

#[test]
fn a_jpeg_is_turned_as_its_exif_says() {
    let stored = files::jpeg(&["###", "#.."]);
    let shown: [&[&str]; 8] = [
        &["###", "#.."],
        &["###", "..#"],
        &["..#", "###"],
        &["#..", "###"],
        &["##", "#.", "#."],
        &["##", ".#", ".#"],
        &[".#", ".#", "##"],
        &["#.", "#.", "##"],
    ];
    for (orientation, shown) in (1..).zip(shown) {
        let exif = b"\xFF\xE1\0\x22Exif\0\0MM\0\x2A\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0";
        let file = [&stored[..2], exif, &[orientation, 0, 0, 0, 0, 0, 0], &stored[2..]].concat();
        assert_eq!(art(&file, &[]), shown, "orientation {orientation}");
    }
}

#[test]
fn xbm_as_other_programs_write_it() {
    let arduino = "// A flag {\n# define FLAG_WIDTH (11)\n#define FLAG_HEIGHT 5 // rows\n\
                   #define FLAG_X_HOT 1\nconst uint8_t FLAG[] PROGMEM = { 0XFF, 1, /* }, */ 01, 0b1,\n\
                   015, 7u, 63, 0, 0x1, 0 };";
    let x10 = "#define my flag_width 11\n#define my flag_height 5\n\
               static short flag_bits[] = {0x01ff,0x0101,0x070d,0x003f,0x0001};";
    assert_eq!(art(arduino.as_bytes(), &[]), FLAG);
    assert_eq!(art(x10.as_bytes(), &[]), FLAG);
}

#[test]
fn pbm_rows_that_look_like_blanks_are_pixels() {
    assert_eq!(art(b"P4 8 2 \n\r", &[]), ["....#.#.", "....##.#"]);
    assert_eq!(art(b"P4\n8 2\n\n \n", &[]), ["....#.#.", "..#....."]);
}

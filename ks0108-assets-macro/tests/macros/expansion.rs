//! What the macros accept, and what they give.

use ks0108_bus::Chip;
use ks0108_text::{Bitmap, Font, include_bitmap, include_font};

fn size(bitmap: &Bitmap) -> (u32, u32) {
    (bitmap.width(), bitmap.height())
}

fn bytes(bitmap: &Bitmap) -> Vec<u8> {
    bitmap.part(Chip::First).iter().collect()
}

#[test]
fn a_bitmap_can_be_static_const_or_local() {
    static STATIC: Bitmap = include_bitmap!("tests/assets/logo.pbm");
    const CONST: Bitmap = ks0108_bus::include_bitmap!(r"tests/assets/logo.pbm",);
    let local = include_bitmap!("tests/assets/logo.pbm", invert = false);
    for bitmap in [&STATIC, &CONST, &local] {
        assert_eq!((size(bitmap), bytes(bitmap)), ((4, 3), vec![3, 5, 1, 2]));
    }
}

#[test]
fn options_reach_the_packer() {
    let bare = include_bitmap!("tests/assets/logo.pbm", width = 0x8, dither = atkinson);
    let quoted = include_bitmap!("tests/assets/logo.pbm", dither = "floyd-steinberg", height = 6u8);
    for bitmap in [bare, quoted] {
        assert_eq!(bytes(&bitmap), [0x0F, 0x0F, 0x33, 0x33, 3, 3, 0x0C, 0x0C]);
    }
    let part = include_bitmap!("tests/assets/logo.pbm", crop = [2, 0, 2, 3], invert = true);
    assert_eq!(bytes(&part), [6, 5]);
}

#[test]
fn frames_are_an_array() {
    static HALVES: [Bitmap; 2] = include_bitmap!("tests/assets/logo.pbm", frames = [2, 1]);
    static WHOLE: [Bitmap; 1] = include_bitmap!("tests/assets/logo.pbm", frames = [1, 1]);
    assert_eq!(HALVES.each_ref().map(bytes), [[3, 5], [1, 2]]);
    assert_eq!(size(&WHOLE[0]), (4, 3));
}

#[test]
fn a_bitmap_too_large_for_avr_builds_elsewhere() {
    static POSTER: Bitmap = include_bitmap!("tests/assets/logo.pbm", width = 640);
    assert_eq!(size(&POSTER), (640, 480));
}

#[test]
fn a_font_takes_every_kind_of_value() {
    static FONT: Font = include_font!(
        "tests/assets/abc.bdf",
        chars = ['a'..='a', "€", file("tests/assets/words.txt")],
        fallback = font("tests/assets/euro.bdf", size = 8),
        spacing = -1,
    );
    assert_eq!(['a', 'b', 'c', '€'].map(|c| FONT.contains(c)), [true, false, true, true]);
    assert_eq!(FONT.width("ac€"), 2 + 4 + 6);
}

#[test]
fn arguments_may_come_through_other_macros() {
    macro_rules! bitmap {
        ($path:expr, $name:ident = $value:expr, $word:path, $flag:literal, $($crop:expr),*) => {
            include_bitmap!($path, $name = $value, dither = $word, invert = $flag, crop = [$($crop),*])
        };
    }
    macro_rules! font {
        ($path:literal, $range:expr, $item:expr, $list:expr, $spacing:expr) => {
            include_font!($path, chars = [$range, $item], fallback = $list, spacing = $spacing)
        };
    }
    let bitmap = bitmap!("tests/assets/logo.pbm", width = 2, ordered, true, 2, 0, 2, 3);
    assert_eq!(bytes(&bitmap), [6, 5]);
    let font = font!(
        "tests/assets/abc.bdf",
        'b'..='€',
        file("tests/assets/words.txt"),
        ["tests/assets/euro.bdf"],
        -1
    );
    assert_eq!((font.contains('a'), font.width("bc€")), (false, 3 + 4 + 6));
}

#[test]
#[expect(dead_code, non_camel_case_types, unused_macros)]
fn the_callers_names_do_not_matter() {
    struct u8;
    const PACKED: () = ();
    macro_rules! include_bytes {
        () => {};
    }
    assert_eq!(size(&include_bitmap!("tests/assets/logo.pbm")), (4, 3));
}

#[test]
fn any_path_may_be_built_by_macros() {
    macro_rules! through {
        ($path:expr) => {
            include_bitmap!($path)
        };
    }
    let logo = through!(::core::concat!(
        env!("CARGO_MANIFEST_DIR"),
        '/',
        "tests/assets/",
        stringify!(logo),
        ".pbm",
    ));
    assert_eq!(bytes(&logo), [3, 5, 1, 2]);
    let font = include_font!(
        concat!(env!("CARGO_MANIFEST_DIR"), "/tests/assets/abc.bdf"),
        chars = ["€", file(concat!("tests/assets/", "words.txt"))],
        fallback = concat!(env!("CARGO_MANIFEST_DIR", "no Cargo"), "/tests/assets/euro.bdf"),
    );
    assert_eq!(['a', 'c', '€'].map(|c| font.contains(c)), [false, true, true]);
}

//! The options for logos in colour, drawings and C arrays.

use ks0108_text::{Bitmap, include_bitmap};

#[test]
fn each_option_is_taken() {
    static INKS: [Bitmap; 4] = [
        include_bitmap!("assets/logo.png", width = 32, ink = auto, strokes = true),
        include_bitmap!("assets/logo.png", width = 32, ink = dark),
        include_bitmap!("assets/spheres.png", width = 32, ink = light),
        include_bitmap!("assets/logo.png", width = 32, ink = alpha),
    ];
    static ARRAYS: [Bitmap; 4] = [
        include_bitmap!("tests/api/arrow.h", array = "dot", size = [8, 1], layout = horizontal_msb),
        include_bitmap!("tests/api/arrow.h", array = "dot", size = [2, 1], layout = horizontal_lsb),
        include_bitmap!("tests/api/arrow.h", array = "arrow", size = [4, 8], layout = vertical_msb),
        include_bitmap!(
            "tests/api/arrow.h",
            array = "arrow",
            size = [4, 8],
            layout = vertical_lsb,
            trim = true,
        ),
    ];
    assert!(INKS.iter().all(|bitmap| bitmap.width() == 32));
    assert_eq!(ARRAYS.each_ref().map(Bitmap::width), [8, 2, 4, 3]);
}

//! Any bytes as the pixels of LVGL, lcd-image-converter or Marlin. The first four choose what the
//! file says of them, which mutating its text would seldom keep in step with their number.

#![no_main]

use ks0108_assets::{Files, Options, bitmap};
use libfuzzer_sys::fuzz_target;

const FORMATS: [&str; 8] = ["I1", "I2", "I4", "A1", "A2", "A4", "A8", "L8"];
const SCANS: [&str; 4] = ["top_to_bottom", "bottom_to_top", "left_to_right", "right_to_left"];

fuzz_target!(|bytes: &[u8]| {
    let &[kind, width, height, stride, ref pixels @ ..] = bytes else { return };
    let (choice, width, height, stride) =
        (usize::from(kind / 3), width % 40, height % 20, stride % 8);
    let values: String = pixels
        .iter()
        .map(|&byte| format!("{byte},{}", if byte & 3 == 0 { "\n" } else { "" }))
        .collect();
    let text = match kind % 3 {
        0 => format!(
            "char map[] = {{{values}}}; lv_image_dsc_t a = {{ .cf = LV_COLOR_FORMAT_{}, \
             .w = {width}, .h = {height}, .stride = {stride}, .data = map }};",
            FORMATS[choice % 8]
        ),
        1 => format!(
            "/* main scan direction: {} line scan direction: {} */ uint{}_t data[] = {{{values}}}; \
             tImage a = {{ data, {width}, {height} }};",
            SCANS[choice % 4],
            ["forward", "backward"][choice / 4 % 2],
            8 << (choice / 8 % 3)
        ),
        _ => format!("#define LOGO_WIDTH {width}\nchar logo[] = {{{values}}};"),
    };
    let mut files = Files::new("").with("in", text.as_bytes());
    if let Ok(packed) = bitmap::pack("in", &Options::new(bitmap::OPTIONS), &mut files) {
        assert_eq!(packed.pictures().len(), 1);
        assert!(kind % 3 != 0 || packed.pictures()[0].width() == usize::from(width));
    }
});

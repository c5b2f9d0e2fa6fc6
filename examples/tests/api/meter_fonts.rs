//! The digits with units.

use ks0108_fonts::meter;
use ks0108_text::Font;

#[test]
fn the_meter_fonts_keep_their_characters_and_measures() {
    let fonts: [&'static Font; 2] = [&meter::LARGE, &meter::SMALL];
    let all = "0123456789 +-.,:VAW\u{3a9}\u{2126}Hzhs°CF%\u{b5}\u{3bc}mkM";
    assert!(fonts.iter().all(|font| all.chars().all(|character| font.contains(character))));
    assert_eq!(fonts.map(Font::height), [24, 16]);
    assert_eq!(fonts.map(|font| font.width(all)), [470, 325]);
    assert!(meter::LARGE.width("-60.000 V") <= 128 && meter::SMALL.width("12.00 V") <= 64);
}

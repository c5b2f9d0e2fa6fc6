//! Legible hinting, and the fonts and icons that came with it.

use ks0108_fonts::{icons, legible};
use ks0108_text::{Bitmap, Font, include_font};

static OWN: Font =
    include_font!("assets/DejaVuSans.ttf", size = 8, hinting = legible, chars = "Il");

#[test]
fn legible_hinting_tells_letters_apart() {
    assert!(OWN.width("I") > OWN.width("l"));
}

#[test]
fn the_legible_fonts_keep_their_measures() {
    let fonts = [&legible::SMALL, &legible::BODY, &legible::BOLD, &legible::HEADING];
    assert_eq!(fonts.map(Font::height), [8, 12, 12, 16]);
    assert_eq!(fonts.map(|font| font.width("Größe 42, Журнал, σήμα")), [101, 120, 140, 185]);
}

#[test]
fn the_icons_keep_their_names_and_sizes() {
    macro_rules! both_sizes {
        ($($name:ident)*) => { [$([&icons::small::$name, &icons::large::$name]),*] };
    }
    let all: [[&'static Bitmap; 2]; 24] = both_sizes!(
        BATTERY_EMPTY BATTERY_HALF BATTERY_FULL BOLT SIGNAL_LOW SIGNAL_MEDIUM
        SIGNAL_FULL WIFI ARROW_UP ARROW_DOWN ARROW_LEFT ARROW_RIGHT
        LOCKED UNLOCKED WARNING BELL CHECK CROSS
        FOLDER FILE SETTINGS CLOCK THERMOMETER DROP
    );
    for icons in all {
        assert_eq!(icons.map(|icon| (icon.width(), icon.height())), [(8, 8), (16, 16)]);
    }
}

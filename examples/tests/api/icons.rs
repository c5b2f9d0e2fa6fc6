//! Icons by name, and the font options that came with them.

use ks0108_text::{Font, include_font};

mod named {
    ks0108_text::include_icons!("assets/DejaVuSans.ttf", size = 12, icons = [heart, "infinity"]);
}

static RAW: Font = include_font!("../fonts/5x8.bdf", charset = raw, chars = 'a', figures = tabular);

#[test]
fn an_icon_is_the_text_that_draws_it() {
    let (font, icons): (&'static Font, [&'static str; 2]) =
        (&named::FONT, [named::HEART, named::INFINITY]);
    assert_eq!(icons, ["♥", "∞"]);
    assert!(font.contains('♥') && font.contains('∞') && !font.contains('a'));
    assert!(RAW.contains('a'));
}

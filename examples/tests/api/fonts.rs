//! Screens are laid out around the ready-made fonts, so their heights are part of the API.

use ks0108_fonts::{self as root, ascii, cyrillic, greek};

macro_rules! heights {
    ($module:ident) => {{
        use $module::{BODY, BOLD, FIXED_5X8, FIXED_6X10, FIXED_8X16, HEADING, SMALL, TINY};
        [TINY, FIXED_5X8, SMALL, FIXED_6X10, FIXED_8X16, BODY, BOLD, HEADING].map(|f| f.height())
    }};
}

#[test]
fn the_ready_made_fonts_keep_their_heights() {
    assert_eq!(heights!(ascii), [6, 8, 8, 10, 16, 10, 10, 13]);
    for heights in [heights!(root), heights!(cyrillic), heights!(greek)] {
        assert_eq!(heights, [6, 8, 8, 10, 16, 12, 12, 15]);
    }
    assert_eq!([root::DIGITS.height(), root::DIGITS_LARGE.height()], [24, 32]);
}

//! Ready-made fonts for a 128x64 panel. One that you do not use costs no flash.
//!
//! The fonts at the root have ASCII, Latin-1, `€` and `…`. The modules have the same fonts with
//! other characters.
//!
//! ```
//! use ks0108_fonts::{FIXED_5X8, cyrillic};
//!
//! assert_eq!(FIXED_5X8.width("23 °C"), 25);
//! assert!(cyrillic::BODY.contains('Ж'));
//! ```

#![no_std]

use ks0108_text::{Font, include_font};

macro_rules! text_fonts {
    ($chars:tt) => {
        /// Misc-fixed 4x6: 32 characters by 10 lines, for labels on a gauge.
        pub static TINY: Font = include_font!("4x6.bdf", chars = $chars);

        /// Misc-fixed 5x8: 25 characters by 8 lines, and the fastest to draw.
        pub static FIXED_5X8: Font = include_font!("5x8.bdf", chars = $chars);

        /// Proportional and one page high, with digits of one width: for menus.
        pub static SMALL: Font = include_font!("small.bdf", chars = $chars);

        /// Misc-fixed 6x10: 21 characters by 6 lines.
        pub static FIXED_6X10: Font = include_font!("6x10.bdf", chars = $chars);

        /// Terminus Font Bold 8x16: 16 characters by 4 lines, to be read across a room.
        pub static FIXED_8X16: Font = include_font!("ter-u16b.bdf", chars = $chars);

        /// DejaVu Sans at 10 pixels per em, for running text.
        pub static BODY: Font = include_font!("DejaVuSans.ttf", size = 10, chars = $chars);

        /// DejaVu Sans Bold at 10 pixels per em, to go with [`BODY`].
        pub static BOLD: Font = include_font!("DejaVuSans-Bold.ttf", size = 10, chars = $chars);

        /// DejaVu Sans Bold at 13 pixels per em, for titles.
        pub static HEADING: Font = include_font!("DejaVuSans-Bold.ttf", size = 13, chars = $chars);
    };
}

text_fonts!([' '..='~', '\u{A0}'..='ÿ', "€…"]);

/// DejaVu Sans Bold, three pages high: digits of one width, the space and `+-.,:°%CF`.
pub static DIGITS: Font = include_font!(
    "DejaVuSans-Bold.ttf",
    height = 24,
    tabular = true,
    kerning = false,
    chars = ['0'..='9', " +-.,:°%CF"],
);

/// Like [`DIGITS`], four pages high. `23:59` fills the panel's width.
pub static DIGITS_LARGE: Font = include_font!(
    "DejaVuSans-Bold.ttf",
    height = 32,
    tabular = true,
    kerning = false,
    chars = ['0'..='9', " +-.,:°%CF"],
);

/// Printable ASCII alone, in about half the flash.
pub mod ascii {
    use ks0108_text::{Font, include_font};

    text_fonts!([' '..='~']);
}

/// ASCII, the Cyrillic of Russian, Ukrainian, Belarusian, Bulgarian, Serbian and Macedonian, and
/// `°«»№…`.
pub mod cyrillic {
    use ks0108_text::{Font, include_font};

    text_fonts!([' '..='~', 'Ѐ'..='џ', "Ґґ°«»№…"]);
}

/// ASCII, modern Greek and `°«»€…`.
pub mod greek {
    use ks0108_text::{Font, include_font};

    text_fonts!([' '..='~', 'Ά'..='ώ', "°«»€…"]);
}

//! Ready-made fonts and icons for a 128x64 panel. One that you do not use costs no flash.
//!
//! Start with [`legible`], whose fonts have European Latin, Greek and Cyrillic together. The fonts
//! at the root take less flash, with ASCII, Latin-1 and `€…Ω’–`, and [`ascii`], [`cyrillic`] and
//! [`greek`] have the same fonts with other characters. [`meter`] has digits with units.
//!
//! ```
//! use ks0108_fonts::{FIXED_5X8, icons, legible};
//!
//! assert!(legible::BODY.contains('ü') && legible::BODY.contains('Ж'));
//! assert_eq!(FIXED_5X8.width("23 °C"), 25);
//! assert_eq!(icons::small::WARNING.width(), 8);
//! ```

#![no_std]

pub mod icons;
pub mod legible;
pub mod meter;

use ks0108_text::{Font, include_font};

/// The rows are those of `BODY` and `BOLD`, then of `HEADING`: accented capitals need more.
macro_rules! text_fonts {
    ($chars:tt, $body_rows:tt, $heading_rows:tt) => {
        /// Misc-fixed 4x6: 32 characters by 10 lines, for labels on a gauge.
        pub static TINY: Font = include_font!("4x6.bdf", chars = $chars);

        /// Misc-fixed 5x8: 25 characters by 8 lines, and the fastest to draw.
        pub static FIXED_5X8: Font = include_font!(
            "5x8.bdf",
            chars = $chars,
            fallback = [font("retouched/5x8.bdf", chars = ".")],
        );

        /// Proportional and one page high, with digits of one width: for menus.
        pub static SMALL: Font = include_font!("small.bdf", chars = $chars);

        /// Misc-fixed 6x10: 21 characters by 6 lines.
        pub static FIXED_6X10: Font = include_font!(
            "6x10.bdf",
            chars = $chars,
            fallback = [font("retouched/6x10.bdf", chars = ".:;")],
        );

        /// Terminus Font Bold 8x16: 16 characters by 4 lines, to be read across a room.
        pub static FIXED_8X16: Font = include_font!("ter-u16b.bdf", chars = $chars);

        /// DejaVu Sans at 10 pixels per em, for running text.
        pub static BODY: Font =
            include_font!("retouched/body.bdf", height = $body_rows, chars = $chars);

        /// DejaVu Sans Bold at 10 pixels per em, to go with [`BODY`].
        pub static BOLD: Font =
            include_font!("retouched/bold.bdf", height = $body_rows, chars = $chars);

        /// DejaVu Sans Bold at 13 pixels per em, for titles.
        pub static HEADING: Font =
            include_font!("retouched/heading.bdf", height = $heading_rows, chars = $chars);
    };
}

text_fonts!([' '..='~', '\u{A0}'..='ÿ', "€…Ω’–"], 12, 15);

/// DejaVu Sans Bold, in the middle of three pages: digits of one width, the space and `+-.,:°%CF`.
pub static DIGITS: Font = include_font!("retouched/digits.bdf");

/// Like [`DIGITS`], four pages high. `23:59` fills the panel's width.
pub static DIGITS_LARGE: Font = include_font!("retouched/digits-large.bdf");

/// Printable ASCII alone, in about half the flash.
pub mod ascii {
    use ks0108_text::{Font, include_font};

    text_fonts!([' '..='~'], 10, 13);
}

/// ASCII, the Cyrillic of Russian, Ukrainian, Belarusian, Bulgarian, Serbian and Macedonian, and
/// `°«»№…`.
pub mod cyrillic {
    use ks0108_text::{Font, include_font};

    text_fonts!([' '..='~', 'Ѐ'..='џ', "Ґґ°«»№…"], 12, 15);
}

/// ASCII, modern Greek and `°«»€…`.
pub mod greek {
    use ks0108_text::{Font, include_font};

    text_fonts!([' '..='~', 'Ά'..='ώ', "°«»€…"], 12, 15);
}

//! Fonts in which no two letters touch, and digits have one width.
//!
//! Each has Latin-1, Latin Extended-A, Romanian, modern Greek, the Cyrillic of the Slavic languages
//! and `–—‘’‚“”„•…‹›€№Ω−←↑→↓≈≠≤≥`.

use ks0108_text::{Font, include_font};

/// One page high, for menus.
pub static SMALL: Font = include_font!(
    "small.bdf",
    chars = [' '..='ſ', 'Ά'..='ώ', 'Ѐ'..='џ', "ȘșȚțҐґ–—‘’‚“”„•…‹›€№\u{2126}−←↑→↓≈≠≤≥"],
);

/// DejaVu Sans at 10 pixels per em, for running text: five lines to a screen.
pub static BODY: Font = include_font!("retouched/legible-body.bdf");

/// DejaVu Sans Bold at 10 pixels per em, on the baseline of [`BODY`].
pub static BOLD: Font = include_font!("retouched/legible-bold.bdf");

/// DejaVu Sans Bold at 13 pixels per em and two pages high, for titles.
pub static HEADING: Font = include_font!("retouched/legible-heading.bdf");

//! Digits of one width, with the units of instruments at a smaller size on their baseline.
//!
//! Each has the space, `+-.,:` and `V A W Ω Hz h s °C °F %` with `µ m k M`. Both of Unicode's `Ω` will
//! do, and both of its `µ`.

use ks0108_text::{Font, include_font};

/// DejaVu Sans Condensed Bold, three pages high. `-60.000 V` fits the panel's width.
pub static LARGE: Font = include_font!("retouched/meter-large.bdf");

/// Like [`LARGE`], two pages high. `12.00 V` fits half the panel's width.
pub static SMALL: Font = include_font!("retouched/meter-small.bdf");

//! Fonts, from the bytes of a file to the packed bytes.

mod bad_input;
mod bdf;
mod chars;
mod containers;
mod flash;
mod freetype;
mod kerning;
mod metrics;
mod reader;
mod support;

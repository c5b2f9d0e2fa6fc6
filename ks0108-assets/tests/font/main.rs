//! Fonts, from the bytes of a file to the packed bytes.

mod accounts;
mod bad_input;
mod bdf;
mod c_source;
mod c_tables;
mod chars;
mod containers;
mod flash;
mod formats;
mod freetype;
mod icons;
mod kerning;
mod legible;
mod metrics;
mod reader;
mod sheets;
mod support;
mod text_files;

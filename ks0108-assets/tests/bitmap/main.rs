//! Images, from the bytes of a file to the packed bytes.

mod bad_input;
mod files;
mod formats;
mod frames;
mod ink;
mod options;
mod packed;
mod shape;
mod support;
#[cfg(feature = "svg")]
mod svg;
mod text_files;

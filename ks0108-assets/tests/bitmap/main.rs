//! Images, from the bytes of a file to the packed bytes.

mod bad_input;
mod c_arrays;
mod c_projects;
mod files;
mod formats;
mod frames;
mod ink;
mod left_out;
mod logos;
mod options;
mod packed;
mod pillow;
mod shape;
mod strokes;
mod support;
#[cfg(feature = "svg")]
mod svg;
mod text_files;

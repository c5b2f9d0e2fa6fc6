//! Packs font and image files into the bytes that the KS0108 crates draw.

pub mod bitmap;
mod error;
mod files;
#[cfg(feature = "font")]
pub mod font;
pub mod options;
mod picture;
mod text;

pub use error::{Blame, Error};
pub use files::Files;
pub use options::Options;
pub use picture::Picture;

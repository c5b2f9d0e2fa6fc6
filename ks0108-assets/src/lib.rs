//! Packs font and image files into the bytes that the KS0108 crates draw.
//!
//! Firmware does not depend on this crate: `include_font!` and `include_bitmap!` of `ks0108-text`
//! run it inside the compiler, and the `ks0108-assets` command runs it for previews. Call it yourself
//! only from a host tool. The options have the names and values that the macros take.
//!
//! ```
//! use ks0108_assets::options::Value;
//! use ks0108_assets::{Files, Options, bitmap};
//!
//! # let folder = tempfile::tempdir()?;
//! # std::fs::write(folder.path().join("dot.pbm"), "P1 1 1 1")?;
//! let mut options = Options::new(bitmap::OPTIONS);
//! options.set("width", Value::Int(2))?;
//! let dot = bitmap::pack("dot.pbm", &options, &mut Files::new(folder.path()))?;
//! assert_eq!(dot.bytes(), b"KSB\x01\x02\0\x02\0\x03\x03");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Items hidden from these pages serve the macros, the command and the fuzz targets, and may change
//! in any release.

pub mod bitmap;
mod c_source;
#[cfg(feature = "font")]
mod encoding;
mod error;
mod files;
#[cfg(feature = "font")]
pub mod font;
pub mod options;
mod order;
mod picture;
#[cfg(feature = "font")]
mod po;
#[doc(hidden)]
pub mod quoting;
mod text;

pub use error::Error;
#[doc(hidden)]
pub use error::{Blame, Warning};
pub use files::Files;
pub use options::Options;
#[doc(hidden)]
pub use picture::Picture;
